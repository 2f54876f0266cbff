import {
  type AbstractCharStream,
  type CharStream,
  isDirect,
  type Provider,
  SimpleCharStream,
} from '@jjlab/charstream';
import { type InputPlace, LimitError, quoteInput, TokenMgrError } from './errors';
import { type Lexicon, ROLE_MORE, ROLE_SKIP, ROLE_TOKEN, RULE_ACTS, RULE_STATE_UNIT } from './lexicon';
import { Token } from './token';

export type TextInput = string | Provider | CharStream;

/** What a parser needs of a token manager. */
export interface TokenSource {
  getNextToken(): Token;
}

/** A loop that skips tokens and forgets about EOF is stopped after this many. */
const EOF_LIMIT = 10_000;

/** The stream had to read more, so the match starts again. */
const REFILLED = -2;

function linkSpecial(previous: Token | null, token: Token): Token {
  if (previous !== null) previous.next = token;
  return token;
}

/** The part of a generated token manager that is the same for every grammar. */
export abstract class TokenManager<Input = TextInput> implements TokenSource {
  input_stream: CharStream;
  curLexState: number;
  defaultLexState: number;
  /** In a lexical action: the text matched so far, with that of MORE rules. */
  image = '';
  /** In a lexical action: the length of the last piece. */
  lengthOfMatch = 0;
  protected readonly jj_lexicon: Lexicon;
  /** The length of the last piece; after a failed match, of the text that was tried. */
  protected jj_length = 0;
  #eofCount = 0;
  /** For a stream that gives no offsets: that of its token, and whether it has begun one. */
  #counted = 0;
  #hasImage = false;
  /** For each state, where it last matched the empty string. */
  #emptyAt: string[] = [];

  constructor(input: Input, lexState?: number) {
    this.jj_lexicon = this.jj_getLexicon();
    this.curLexState = this.defaultLexState = this.jj_lexicon.stateNames.indexOf('DEFAULT');
    this.input_stream = this.jj_open(input);
    if (lexState !== undefined) this.SwitchTo(lexState);
  }

  protected abstract jj_getLexicon(): Lexicon;

  /** Runs the action of a rule. SKIP and MORE rules have no token. */
  protected jj_act?(kind: number, matchedToken: Token): void;

  /** With COMMON_TOKEN_ACTION: sees each token last. */
  protected jj_finish?(token: Token): void;

  ReInit(input: Input, lexState = this.defaultLexState): void {
    this.input_stream = this.jj_open(input);
    this.#eofCount = this.#counted = 0;
    this.#hasImage = false;
    this.#emptyAt = [];
    this.SwitchTo(lexState);
  }

  SwitchTo(lexState: number): void {
    if (this.jj_lexicon.stateNames[lexState] === undefined) {
      throw this.jj_newError(`There is no lexical state ${lexState} to switch to`);
    }
    this.curLexState = lexState;
  }

  getNextToken(): Token {
    const { rules } = this.jj_lexicon;
    let special: Token | null = null;
    let inToken = false;
    // Of the token under way: the characters that `image` does not hold yet, and whether it holds any.
    let ungathered = 0;
    let gathered = false;
    for (;;) {
      const stream = this.input_stream;
      const kind: number = this.jj_match(stream, inToken);
      if (kind < 0) throw this.jj_noMatch();
      const rule: number = rules[kind];
      const role = rule & ROLE_MORE;
      let token: Token | null = null;
      if (this.jj_length === 0) this.#stopEndlessRun(kind);
      if (role !== ROLE_SKIP && role !== ROLE_MORE) {
        token = this.jj_fillToken(kind);
        token.specialToken = special;
        if (role !== ROLE_TOKEN) special = linkSpecial(special, token);
      }
      ungathered += this.jj_length;
      if (rule & RULE_ACTS) {
        this.lengthOfMatch = this.jj_length;
        this.jj_gather(stream.getSuffix(ungathered), gathered);
        ungathered = 0;
        gathered = true;
        this.jj_act?.(kind, token as Token);
      }
      if (rule >= RULE_STATE_UNIT) this.curLexState = (rule >> 3) - 1;
      if (token !== null && role === ROLE_TOKEN) {
        this.jj_finish?.(token);
        return token;
      }
      inToken = role === ROLE_MORE;
      if (!inToken) {
        ungathered = 0;
        gathered = false;
      }
    }
  }

  protected jj_gather(text: string, append: boolean): void {
    this.image = append ? this.image + text : text;
  }

  protected jj_newToken(kind: number): Token {
    return new Token(kind);
  }

  protected jj_fillToken(kind: number): Token {
    const stream = this.input_stream;
    const token = this.jj_newToken(kind);
    if (isDirect(stream)) return token.jj_place(stream.jj_source, stream.jj_tokenStart, stream.jj_position);
    token.jj_place(null, stream.getBeginOffset?.() ?? this.#counted, this.#endOffset());
    token.image = kind === 0 ? '' : stream.getImage();
    token.endLine = stream.getEndLine();
    token.endColumn = stream.getEndColumn();
    token.beginLine = token.image ? stream.getBeginLine() : token.endLine;
    token.beginColumn = token.image ? stream.getBeginColumn() : token.endColumn;
    return token;
  }

  /** Reads the longest match and gives its kind: 0 at the end of the input, and -1 if there is none. */
  protected jj_match(stream: CharStream, inToken: boolean): number {
    if (!isDirect(stream)) return this.#matchStream(stream, inToken);
    if (!inToken) stream.jj_tokenStart = stream.jj_position;
    for (;;) {
      const kind = this.#matchText(stream, inToken);
      if (kind !== REFILLED) return kind;
    }
  }

  #matchText(stream: AbstractCharStream, inToken: boolean): number {
    const { automaton } = this.jj_lexicon;
    const { classOf } = automaton;
    const { text } = stream.jj_source;
    const start = stream.jj_position;
    let { table } = automaton;
    let state = automaton.startOf[this.curLexState];
    let kind = table[state];
    let end = start;
    let i = start;
    while (i < text.length) {
      const charClass = classOf[text.charCodeAt(i)];
      let next = table[state + charClass];
      if (next === 0) {
        next = automaton.follow(state, charClass);
        table = automaton.table;
      }
      if (next < 0) break;
      state = next;
      i++;
      if (table[state] !== 0) {
        kind = table[state];
        end = i;
      }
    }
    if (i >= text.length && (i === start || automaton.canGoOn(state))) {
      const scanned = i - start;
      if (stream.jj_fill()) return REFILLED;
      // Even a filling that finds nothing can shift the indexes.
      stream.jj_position += scanned;
      this.#checkFault();
      if (scanned === 0) return this.#matchEnd(inToken);
      this.jj_length = kind === 0 ? scanned : end - start;
      stream.jj_position -= scanned - this.jj_length;
    } else {
      this.jj_length = (kind === 0 ? Math.min(i + 1, text.length) : end) - start;
      stream.jj_position = start + this.jj_length;
    }
    return kind === 0 ? -1 : kind;
  }

  /** As `jj_matchText`, a character at a time. */
  #matchStream(stream: CharStream, inToken: boolean): number {
    const { automaton } = this.jj_lexicon;
    if (!inToken) this.#counted = this.#endOffset();
    let char = inToken ? stream.readChar() : stream.beginToken();
    if (!inToken) this.#hasImage = char >= 0;
    let state = automaton.startOf[this.curLexState];
    let kind = automaton.table[state];
    let matched = 0;
    let read = 0;
    while (char >= 0) {
      read++;
      const charClass = automaton.classOf[char];
      state = automaton.table[state + charClass] || automaton.follow(state, charClass);
      if (state < 0) break;
      if (automaton.table[state] !== 0) {
        kind = automaton.table[state];
        matched = read;
      }
      if (!automaton.canGoOn(state)) break;
      char = stream.readChar();
    }
    if (char < 0) this.#checkFault();
    if (read === 0) return this.#matchEnd(inToken);
    this.jj_length = kind === 0 ? read : matched;
    stream.backup(read - this.jj_length);
    return kind === 0 ? -1 : kind;
  }

  #checkFault(): void {
    const { fault } = this.input_stream;
    if (fault) throw this.jj_newError(fault, this.#placeOfLast(0, 1));
  }

  #matchEnd(inToken: boolean): number {
    this.jj_length = 0;
    return inToken ? -1 : 0;
  }

  /** As in JavaCC, the stream is left before the offending character, unless that is the last one. */
  protected jj_noMatch(): Error {
    const stream = this.input_stream;
    const unfinished = this.jj_length === 0;
    const text = unfinished ? stream.getImage() : stream.getSuffix(this.jj_length);
    const place = this.#placeOfLast(text.length);
    const stateName = this.jj_lexicon.stateNames[this.curLexState];
    const inState = stateName === 'DEFAULT' ? '' : ` in lexical state ${stateName}`;
    const reason = unfinished ? 'The input ends inside the token that starts with' : 'No token matches';
    const error = this.jj_newError(`${reason} ${quoteInput(text)}${inState}`, place);
    if (stream.readChar() >= 0) stream.backup(2);
    return error;
  }

  protected jj_newError(reason: string, place?: InputPlace): TokenMgrError {
    return new TokenMgrError(reason, place);
  }

  #stopEndlessRun(kind: number): void {
    if (kind === 0) {
      if (++this.#eofCount <= EOF_LIMIT) return;
      const reason = `The parser read the end of the input ${EOF_LIMIT} times; a loop does not stop at <EOF>`;
      throw new LimitError(reason, this.#placeOfLast(0));
    }
    // As in JavaCC, the place is where the token starts, which is before any text of MORE rules.
    const here = `${this.input_stream.getBeginLine()}:${this.input_stream.getBeginColumn()}`;
    if (this.#emptyAt[this.curLexState] === here) {
      const reason = `Nothing matches here but ${this.jj_lexicon.names[kind]}, which is empty and would repeat for ever`;
      throw this.jj_newError(reason, this.#placeOfLast(0));
    }
    this.#emptyAt[this.curLexState] = here;
  }

  #endOffset(): number {
    const stream = this.input_stream;
    return stream.getEndOffset?.() ?? this.#counted + (this.#hasImage ? stream.getImage().length : 0);
  }

  /** The place of the last characters read, and some more. Another's stream can only tell that of the whole token. */
  #placeOfLast(length: number, more = 0): InputPlace {
    const stream = this.input_stream;
    const end = this.#endOffset();
    if (!isDirect(stream)) {
      const offset = stream.getBeginOffset?.() ?? this.#counted;
      return { line: stream.getBeginLine(), column: stream.getBeginColumn(), offset, length: end - offset };
    }
    const source = stream.jj_source;
    const start = stream.jj_position - length;
    const offset = source.offsetOf(start);
    return {
      line: source.lineAt(start),
      column: source.columnAt(start),
      offset,
      length: end + more - offset,
    };
  }

  /** The stream for input that is not one already. */
  protected jj_newStream(input: Exclude<Input, CharStream>): CharStream {
    return new SimpleCharStream(input as string | Provider);
  }

  protected jj_open(input: Input): CharStream {
    return (input as Partial<CharStream>).beginToken
      ? (input as CharStream)
      : this.jj_newStream(input as Exclude<Input, CharStream>);
  }
}
