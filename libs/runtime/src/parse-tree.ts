import type { SourceText } from '@jjlab/charstream';
import { LimitError } from './errors';
import { describeToken, Token, type TokenData } from './token';
import type { TreeNode } from './tree-types';

// An entry is two numbers, and entries stand in input order:
//   a token as it was matched:  its kind with its length above KIND_BITS, its start
//   any other token:            KEPT_TOKEN, its index in `kept`
//   a node:                     FIRST_NODE - its production, the entry after its last descendant
const ENTRY_SIZE = 2;
const KIND_BITS = 16;
const KIND_MASK = (1 << KIND_BITS) - 1;
const LENGTH_LIMIT = 1 << (31 - KIND_BITS);
const KEPT_TOKEN = -1;
const FIRST_NODE = -2;
const ENTRY_LIMIT = 1 << 26;
/** Entries lie in pages, so that growing copies nothing. */
const PAGE_BITS = 10;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** Records a parse tree in typed arrays, which gives the garbage collector nothing to do. */
export class TreeRecorder {
  /**
   * Set it only if nothing holds a consumed token. One that has been moved to the old heap keeps all later tokens from
   * being collected young, so the chain is then cut once in each page.
   */
  cutsTokens = false;
  private page = new Int32Array(ENTRY_SIZE << PAGE_BITS);
  private readonly pages = [this.page];
  private size = 0;
  private toCut: Token | null = null;
  private cutsNext = false;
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
    return this.add(FIRST_NODE - production, 0);
  }

  close(node: number): void {
    this.pages[node >> PAGE_BITS][(node & PAGE_MASK) * ENTRY_SIZE + 1] = this.size;
  }

  /** The tree shows the token as it is now, whatever actions do to it later. */
  addToken(token: Token): void {
    if (this.cutsNext) this.cut(token);
    const { kind, jj_start: start } = token;
    const length = token.jj_end - start;
    if (
      token.jj_edits === null &&
      token.specialToken === null &&
      token.jj_source === this.source &&
      kind === (kind & KIND_MASK) &&
      length < LENGTH_LIMIT
    ) {
      this.add(kind | (length << KIND_BITS), start);
    } else this.keep(token);
  }

  /** The first production called, if any. */
  get root(): TreeNode | undefined {
    let entry = 0;
    while (entry < this.size && !this.isNode(entry)) entry++;
    return entry < this.size ? new NodeView(this, entry) : undefined;
  }

  /** Whether a production is under way. */
  get isOpen(): boolean {
    for (let entry = 0; entry < this.size; entry = this.after(entry)) {
      if (this.isNode(entry) && this.read(entry, 1) === 0) return true;
    }
    return false;
  }

  /** Goes through the root and all below it in input order, and makes no views. */
  replay(open: (name: string) => void, add: (token: Token) => void, close: () => void): void {
    const { size } = this;
    const ends: number[] = [];
    for (let entry = 0; entry < size;) {
      if (this.isNode(entry)) {
        open(this.nameAt(entry));
        ends.push(Math.min(this.endOf(entry), ends.length > 0 ? ends[ends.length - 1] : size));
      } else if (ends.length > 0) add(this.tokenAt(entry));
      entry++;
      while (ends.length > 0 && ends[ends.length - 1] <= entry) {
        ends.pop();
        close();
        if (ends.length === 0) return;
      }
    }
  }

  nameAt(node: number): string {
    return this.productionNames[FIRST_NODE - this.read(node, 0)];
  }

  childrenAt(node: number): (TreeNode | TokenData)[] {
    const end = this.endOf(node);
    let count = 0;
    for (let entry = node + 1; entry < end; entry = this.after(entry)) count++;
    // A list that grows by `push` takes room for 17.
    const children = new Array<TreeNode | TokenData>(count);
    for (let entry = node + 1, i = 0; entry < end; entry = this.after(entry)) {
      children[i++] = this.isNode(entry)
        ? new NodeView(this, entry)
        : describeToken(this.tokenAt(entry), this.tokenNames);
    }
    return children;
  }

  /** A node spans its tokens. One without any is empty, and sits after the token before it. */
  rangeAt(node: number): [begin: number, end: number] {
    let first = node;
    let last = this.endOf(node) - 1;
    while (last >= 0 && this.isNode(last)) last--;
    while (first < last && this.isNode(first)) first++;
    const end = last < 0 ? 0 : this.tokenAt(last).endOffset;
    return [last < node ? end : this.tokenAt(first).beginOffset, end];
  }

  private read(entry: number, field: number): number {
    return this.pages[entry >> PAGE_BITS][(entry & PAGE_MASK) * ENTRY_SIZE + field];
  }

  private isNode(entry: number): boolean {
    return this.read(entry, 0) <= FIRST_NODE;
  }

  /** A stack overflow can keep a node from being closed. */
  private endOf(node: number): number {
    return this.read(node, 1) || this.size;
  }

  private after(entry: number): number {
    return this.isNode(entry) ? this.endOf(entry) : entry + 1;
  }

  private tokenAt(entry: number): Token {
    const tag = this.read(entry, 0);
    const at = this.read(entry, 1);
    return tag === KEPT_TOKEN
      ? this.kept[at]
      : new Token(tag & KIND_MASK).jj_place(this.source, at, at + (tag >> KIND_BITS));
  }

  private keep(token: Token): void {
    this.source ??= token.jj_source;
    const copy = new Token(token.kind).jj_place(token.jj_source, token.jj_start, token.jj_end);
    copy.specialToken = token.specialToken;
    copy.jj_edits = token.jj_edits && { ...token.jj_edits };
    this.add(KEPT_TOKEN, this.kept.push(copy) - 1);
  }

  private cut(current: Token): void {
    if (this.toCut) this.toCut.next = null;
    this.cutsNext = this.toCut === null;
    this.toCut = this.cutsNext ? current : null;
  }

  private add(tag: number, value: number): number {
    const { page, size } = this;
    const at = (size & PAGE_MASK) * ENTRY_SIZE;
    page[at] = tag;
    page[at + 1] = value;
    if ((++this.size & PAGE_MASK) === 0) this.turnPage();
    return size;
  }

  private turnPage(): void {
    if (this.size >= ENTRY_LIMIT) throw new LimitError(`The tree has over ${ENTRY_LIMIT} nodes and tokens`);
    this.pages.push((this.page = new Int32Array(ENTRY_SIZE << PAGE_BITS)));
    this.cutsNext = this.cutsTokens;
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
