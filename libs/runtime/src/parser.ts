import { ParseException, placeOfToken, quoteInput } from './errors';
import { unpackAscending } from './packing';
import type { TreeRecorder } from './parse-tree';
import { Token } from './token';
import type { TextInput, TokenSource } from './token-manager';

export interface ParserTables {
  tokenNames: readonly string[];
  /** For each test that can fail, the packed kinds that it would have taken. */
  tests: readonly string[];
  /** Only in a parser that records a tree. */
  newTree?: () => TreeRecorder;
  /** CACHE_TOKENS: stay one token ahead. */
  readsAhead?: boolean;
}

/**
 * How a part of a scan ends: with the last token that it matched, with null if it failed, or with false if it
 * matched as many tokens as the scan may look at, so that the whole scan has passed.
 * Hence `a && b` scans a sequence and `a ?? b` a choice.
 */
export type Scan = Token | null | false;

/** The part of a generated parser that is the same for every grammar. */
export abstract class Parser<Source extends TokenSource = TokenSource, Input = TextInput> {
  declare token_source: Source;
  /** The last token consumed. */
  token: Token = this.jj_firstToken();
  /** Null unless the parser was generated with a tree. */
  declare jj_tree: TreeRecorder | null;
  declare protected readonly jj_tables: ParserTables;
  /** Counts the tokens consumed. A test that fails notes the count in `jj_failedAt`. */
  protected jj_gen = 1;
  declare protected readonly jj_failedAt: number[];
  protected jj_depth = 0;
  protected jj_lookingAhead = false;
  protected jj_scanpos: Token = this.token;
  /** The furthest token that the scan has looked at, and how many more it may. */
  jj_lastpos: Token = this.token;
  protected jj_la = 0;
  /** Counts the tokens read. */
  jj_reads = 0;
  readonly #observes: boolean;

  constructor(input: Input | Source) {
    this.jj_tables = this.jj_getTables();
    this.jj_failedAt = this.jj_tables.tests.map(() => 0);
    this.jj_tree = this.jj_tables.newTree?.() ?? null;
    this.#observes = this.jj_tree !== null || this.jj_tables.readsAhead === true;
    this.token_source = isTokenSource<Source>(input) ? input : this.jj_newTokenManager(input);
  }

  protected abstract jj_getTables(): ParserTables;

  protected abstract jj_newTokenManager(input: Input): Source;

  ReInit(input: Input | Source): void {
    const source: Source & { ReInit?(input: Input): void } = this.token_source;
    if (isTokenSource<Source>(input)) this.token_source = input;
    else if (source.ReInit) source.ReInit(input);
    else this.token_source = this.jj_newTokenManager(input);
    this.token = this.jj_scanpos = this.jj_lastpos = this.jj_firstToken();
    // Productions that are under way go on, and so does their tree.
    if (this.jj_tree?.isOpen === false) this.jj_tree = this.jj_tables.newTree?.() ?? null;
    // Only a parser with JJTree declares it.
    (this as { jjtree?: { reset?(): void } }).jjtree?.reset?.();
    this.jj_lookingAhead = false;
    this.jj_depth = 0;
    // No test has failed at the new count.
    this.jj_gen++;
    if (this.jj_tables.readsAhead) this.jj_peek();
  }

  /** Token 1 is the next one, and 0 the last one consumed. In a scan they count from the scan's position. */
  getToken(index: number): Token {
    let token = this.jj_lookingAhead ? this.jj_scanpos : this.token;
    for (let i = 0; i < index; i++) token = token.next ?? this.jj_fetch(token);
    return token;
  }

  /** Consumes the next token, whatever it is. */
  getNextToken(): Token {
    const token = (this.token = this.token.next ?? this.jj_fetch(this.token));
    // A token keeps all later ones alive, so now and then the last scan has to let go of its own.
    if ((++this.jj_gen & 1023) === 0 && !this.jj_lookingAhead) this.jj_scanpos = this.jj_lastpos = token;
    if (this.#observes) this.#observe(token);
    return token;
  }

  /** The syntax error for the next token. */
  generateParseException(): ParseException {
    return this.jj_unexpected(-1);
  }

  /** These do something only in a parser that is generated with DEBUG_PARSER or DEBUG_LOOKAHEAD. */
  enable_tracing(): void {}

  disable_tracing(): void {}

  trace_enabled(): boolean {
    return false;
  }

  protected jj_consume_token(kind: number): Token {
    if (this.jj_peek() !== kind) throw this.jj_mismatch(kind);
    return this.getNextToken();
  }

  /** With CACHE_TOKENS, JavaCC reads the token after the next even where it finds that the next does not fit. */
  protected jj_mismatch(kind: number): ParseException {
    const found = this.jj_tables.readsAhead ? this.token.next : null;
    if (found && !found.next) this.jj_fetch(found);
    return this.jj_unexpected(kind);
  }

  /** The kind of the next token. */
  protected jj_peek(): number {
    return (this.token.next ?? this.jj_fetch(this.token)).kind;
  }

  protected jj_fetch(last: Token): Token {
    this.jj_reads++;
    return (last.next = this.token_source.getNextToken());
  }

  protected jj_startScan(limit: number): Token {
    this.jj_la = limit;
    return (this.jj_lastpos = this.token);
  }

  protected jj_scan(from: Token, kind: number): Scan {
    const token = from.next ?? this.jj_fetch(from);
    if (from === this.jj_lastpos) {
      this.jj_la--;
      this.jj_lastpos = token;
    }
    if (token.kind !== kind) return null;
    return this.jj_la === 0 && token === this.jj_lastpos ? false : token;
  }

  /** As in JavaCC, JAVACODE matches all that the scan has looked at, and lifts the scan's limit. */
  protected jj_scanCode(): Scan {
    this.jj_la = 0;
    return this.jj_lastpos;
  }

  /** `jj_look` and `jj_looked` stand around a condition that a scan meets. */
  protected jj_look(from: Token): true {
    this.jj_scanpos = from;
    return (this.jj_lookingAhead = true);
  }

  protected jj_looked(condition: unknown): boolean {
    this.jj_lookingAhead = false;
    return Boolean(condition);
  }

  /** `kind` is the one that a match wanted, or -1. */
  protected jj_unexpected(kind: number): ParseException {
    const { tests, tokenNames } = this.jj_tables;
    const found = this.token.next ?? this.jj_fetch(this.token);
    const kinds = new Set(
      tests.flatMap((test, i) => (this.jj_failedAt[i] === this.jj_gen ? unpackAscending(test) : [])),
    );
    if (kind >= 0) kinds.add(kind);
    // A scan can start with the token found and fail later.
    kinds.delete(found.kind);
    const expected = [...kinds].sort((a, b) => a - b).map((it) => ({ kind: it, name: tokenNames[it] }));
    const reason = `Unexpected ${describeFound(found, tokenNames)}${describeExpected(expected)}`;
    return Object.assign(this.jj_syntaxError(reason), { expected });
  }

  protected jj_syntaxError(reason: string): ParseException {
    const error = new ParseException(reason, placeOfToken(this.token.next ?? this.jj_fetch(this.token)));
    error.currentToken = this.token;
    return error;
  }

  /** What `token` is before anything is consumed. */
  protected jj_firstToken(): Token {
    return new Token();
  }

  #observe(token: Token): void {
    this.jj_tree?.addToken(token);
    if (this.jj_tables.readsAhead) this.jj_peek();
  }
}

export function missingReturn(production: string): Error {
  return new Error(`${production} ended without a return statement`);
}

function isTokenSource<Source extends TokenSource>(input: unknown): input is Source {
  return (input as Partial<Source>).getNextToken !== undefined;
}

function describeFound({ kind, image }: Token, names: readonly string[]): string {
  if (kind === 0) return 'end of input';
  const quoted = quoteInput(String(image));
  return /^[^"<]/.test(names[kind] ?? '') ? `${names[kind]} ${quoted}` : quoted;
}

function describeExpected(expected: ParseException['expected']): string {
  const names = expected.map(({ kind, name }) => (kind === 0 ? 'end of input' : name));
  if (names.length > 12) names.splice(10, names.length, `one of ${names.length - 10} more`);
  const last = names.pop();
  return last === undefined ? '' : `; expected ${names.length > 0 ? `${names.join(', ')} or ` : ''}${last}`;
}
