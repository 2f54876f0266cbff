import type { SourceText } from '@jjlab/charstream';
import { LimitError } from './errors';
import { describeToken, Token, type TokenData } from './token';
import type { TreeNode } from './tree-types';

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
  private readonly productionNames: readonly string[];
  private readonly tokenNames: readonly string[];

  constructor(productionNames: readonly string[], tokenNames: readonly string[]) {
    this.productionNames = productionNames;
    this.tokenNames = tokenNames;
  }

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

  /** Goes through the root and all below it in input order, and makes no views. */
  replay(open: (name: string) => void, add: (token: Token) => void, close: () => void): void {
    const { entries, size } = this;
    const ends: number[] = [];
    for (let entry = 0; entry < size;) {
      if (entries[entry] <= FIRST_NODE) {
        open(this.nameAt(entry));
        ends.push(Math.min(this.endOf(entry), ends.length > 0 ? ends[ends.length - 1] : size));
      } else if (ends.length > 0) add(this.tokenAt(entry));
      entry += ENTRY_SIZE;
      while (ends.length > 0 && ends[ends.length - 1] <= entry) {
        ends.pop();
        close();
        if (ends.length === 0) return;
      }
    }
  }

  nameAt(node: number): string {
    return this.productionNames[FIRST_NODE - this.entries[node]];
  }

  childrenAt(node: number): (TreeNode | TokenData)[] {
    const { entries } = this;
    const children: (TreeNode | TokenData)[] = [];
    for (let entry = node + ENTRY_SIZE; entry < this.endOf(node);) {
      if (entries[entry] <= FIRST_NODE) {
        children.push(new NodeView(this, entry));
        entry = this.endOf(entry);
        continue;
      }
      children.push(describeToken(this.tokenAt(entry), this.tokenNames));
      entry += ENTRY_SIZE;
    }
    return children;
  }

  /** A node spans its tokens. One without any is empty, and sits after the token before it. */
  rangeAt(node: number): [begin: number, end: number] {
    const { entries } = this;
    let first = node;
    let last = this.endOf(node) - ENTRY_SIZE;
    while (last >= 0 && entries[last] <= FIRST_NODE) last -= ENTRY_SIZE;
    while (first < last && entries[first] <= FIRST_NODE) first += ENTRY_SIZE;
    const end = last < 0 ? 0 : this.tokenAt(last).endOffset;
    return [last < node ? end : this.tokenAt(first).beginOffset, end];
  }

  /** A stack overflow can keep a node from being closed. */
  private endOf(node: number): number {
    return this.entries[node + 1] || this.size;
  }

  private tokenAt(entry: number): Token {
    const { entries } = this;
    return entries[entry] === KEPT_TOKEN
      ? this.kept[entries[entry + 1]]
      : new Token(entries[entry]).jj_place(this.source, entries[entry + 1], entries[entry + 2]);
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

type AnyVisitor = Record<string, ((visited: unknown, data: unknown) => unknown) | undefined>;

/** A generated parser gives it the type `NodeOf`. */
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

  get beginOffset(): number {
    return this.#tree.rangeAt(this.#entry)[0];
  }

  get endOffset(): number {
    return this.#tree.rangeAt(this.#entry)[1];
  }

  child(name: string): TreeNode | TokenData | undefined {
    return this.children.find((it) => it.name === name);
  }

  childrenNamed(name: string): (TreeNode | TokenData)[] {
    return this.children.filter((it) => it.name === name);
  }

  accept(visitor: AnyVisitor, data?: unknown): unknown {
    const visit = visitor[`visit${this.name}`] ?? visitor.visit;
    return visit ? visit.call(visitor, this, data) : this.childrenAccept(visitor, data);
  }

  childrenAccept(visitor: AnyVisitor, data?: unknown): unknown {
    let last: unknown;
    for (const child of this.children) {
      const result = child instanceof NodeView ? child.accept(visitor, data) : visitor.token?.(child, data);
      if (result !== undefined) last = result;
    }
    return last;
  }

  toJSON(): TreeNode {
    return { name: this.name, children: this.children };
  }
}
