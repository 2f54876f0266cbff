import { error, type Problem } from '../diagnostic';
import type { Span } from '../model';
import type { Group, ItemZone, Leaf, Role, Zone } from '../syntax/tree';
import { codeLexemes, type Cut, isUnclosedComment, type Lexeme, readLexeme } from './lexemes';
import type { Source } from './source';
import { TreeBuilder } from './tree-builder';

/** Ends the strict reading of one top-level item. */
class ReadError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export const CLOSER_OF: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}' };

/** Brackets nest no deeper, so that no later stage runs out of stack. */
const NESTING_LIMIT = 200;
/** How often the text may be read over before recovery gives up. Each unclosed bracket can cost one reading. */
const READING_LIMIT = 30;

/** What stands in a pair of brackets. */
export interface Enclosure {
  zone: Zone;
  read: (cursor: Cursor) => void;
  /** Fails, as the closing bracket does not come next. */
  failUnclosed: (cursor: Cursor, open: Lexeme) => void;
  /** After an error: whether the next lexeme can still lie in these brackets. */
  goesOn: (cursor: Cursor) => boolean;
  /** How to read on then, if not by `read`. */
  resume?: (cursor: Cursor) => void;
}

/**
 * The reader's place in the file. All that it takes goes into the tree.
 *
 * An item is read strictly, so that its first syntax error throws. A broken one is then read again by the same
 * functions, but leniently and only up to the next item: `fail` returns, and the reading goes on as best it can.
 */
export class Cursor {
  readonly problems: Problem[] = [];
  readonly builder: TreeBuilder;
  /** By the index of an opening bracket, the one that closes it, as far as looking ahead in this item has shown. */
  readonly partners = new Map<number, Lexeme>();
  /** While a broken item is read again, it ends where the next item starts. */
  text: string;
  next: Lexeme;
  /** The index at which the last lexeme that was taken ends. */
  lastEnd = 0;
  isLenient = false;
  private item: Group | undefined;
  private settledTo = 0;
  private depth = 0;
  private charactersLeft: number;

  constructor(readonly source: Source) {
    this.builder = new TreeBuilder(source);
    this.text = source.text;
    this.charactersLeft = READING_LIMIT * this.text.length + 1_000_000;
    this.next = readLexeme(this.text, 0);
  }

  get isExhausted(): boolean {
    return this.charactersLeft < 0;
  }

  get isAtEnd(): boolean {
    return this.next.type === 'end';
  }

  at(text: string): boolean {
    return this.next.text === text;
  }

  /** A lenient reading that has looked ahead too much sees nothing more there. */
  after(lexeme: Lexeme): Lexeme {
    if (!this.isLenient) return readLexeme(this.text, lexeme.to);
    const found = readLexeme(this.text, this.isExhausted ? this.text.length : lexeme.to);
    this.charactersLeft -= found.to - lexeme.to;
    return found;
  }

  /** The first lexeme of the embedded code from an index on at which `isFound` holds. */
  findInCode(from: number, isFound: (lexeme: Lexeme) => boolean): Lexeme | undefined {
    if (this.isLenient && this.isExhausted) return undefined;
    let at = from;
    for (const lexeme of codeLexemes(this.text, from, this.source.language)) {
      this.charactersLeft -= lexeme.to - at;
      at = lexeme.to;
      if (isFound(lexeme)) return lexeme;
    }
    return undefined;
  }

  /** What is passed over must be given to the builder. */
  moveTo(index: number): void {
    this.lastEnd = index;
    this.next = readLexeme(this.text, index);
    this.charactersLeft -= this.next.to - index;
  }

  /** `role` is for a name. Any other lexeme has its own. */
  take(role: Role = 'word', isDefinition = false): Leaf {
    const { next } = this;
    this.moveTo(next.to);
    return next.type === 'name'
      ? this.builder.add(role, next, isDefinition)
      : this.builder.add(roleOf(next), next);
  }

  /** Takes all up to an index as one leaf. */
  takeUpTo(role: Role, to: number, from = this.next.from): void {
    if (from < to) this.builder.add(role, { from, to });
    this.moveTo(to);
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.take('keyword');
    return found;
  }

  /** `purpose` goes on from "Expected ...", as in "after the option's name". */
  expect(text: string, purpose: string): void {
    if (!this.accept(text)) this.failExpecting(`"${text}" ${purpose}`);
  }

  /** Whether an opening bracket comes next, as it must. A lenient reading goes on to an item's next brace. */
  expectOpener(opener: string, purpose: string): boolean {
    if (!this.at(opener)) this.failExpecting(`"${opener}" ${purpose}`);
    if (opener === '{' && this.builder.group === this.item)
      while (!this.at('{') && !this.isAtEnd) this.take();
    return this.at(opener);
  }

  /** Gives the name, or the empty text if a lenient reading finds none. */
  name(role: Role, what: string, isDefinition = false): string {
    if (this.next.type === 'name') return this.take(role, isDefinition).text;
    this.failExpecting(what);
    return '';
  }

  integer(what: string): void {
    if (!/^\d+$/.test(this.next.text)) return this.failExpecting(what);
    if (Number(this.next.text) > 0x7fffffff) this.fail(this.next, 'This number is larger than 2147483647.');
    this.take();
  }

  open(zone: Zone): Lexeme {
    const { next } = this;
    this.builder.open(zone, next);
    this.moveTo(next.to);
    return next;
  }

  close(): void {
    this.builder.close(this.next);
    this.moveTo(this.next.to);
  }

  abandon(): void {
    this.builder.abandon(this.next.from);
  }

  /** Takes the bracket that comes next, its contents and its partner. Tells whether that was there. */
  enclosed({ zone, read, failUnclosed, goesOn, resume = read }: Enclosure): boolean {
    const open = this.open(zone);
    read(this);
    while (!this.at(CLOSER_OF[open.text] ?? '>')) {
      failUnclosed(this, open);
      if (this.isAtEnd || this.at('}') || !goesOn(this)) {
        this.abandon();
        return false;
      }
      const stuck = this.next;
      resume(this);
      if (this.next === stuck) this.take();
    }
    this.close();
    return true;
  }

  nested(read: (cursor: Cursor) => void): void {
    if (this.depth >= NESTING_LIMIT)
      return this.fail(this.next, `Brackets may nest only ${NESTING_LIMIT} deep.`);
    this.depth++;
    read(this);
    this.depth--;
  }

  readItem(zone: ItemZone, read: (cursor: Cursor) => void): Group {
    const item = (this.item = this.builder.enter(zone, this.next.from));
    this.settledTo = this.next.from;
    this.depth = 0;
    this.partners.clear();
    read(this);
    this.builder.leave(item.children[item.children.length - 1].end);
    return item;
  }

  /** Reads a stretch of the file again, with no error to report and at no cost to the search for further items. */
  leniently<T>({ from, to }: Cut, read: () => T): T {
    const { charactersLeft } = this;
    const { length: problemCount } = this.problems;
    this.text = this.source.text.slice(0, to);
    this.isLenient = true;
    this.charactersLeft = READING_LIMIT * (to - from) + 1000;
    this.moveTo(from);
    const result = read();
    this.text = this.source.text;
    this.isLenient = false;
    this.problems.length = problemCount;
    this.moveTo(to);
    this.charactersLeft = charactersLeft;
    return result;
  }

  /** What has been taken of the item counts for the model, even if an error follows. */
  settle(): void {
    this.settledTo = this.lastEnd;
  }

  /** The model gets no more of the item than is settled. */
  markBroken(): void {
    if (this.item) this.item.brokenAt ??= this.source.offsetOf(this.settledTo);
  }

  /** Runs `read` strictly, and gives the syntax error that ends it. */
  attempt(read: () => void): Problem | undefined {
    const { isLenient } = this;
    this.isLenient = false;
    try {
      read();
      return undefined;
    } catch (thrown) {
      if (thrown instanceof ReadError) return thrown.problem;
      throw thrown;
    } finally {
      this.isLenient = isLenient;
    }
  }

  /** Runs `read` strictly and reports its syntax error. Tells whether there was none. */
  note(read: () => void): boolean {
    const problem = this.attempt(read);
    if (problem) this.problems.push(problem);
    return !problem;
  }

  /** From `first` to the last lexeme taken. */
  spanFrom(first: Lexeme): Span {
    return this.source.spanOf({ from: first.from, to: this.lastEnd });
  }

  /** For an error after which reading can simply go on. */
  report(code: Problem['code'], span: Span, message: string): void {
    this.problems.push(error(code, span, message));
  }

  fail(at: Cut, message: string, opener?: Lexeme): void {
    if (this.isLenient) return this.markBroken();
    const { source } = this;
    const related = opener && [
      { message: `This "${opener.text}" is still open.`, span: source.spanOf(opener) },
    ];
    throw new ReadError(error('syntax', source.spanOf(at), message, related));
  }

  failExpecting(what: string, opener?: Lexeme): void {
    const { next, lastEnd } = this;
    if (next.type === 'unclosed') return this.failUnclosed(next);
    if (next.type === 'end') {
      const last = { from: Math.max(0, lastEnd - 1), to: lastEnd };
      return this.fail(last, `Expected ${what}, but the file ends here.`, opener);
    }
    const found = next.type === 'string' || next.type === 'quoted' ? next.text : JSON.stringify(next.text);
    this.fail(next, `Expected ${what} but found ${found.slice(0, 60)}.`, opener);
  }

  failUnclosed(lexeme: Lexeme): void {
    const firstLine = { from: lexeme.from, to: lexeme.from + lexeme.text.search(/[\n\r]|$/) };
    this.fail(
      firstLine,
      isUnclosedComment(lexeme) ? 'This comment is never closed.' : 'This string is not closed.',
    );
  }
}

function roleOf(lexeme: Lexeme): Role {
  if (lexeme.type === 'symbol') return 'punctuation';
  if (lexeme.type === 'number') return 'number';
  return isUnclosedComment(lexeme) ? 'comment' : 'string';
}
