import { UnescapedText } from '@jjlab/charstream';
import { error, type Problem } from '../diagnostic';
import type { Code, CodeLanguage, Name, NodeAnnotation, Span } from '../model';
import { codeLexemes, type Lexeme, readLexeme } from './lexemes';

/** Ends the reading of one top-level item. */
export class ReadError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export const CLOSER_OF: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}' };

/** Brackets nest no deeper, so that no later stage runs out of stack. */
const NESTING_LIMIT = 200;
const CODE_NESTING_LIMIT = 2000;
/** How often the text may be read over before recovery gives up. Each unclosed bracket can cost one reading. */
const READING_LIMIT = 30;

/** The reader's place in the file, and what it has found so far. */
export class Cursor {
  readonly problems: Problem[] = [];
  readonly annotations: NodeAnnotation[] = [];
  /** In a Java grammar, `\u` escapes are decoded. */
  readonly text: string;
  next: Lexeme;
  private lastEnd = 0;
  private depth = 0;
  private charactersRead = 0;
  private readonly unescaped: UnescapedText | undefined;

  constructor(
    private readonly raw: string,
    readonly language: CodeLanguage,
  ) {
    this.unescaped = language === 'java' ? new UnescapedText(raw) : undefined;
    this.text = this.unescaped?.text ?? raw;
    this.next = readLexeme(this.text, 0);
    for (const at of this.unescaped?.malformed ?? []) {
      const message =
        '\\u must be followed by four hex digits, even in a comment. Write \\\\u for a backslash and a u.';
      this.report('syntax', this.spanOf({ from: at, to: at + 2 }), message);
    }
  }

  get isExhausted(): boolean {
    return this.charactersRead > READING_LIMIT * this.text.length + 1_000_000;
  }

  at(text: string): boolean {
    return this.next.text === text;
  }

  after(lexeme: Lexeme): Lexeme {
    return readLexeme(this.text, lexeme.to);
  }

  moveTo(index: number): void {
    this.lastEnd = index;
    this.next = readLexeme(this.text, index);
    this.charactersRead += this.next.to - index;
  }

  take(): Lexeme {
    const taken = this.next;
    this.moveTo(taken.to);
    return taken;
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.take();
    return found;
  }

  /** `purpose` goes on from "Expected ...", as in "after the option's name". */
  expect(text: string, purpose: string): Lexeme {
    if (!this.at(text)) this.failExpecting(`"${text}" ${purpose}`);
    return this.take();
  }

  name(what: string): Name {
    if (this.next.type !== 'name') this.failExpecting(what);
    const lexeme = this.take();
    return { text: lexeme.text, ...this.spanOf(lexeme) };
  }

  integer(what: string): number {
    if (!/^\d+$/.test(this.next.text)) this.failExpecting(what);
    if (Number(this.next.text) > 0x7fffffff) this.fail(this.next, 'This number is larger than 2147483647.');
    return Number(this.take().text);
  }

  /** The embedded code between the bracket `opener`, which must come next, and its partner. */
  bracketedCode(opener: string, purpose: string): Code {
    const open = this.expect(opener, purpose);
    const close = this.partnerOf(open);
    this.moveTo(close.to);
    return this.codeBetween(open.to, close.from);
  }

  partnerOf(open: Lexeme): Lexeme {
    const unclosed = [open];
    let at = open.to;
    for (const lexeme of codeLexemes(this.text, open.to, this.language)) {
      this.charactersRead += lexeme.to - at;
      at = lexeme.to;
      const innermost = unclosed[unclosed.length - 1];
      if (lexeme.type === 'unclosed') this.failUnclosed(lexeme);
      if (lexeme.type !== 'symbol') continue;
      if (CLOSER_OF[lexeme.text]) {
        if (unclosed.push(lexeme) > CODE_NESTING_LIMIT)
          this.fail(lexeme, `Brackets may nest only ${CODE_NESTING_LIMIT} deep in code.`);
      } else if (')]}'.includes(lexeme.text)) {
        const wanted = CLOSER_OF[innermost.text];
        if (lexeme.text !== wanted)
          this.fail(lexeme, `Expected "${wanted}" but found "${lexeme.text}".`, innermost);
        unclosed.pop();
        if (unclosed.length === 0) return lexeme;
      }
    }
    return this.fail(open, `This "${open.text}" is never closed.`);
  }

  codeBetween(from: number, to: number): Code {
    const span = this.spanOf({ from, to });
    return { ...span, text: this.raw.slice(span.start, span.end) };
  }

  spanOf({ from, to }: Pick<Lexeme, 'from' | 'to'>): Span {
    return { start: this.unescaped?.rawOffset(from) ?? from, end: this.unescaped?.rawOffset(to) ?? to };
  }

  /** From `first` to the last lexeme taken. */
  spanFrom(first: Lexeme): Span {
    return this.spanOf({ from: first.from, to: this.lastEnd });
  }

  nested<T>(read: () => T): T {
    if (this.depth >= NESTING_LIMIT) this.fail(this.next, `Brackets may nest only ${NESTING_LIMIT} deep.`);
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  /** For an error after which reading can simply go on. */
  report(code: string, span: Span, message: string): void {
    this.problems.push(error(code, span, message));
  }

  fail(at: Pick<Lexeme, 'from' | 'to'>, message: string, opener?: Lexeme): never {
    const related = opener && [
      { message: `This "${opener.text}" is still open.`, span: this.spanOf(opener) },
    ];
    throw new ReadError(error('syntax', this.spanOf(at), message, related));
  }

  failExpecting(what: string, opener?: Lexeme): never {
    const { next, lastEnd } = this;
    if (next.type === 'unclosed') this.failUnclosed(next);
    if (next.type === 'end') {
      this.fail(
        { from: Math.max(0, lastEnd - 1), to: lastEnd },
        `Expected ${what}, but the file ends here.`,
        opener,
      );
    }
    const found = next.type === 'string' || next.type === 'quoted' ? next.text : JSON.stringify(next.text);
    return this.fail(next, `Expected ${what} but found ${found.slice(0, 60)}.`, opener);
  }

  failUnclosed(lexeme: Lexeme): never {
    const isComment = lexeme.text.startsWith('/*');
    const firstLine = { from: lexeme.from, to: lexeme.from + lexeme.text.search(/[\n\r]|$/) };
    return this.fail(firstLine, isComment ? 'This comment is never closed.' : 'This string is not closed.');
  }
}

/** Runs `read`; if it meets a syntax error, gives that instead. */
export function attempt(read: () => void): Problem | undefined {
  try {
    read();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof ReadError) return thrown.problem;
    throw thrown;
  }
}
