import type { TreeSink } from '@jjlab/engine';
import type { AstNode, Token } from '@jjlab/model';
import { Cell, MAX_ROWS, Role, ROW_SIZE, type Rows } from '../sandbox/rows';
import { describeValue } from './describe';

type Leaf = Pick<Parameters<TreeSink['token']>[0], 'kind' | 'image' | 'beginOffset' | 'endOffset'>;

/** Where a row past the limit would have stood. */
const LEFT_OUT = -1;

/** Makes rows. Those past the limit are left out. */
export class RowWriter implements TreeSink {
  private cells: Int32Array;
  private size = 0;
  private cut = false;
  private readonly names = new Map<string, number>();
  private readonly texts = new Map<number, string>();
  /** The first cell of each open node. */
  private readonly path: number[] = [];

  constructor(
    private readonly input = '',
    expectedRows = 0,
  ) {
    this.cells = new Int32Array((expectedRows + 256) * ROW_SIZE);
  }

  open(name: string, grammarOffset = -1, text?: string): void {
    const at = this.begin(name, Role.node, text);
    if (at !== LEFT_OUT) this.cells[at + Cell.grammarOffset] = grammarOffset;
    this.path.push(at);
  }

  close(offset: number, length: number): void {
    const at = this.path.pop() ?? LEFT_OUT;
    if (at === LEFT_OUT) return;
    this.cells[at + Cell.offset] = offset;
    this.cells[at + Cell.length] = length;
  }

  token({ kind, image, beginOffset, endOffset }: Leaf, name: string): void {
    this.leaf(name, Role.token, kind, image, beginOffset, endOffset - beginOffset);
  }

  /** A token of a list, which alone has its line and column. */
  listed({ name, kind, image, offset, length, beginLine, beginColumn }: Token, role: number): void {
    const at = this.leaf(name, role, kind, image, offset, length);
    if (at === LEFT_OUT) return;
    this.cells[at + Cell.line] = beginLine;
    this.cells[at + Cell.column] = beginColumn;
  }

  /** The cells are the start of a larger buffer, which is cheap to hand over but not to copy. */
  finish(): Rows {
    const cells = this.cells.subarray(0, this.size);
    return { cells, names: [...this.names.keys()], texts: this.texts, cut: this.cut };
  }

  private leaf(
    name: string,
    role: number,
    kind: number,
    image: string,
    offset: number,
    length: number,
  ): number {
    const isVerbatim = image.length === length && this.input.startsWith(image, offset);
    const at = this.begin(name, role, isVerbatim ? undefined : image);
    if (at === LEFT_OUT) return at;
    this.cells[at + Cell.offset] = offset;
    this.cells[at + Cell.length] = length;
    this.cells[at + Cell.kind] = kind;
    this.cells[at + Cell.grammarOffset] = -1;
    return at;
  }

  private begin(name: string, role: number, text?: string): number {
    const at = this.size;
    this.cut = at === MAX_ROWS * ROW_SIZE;
    if (this.cut) return LEFT_OUT;
    if (at === this.cells.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.cells);
      this.cells = larger;
    }
    let index = this.names.get(name);
    if (index === undefined) this.names.set(name, (index = this.names.size));
    if (text !== undefined) this.texts.set(at / ROW_SIZE, text);
    this.cells[at + Cell.depth] = this.path.length;
    this.cells[at + Cell.name] = index;
    this.cells[at + Cell.role] = role;
    this.size += ROW_SIZE;
    return at;
  }
}

/** Special tokens get rows of their own, before the token that holds them. */
export function flattenTokens(tokens: readonly Token[], input: string): Rows {
  const writer = new RowWriter(input, Math.min(tokens.length, MAX_ROWS));
  for (const token of tokens) {
    for (const special of token.special ?? []) writer.listed(special, Role.special);
    writer.listed(token, Role.token);
  }
  return writer.finish();
}

/** Walks in document order without recursion. */
export function flattenAst(roots: readonly AstNode[], expectedRows = 0): Rows {
  const writer = new RowWriter('', expectedRows);
  const path = [{ node: { offset: 0, length: 0, children: roots }, done: 0 }];
  while (path.length > 0) {
    const level = path[path.length - 1];
    if (level.done === level.node.children.length) {
      path.pop();
      writer.close(level.node.offset, level.node.length);
      continue;
    }
    const node = level.node.children[level.done++];
    writer.open(
      node.name,
      node.grammarOffset,
      node.value === undefined ? undefined : describeValue(node.value, 0),
    );
    if (node.children.length === 0) writer.close(node.offset, node.length);
    else path.push({ node, done: 0 });
  }
  return writer.finish();
}
