import type { AstNode, Extent, Node, Token } from '@jjlab/engine';
import { Cell, MAX_ROWS, Role, ROW_SIZE, type Rows } from '../sandbox/rows';
import { describeValue } from './describe';

class RowWriter {
  private cells = new Int32Array(256 * ROW_SIZE);
  private count = 0;
  private cut = false;
  private readonly names = new Map<string, number>();
  private readonly texts = new Map<number, string>();

  /** Whether there is room for another row. If not, the rows are marked as cut. */
  reserve(): boolean {
    this.cut = this.count === MAX_ROWS;
    return !this.cut;
  }

  node(node: Extent & { name: string }, depth: number, grammarOffset = -1, text?: string): void {
    const at = this.begin(node, depth, Role.node, text);
    this.cells[at + Cell.grammarOffset] = grammarOffset;
  }

  token(token: Token, depth: number, role: number, input: string): void {
    const isVerbatim = token.image.length === token.length && input.startsWith(token.image, token.offset);
    const at = this.begin(token, depth, role, isVerbatim ? undefined : token.image);
    this.cells[at + Cell.kind] = token.kind;
    this.cells[at + Cell.line] = token.beginLine;
    this.cells[at + Cell.column] = token.beginColumn;
    this.cells[at + Cell.grammarOffset] = -1;
  }

  finish(): Rows {
    const cells = this.cells.slice(0, this.count * ROW_SIZE);
    return { cells, names: [...this.names.keys()], texts: this.texts, cut: this.cut };
  }

  private begin(item: Extent & { name: string }, depth: number, role: number, text?: string): number {
    const at = this.count * ROW_SIZE;
    if (at === this.cells.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.cells);
      this.cells = larger;
    }
    const name = this.names.get(item.name) ?? this.names.size;
    this.names.set(item.name, name);
    if (text !== undefined) this.texts.set(this.count, text);
    this.cells[at + Cell.depth] = depth;
    this.cells[at + Cell.name] = name;
    this.cells[at + Cell.role] = role;
    this.cells[at + Cell.offset] = item.offset;
    this.cells[at + Cell.length] = item.length;
    this.count++;
    return at;
  }
}

/** Walks in document order without recursion. `write` adds an item's row and returns its children. */
function flatten<T>(
  roots: readonly T[],
  write: (writer: RowWriter, item: T, depth: number) => readonly T[] | undefined,
): Rows {
  const writer = new RowWriter();
  const levels = [roots.values()];
  while (levels.length > 0) {
    const next = levels[levels.length - 1].next();
    if (next.done) {
      levels.pop();
      continue;
    }
    if (!writer.reserve()) break;
    const children = write(writer, next.value, levels.length - 1);
    if (children) levels.push(children.values());
  }
  return writer.finish();
}

/** Special tokens get rows of their own, before the token that holds them. */
export function flattenTokens(tokens: readonly Token[], input: string): Rows {
  const writer = new RowWriter();
  for (const token of tokens) {
    for (const special of token.special ?? []) {
      if (writer.reserve()) writer.token(special, 0, Role.special, input);
    }
    if (!writer.reserve()) break;
    writer.token(token, 0, Role.token, input);
  }
  return writer.finish();
}

export function flattenTree(root: Node | undefined, input: string): Rows {
  return flatten<Node | Token>(root ? [root] : [], (writer, item, depth) => {
    if (!('children' in item)) return void writer.token(item, depth, Role.token, input);
    writer.node(item, depth);
    return item.children;
  });
}

export function flattenAst(roots: readonly AstNode[]): Rows {
  return flatten(roots, (writer, node, depth) => {
    const value = node.value === undefined ? undefined : describeValue(node.value, 0);
    writer.node(node, depth, node.grammarOffset, value);
    return node.children;
  });
}
