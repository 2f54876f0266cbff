import { UnescapedText } from '@jjlab/charstream';
import { codeLexemes, type Grammar, type Lexeme, readLexeme } from '@jjlab/grammar';
import {
  type Group,
  isGroup,
  isLeaf,
  type Leaf,
  type Part,
  type Role,
  type SyntaxTree,
  type Zone,
} from './tree';

const COMMENT = /\/\/[^\n\r]*|\/\*[^]*?(?:\*\/|$)/g;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

type Cut = Pick<Lexeme, 'from' | 'to'>;

/** Adds a file's lexemes to a tree, one top-level item at a time. */
export class TreeBuilder {
  readonly tree: SyntaxTree;
  /** The innermost open group. */
  group: Group;
  next: Lexeme;
  /** The offset at which the present item ends at the latest. */
  private limit = 0;
  /** Indexes count in this text, and offsets in the file's. */
  private readonly text: string;
  private readonly unescaped: UnescapedText | undefined;
  private doneTo = 0;

  constructor(private readonly grammar: Grammar) {
    this.unescaped = grammar.language === 'java' ? new UnescapedText(grammar.text) : undefined;
    this.text = this.unescaped?.text ?? grammar.text;
    this.group = { ...newGroup('file', 0, undefined), end: grammar.text.length };
    this.tree = { root: this.group, leaves: [], groups: [] };
    this.next = this.lexemeAt(0);
  }

  get nextOffset(): number {
    return this.offsetOf(this.next.from);
  }

  get isAtLimit(): boolean {
    return this.next.type === 'end' || this.nextOffset >= this.limit;
  }

  /** The last part of the open group that is no comment. */
  get previous(): Part | undefined {
    return this.group.children.findLast((part) => !isLeaf(part, 'comment'));
  }

  after(lexeme: Lexeme): Lexeme {
    return this.lexemeAt(lexeme.to);
  }

  /** `read` takes at least one lexeme each time that it is called, or leaves a group. */
  item(zone: Zone, limit: number, read: () => void): void {
    this.limit = limit;
    if (this.isAtLimit) return;
    this.takeComments();
    const item = this.enter(zone);
    while (!this.isAtLimit) read();
    // The comments that follow belong to a bracket that is still open, or else to the file.
    if (this.group !== item) this.takeComments();
    while (this.group !== item) this.abandon();
    item.end = Math.min(item.children[item.children.length - 1].end, limit);
    this.group = this.tree.root;
  }

  take(role: Role, isDefinition = false): void {
    this.takeComments();
    this.group.children.push(this.leaf(role, this.next, isDefinition));
  }

  /** Takes all that starts before an offset as one leaf. */
  takeUpTo(role: Role, offset: number): void {
    this.takeComments();
    const { from } = this.next;
    let { to } = this.next;
    for (const lexeme of codeLexemes(this.text, from, this.grammar.language)) {
      if (lexeme.type === 'end' || this.offsetOf(lexeme.from) >= offset) break;
      to = lexeme.to;
    }
    this.group.children.push(this.leaf(role, { from, to }));
  }

  /** Takes an opening bracket. */
  open(zone: Zone): void {
    this.takeComments();
    const group = this.enter(zone);
    group.open = this.leaf('punctuation', this.next);
  }

  /** Takes the bracket that closes the open group, if that comes next. */
  close(): boolean {
    const { group } = this;
    if (CLOSERS[group.open?.text ?? ''] !== this.next.text || this.isAtLimit) return false;
    this.takeComments();
    group.close = this.leaf('punctuation', this.next);
    this.leave(group.close.end);
    return true;
  }

  abandon(): void {
    this.leave(this.nextOffset);
  }

  /** Takes embedded code with its brackets. Arguments that are never closed are taken to be empty. */
  takeCode(): void {
    const { text: opener, to: from } = this.next;
    this.open('code');
    let depth = 1;
    const stop = this.findInCode(from, ({ text }) => {
      if (text === opener) depth++;
      return text === CLOSERS[opener] && --depth === 0;
    });
    if (depth === 0 || opener === '{') this.addCode(from, stop);
    if (!this.close()) this.abandon();
  }

  /** Takes what stands between PARSER_BEGIN(...) and PARSER_END. */
  takeParserCode(): void {
    const isEnd = (it: Lexeme): boolean => it.text === 'PARSER_END' && this.after(it).text === '(';
    this.addCode(this.doneTo, this.findInCode(this.doneTo, isEnd));
  }

  takeComments(): void {
    const { doneTo: from, next } = this;
    if (next.from - from < 2) return;
    const gap = this.text.slice(from, next.from);
    if (!gap.includes('/')) return;
    for (const { index, 0: comment } of gap.matchAll(COMMENT))
      this.group.children.push(this.record('comment', from + index, from + index + comment.length, false));
    this.doneTo = next.from;
  }

  private findInCode(from: number, isStop: (lexeme: Lexeme) => boolean): number {
    for (const lexeme of codeLexemes(this.text, from, this.grammar.language))
      if (this.offsetOf(lexeme.from) >= this.limit || isStop(lexeme)) return lexeme.from;
    return this.text.length;
  }

  private addCode(from: number, to: number): void {
    if (from < to) this.group.children.push(this.leaf('code', { from, to }));
  }

  private enter(zone: Zone): Group {
    const group = newGroup(zone, this.nextOffset, this.group);
    this.group.children.push(group);
    this.tree.groups.push(group);
    return (this.group = group);
  }

  private leave(end: number): void {
    const last = this.group.children.at(-1);
    this.group.end = last && isGroup(last) ? Math.max(end, last.end) : end;
    this.group = this.group.parent ?? this.group;
  }

  private leaf(role: Role, { from, to }: Cut, isDefinition = false): Leaf {
    this.doneTo = to;
    this.next = this.lexemeAt(to);
    return this.record(role, from, to, isDefinition);
  }

  private record(role: Role, from: number, to: number, isDefinition: boolean): Leaf {
    const text = this.text.slice(from, to);
    const leaf = {
      role,
      text,
      start: this.offsetOf(from),
      end: this.offsetOf(to),
      parent: this.group,
      isDefinition,
    };
    this.tree.leaves.push(leaf);
    return leaf;
  }

  /** A comment that is never closed is a comment all the same. */
  private lexemeAt(index: number): Lexeme {
    const lexeme = readLexeme(this.text, index);
    const isComment = lexeme.type === 'unclosed' && lexeme.text.startsWith('/*');
    return isComment ? readLexeme(this.text, lexeme.to) : lexeme;
  }

  private offsetOf(index: number): number {
    return this.unescaped?.rawOffset(index) ?? index;
  }
}

function newGroup(zone: Zone, start: number, parent: Group | undefined): Group {
  return { zone, start, end: start, parent, open: undefined, children: [], close: undefined };
}
