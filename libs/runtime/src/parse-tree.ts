import type { SourceText } from '@jjlab/charstream';
import { LimitError } from './errors';
import { describeToken, Token, type TokenData } from './token';

/** A call of a production, with the calls that it made and the tokens that it consumed. */
export interface TreeNode {
  readonly name: string;
  readonly children: (TreeNode | TokenData)[];
}

// An entry is three numbers, and entries stand in input order:
//   a token as it was matched:  its kind, start, end
//   any other token:            KEPT_TOKEN, its index in `kept`
//   a node:                     FIRST_NODE - its production, the index after its last descendant
const ENTRY_SIZE = 3;
const KEPT_TOKEN = -1;
const FIRST_NODE = -2;
const ENTRY_LIMIT = 1 << 26;

/** Records a parse tree in one typed array, which gives the garbage collector nothing to do. */
export class TreeRecorder {
  private entries = new Int32Array(ENTRY_SIZE * 1024);
  private size = 0;
  private source: SourceText | null = null;
  private readonly kept: Token[] = [];

  constructor(
    private readonly productionNames: readonly string[],
    private readonly tokenNames: readonly string[],
  ) {}

  /** Gives the handle for `close`. */
  open(production: number): number {
    return this.add(FIRST_NODE - production, 0, 0);
  }

  close(node: number): void {
    this.entries[node + 1] = this.size;
  }

  /** The tree shows the token as it is now, whatever actions do to it later. */
  addToken(token: Token): void {
    this.source ??= token.jj_source;
    if (
      token.jj_edits === null &&
      token.specialToken === null &&
      token.jj_source === this.source &&
      token.kind >= 0
    ) {
      this.add(token.kind, token.jj_start, token.jj_end);
      return;
    }
    const copy = new Token(token.kind).jj_place(token.jj_source, token.jj_start, token.jj_end);
    copy.specialToken = token.specialToken;
    copy.jj_edits = token.jj_edits && { ...token.jj_edits };
    this.add(KEPT_TOKEN, this.kept.push(copy) - 1, 0);
  }

  /** The first production called, if any. */
  get root(): TreeNode | undefined {
    let entry = 0;
    while (entry < this.size && this.entries[entry] > FIRST_NODE) entry += ENTRY_SIZE;
    return entry < this.size ? new NodeView(this, entry) : undefined;
  }

  nameAt(node: number): string {
    return this.productionNames[FIRST_NODE - this.entries[node]];
  }

  childrenAt(node: number): (TreeNode | TokenData)[] {
    const { entries } = this;
    const children: (TreeNode | TokenData)[] = [];
    // A stack overflow can keep a node from being closed.
    const endOf = (entry: number): number => entries[entry + 1] || this.size;
    for (let entry = node + ENTRY_SIZE; entry < endOf(node);) {
      const tag = entries[entry];
      if (tag <= FIRST_NODE) {
        children.push(new NodeView(this, entry));
        entry = endOf(entry);
        continue;
      }
      const token =
        tag === KEPT_TOKEN
          ? this.kept[entries[entry + 1]]
          : new Token(tag).jj_place(this.source, entries[entry + 1], entries[entry + 2]);
      children.push(describeToken(token, this.tokenNames));
      entry += ENTRY_SIZE;
    }
    return children;
  }

  private add(tag: number, first: number, second: number): number {
    const entry = this.size;
    if (entry === this.entries.length) this.grow();
    const { entries } = this;
    entries[entry] = tag;
    entries[entry + 1] = first;
    entries[entry + 2] = second;
    this.size = entry + ENTRY_SIZE;
    return entry;
  }

  private grow(): void {
    if (this.size >= ENTRY_LIMIT * ENTRY_SIZE)
      throw new LimitError(`The tree has over ${ENTRY_LIMIT} nodes and tokens`);
    const larger = new Int32Array(this.size * 2);
    larger.set(this.entries);
    this.entries = larger;
  }
}

class NodeView implements TreeNode {
  readonly name: string;
  readonly #tree: TreeRecorder;
  readonly #entry: number;
  #children: (TreeNode | TokenData)[] | undefined;

  constructor(tree: TreeRecorder, entry: number) {
    this.name = tree.nameAt(entry);
    this.#tree = tree;
    this.#entry = entry;
  }

  get children(): (TreeNode | TokenData)[] {
    return (this.#children ??= this.#tree.childrenAt(this.#entry));
  }

  toJSON(): TreeNode {
    return { name: this.name, children: this.children };
  }
}
