import { type CharStream, type Provider, StringCharStream } from '@jjlab/charstream';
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

function linkSpecial(previous: Token | null, token: Token): Token {
  if (previous !== null) previous.next = token;
  return token;
}

/** The part of a generated token manager that is the same for every grammar. */
export abstract class TokenManager implements TokenSource {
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
  private jj_eofCount = 0;
  /** For each state, where it last matched the empty string. */
  private jj_emptyAt: string[] = [];

  constructor(input: TextInput, lexState?: number) {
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

  ReInit(input: TextInput, lexState = this.defaultLexState): void {
    this.input_stream = this.jj_open(input);
    this.jj_eofCount = 0;
    this.jj_emptyAt = [];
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
      if (this.jj_length === 0) this.jj_stopEndlessRun(kind);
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
    if (stream instanceof StringCharStream)
      return token.jj_place(stream.source, stream.tokenStart, stream.position);
    token.image = kind === 0 ? '' : stream.getImage();
    token.endLine = stream.getEndLine();
    token.endColumn = stream.getEndColumn();
    token.beginLine = token.image ? stream.getBeginLine() : token.endLine;
    token.beginColumn = token.image ? stream.getBeginColumn() : token.endColumn;
    return token;
  }

  /** Reads the longest match and gives its kind: 0 at the end of the input, and -1 if there is none. */
  protected jj_match(stream: CharStream, inToken: boolean): number {
    return stream instanceof StringCharStream
      ? this.jj_matchText(stream, inToken)
      : this.jj_matchStream(stream, inToken);
  }

  private jj_matchText(stream: StringCharStream, inToken: boolean): number {
    const { automaton } = this.jj_lexicon;
    const { classOf } = automaton;
    const { text } = stream.source;
    const start = stream.position;
    if (!inToken) stream.tokenStart = start;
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
    if (i === text.length) {
      if (stream.source.endsAtBadEscape && (i === start || automaton.canGoOn(state))) {
        throw this.jj_newError('\\u must be followed by four hex digits', this.jj_placeOf(i, i + 2));
      }
      if (i === start) return this.jj_matchEnd(inToken);
    }
    stream.position = kind === 0 ? Math.min(i + 1, text.length) : end;
    this.jj_length = stream.position - start;
    return kind === 0 ? -1 : kind;
  }

  /** As `jj_matchText`, a character at a time. */
  private jj_matchStream(stream: CharStream, inToken: boolean): number {
    const { automaton } = this.jj_lexicon;
    let char = inToken ? stream.readChar() : stream.beginToken();
    if (char < 0) return this.jj_matchEnd(inToken);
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
      char = automaton.canGoOn(state) ? stream.readChar() : -1;
    }
    this.jj_length = kind === 0 ? read : matched;
    stream.backup(read - this.jj_length);
    return kind === 0 ? -1 : kind;
  }

  private jj_matchEnd(inToken: boolean): number {
    this.jj_length = 0;
    return inToken ? -1 : 0;
  }

  /** As in JavaCC, the stream is left before the offending character, unless that is the last one. */
  protected jj_noMatch(): Error {
    const stream = this.input_stream;
    const unfinished = this.jj_length === 0;
    const text = unfinished ? stream.getImage() : stream.getSuffix(this.jj_length);
    const place = this.jj_placeOfLast(text.length);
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

  private jj_stopEndlessRun(kind: number): void {
    if (kind === 0) {
      if (++this.jj_eofCount <= EOF_LIMIT) return;
      const reason = `The parser read the end of the input ${EOF_LIMIT} times; a loop does not stop at <EOF>`;
      throw new LimitError(reason, this.jj_placeOfLast(0));
    }
    // As in JavaCC, the place is where the token starts, which is before any text of MORE rules.
    const here = `${this.input_stream.getBeginLine()}:${this.input_stream.getBeginColumn()}`;
    if (this.jj_emptyAt[this.curLexState] === here) {
      const reason = `Nothing matches here but ${this.jj_lexicon.names[kind]}, which is empty and would repeat for ever`;
      throw this.jj_newError(reason, this.jj_placeOfLast(0));
    }
    this.jj_emptyAt[this.curLexState] = here;
  }

  private jj_placeOfLast(length: number): InputPlace {
    const stream = this.input_stream;
    if (stream instanceof StringCharStream) return this.jj_placeOf(stream.position - length, stream.position);
    return { line: stream.getBeginLine(), column: stream.getBeginColumn(), offset: 0, length: 0 };
  }

  private jj_placeOf(start: number, end: number): InputPlace {
    const { source } = this.input_stream as StringCharStream;
    const offset = source.offsetOf(start);
    return {
      line: source.lineAt(start),
      column: source.columnAt(start),
      offset,
      length: source.offsetOf(end) - offset,
    };
  }

  private jj_open(input: TextInput): CharStream {
    if (typeof input === 'string') return new StringCharStream(input, this.jj_lexicon.unicodeEscapes);
    if ('beginToken' in input) return input;
    let text = '';
    for (let piece = input.read(); piece !== null; piece = input.read()) text += piece;
    return this.jj_open(text);
  }
}
