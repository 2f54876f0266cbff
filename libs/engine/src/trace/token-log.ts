import type { SourceText } from '@jjlab/charstream';
import type { Token } from '@jjlab/runtime';
import { IntRows } from './int-rows';

/** Each takes 16 bytes. */
const MATCH_LIMIT = 8_000_000;
const NUMBER = Symbol('number in the trace');
type NumberedToken = Token & { [NUMBER]?: number };

/** Offsets count in the text that the token manager sees, where escapes are decoded. A failed match has kind -1. */
export interface Match {
  kind: number;
  state: number;
  start: number;
  end: number;
}

/** The tokens that a parser read, numbered in that order, and the matches that they were made of. */
export class TokenLog {
  /** The input. An action can turn to another text, whose tokens are put at the place where it did so. */
  source: SourceText | undefined;
  private readonly tokens = new IntRows(3);
  private readonly matches = new IntRows(4);
  /** Where a token's image is not the input's text. */
  private readonly images = new Map<number, string>();

  constructor(readonly input: string) {}

  get size(): number {
    return this.tokens.size;
  }

  get matchCount(): number {
    return this.matches.size;
  }

  /** A stream that is told to count lines differently goes on with another SourceText of the same text. */
  isInput(source: SourceText | null): boolean {
    return source !== null && source.text === this.source?.text;
  }

  numberOf(token: NumberedToken): number {
    return (token[NUMBER] ??= this.add(token));
  }

  knownNumberOf(token: NumberedToken): number | undefined {
    return token[NUMBER];
  }

  kind(token: number): number {
    return this.tokens.get(token, 0);
  }

  start(token: number): number {
    return this.tokens.get(token, 1);
  }

  /** 0 before the first token. */
  end(token: number): number {
    return token < 0 ? 0 : this.tokens.get(token, 2);
  }

  image(token: number, input: string): string {
    return this.images.get(token) ?? input.slice(this.start(token), this.end(token));
  }

  addMatch(kind: number, state: number, start: number, end: number): void {
    const { matches } = this;
    if (matches.size >= MATCH_LIMIT) return;
    const row = matches.add();
    matches.set(row, 0, kind);
    matches.set(row, 1, state);
    matches.set(row, 2, start);
    matches.set(row, 3, end);
  }

  match(row: number): Match {
    const [kind, state, start, end] = [0, 1, 2, 3].map((column) => this.matches.get(row, column));
    return { kind, state, start, end };
  }

  private add(token: Token): number {
    const { tokens } = this;
    const before = this.end(tokens.size - 1);
    // A program's own stream, or one over a piece of the input, can only be told by what it gives.
    const isOfInput =
      this.isInput(token.jj_source) ||
      (token.jj_offset >= before && this.input.slice(token.jj_offset, token.jj_endOffset) === token.image);
    const row = tokens.add();
    tokens.set(row, 0, token.kind);
    tokens.set(row, 1, isOfInput ? token.jj_offset : before);
    tokens.set(row, 2, isOfInput ? token.jj_endOffset : before);
    if (!isOfInput || token.jj_edits?.image !== undefined) this.images.set(row, String(token.image));
    return row;
  }
}
