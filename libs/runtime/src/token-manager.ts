import {
  AbstractCharStream,
  type CharStream,
  isDirect,
  type Provider,
  SimpleCharStream,
} from '@jjlab/charstream';
import { DEAD } from './automaton';
import { type InputPlace, LimitError, quoteInput, TokenMgrError } from './errors';
import { type Lexicon, ROLE_MORE, ROLE_SKIP, ROLE_TOKEN, RULE_ACTS, RULE_STATE_UNIT } from './lexicon';
import { Token } from './token';

export type TextInput = string | Provider | CharStream;

/** What a parser needs of a token manager. */
export interface TokenSource {
  getNextToken(): Token;
}

/**
 * Is told of each match before its rule takes effect. `kind` is 0 at the end of the input, and -1 if nothing matches.
 * The stream stands after the `length` characters that matched, or that were tried in vain.
 */
export type MatchObserver = (kind: number, length: number) => void;

/** A loop that skips tokens and forgets about EOF is stopped after this many. */
const EOF_LIMIT = 10_000;

type MadeStream = CharStream & Partial<Pick<AbstractCharStream, 'getTabSize' | 'setTabSize'>>;

/** The part of a generated token manager that is the same for every grammar. */
export abstract class TokenManager<Input = TextInput> implements TokenSource {
  // A field that is only declared never holds undefined, so the engine can rely on its type.
  declare input_stream: CharStream;
  declare curLexState: number;
  declare defaultLexState: number;
  /** In a lexical action: the text matched so far, with that of MORE rules. */
  image = '';
  /** In a lexical action: the length of the last piece. After a lexical error: of the text that was tried. */
  lengthOfMatch = 0;
  declare protected readonly jj_lexicon: Lexicon;
  /** The length of the last piece; after a failed match, of the text that was tried. */
  #length = 0;
  /** Set it through `observeMatches`. */
  jj_observer: MatchObserver | undefined;
  /** How many characters of the token under way `image` does not hold yet. */
  #ungathered = 0;
  #eofCount = 0;
  /** For a stream that gives no offsets: that of its token, and whether it has begun one. */
  #counted = 0;
  #hasImage = false;
  /** For each kind, where it last matched the empty string. */
  #emptyAt: string[] = [];
  /** How many empty matches there have been at one offset. Actions that switch states can make them endless. */
  #idleCount = 0;
  #idleAt = 0;
  /** The last stream that it made itself. */
  #made: MadeStream | undefined;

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
    this.#eofCount = this.#idleCount = this.#counted = 0;
    this.#hasImage = false;
    this.#emptyAt = [];
    this.SwitchTo(lexState);
  }

  SwitchTo(lexState: number): void {
    if (this.jj_lexicon.stateNames[lexState] === undefined) {
      throw new TokenMgrError(`There is no lexical state ${lexState} to switch to`);
    }
    this.curLexState = lexState;
  }

  getNextToken(): Token {
    const kind = this.#match(this.input_stream, false);
    const isPlain = this.jj_lexicon.rules[kind] === ROLE_TOKEN && this.#length > 0;
    const token = isPlain ? this.jj_fillToken(kind) : this.#followRules(kind);
    this.jj_finish?.(token);
    return token;
  }

  /** Goes on from a match until a token is complete. */
  #followRules(kind: number): Token {
    let special = null as Token | null;
    // Whether `image` holds anything of the token under way.
    let gathered = false;
    for (this.#ungathered = 0; kind >= 0;) {
      const rule = this.jj_lexicon.rules[kind];
      const role = rule & ROLE_MORE;
      let token: Token | null = null;
      if (this.#length === 0) this.#stopEndlessRun(kind);
      if (role !== ROLE_SKIP && role !== ROLE_MORE) {
        token = this.jj_fillToken(kind);
        token.specialToken = special;
        if (role !== ROLE_TOKEN) {
          if (special) special.next = token;
          special = token;
        }
      }
      this.#ungathered += this.#length;
      if (rule & RULE_ACTS) {
        this.lengthOfMatch = this.#length;
        this.jj_gather(this.input_stream.getSuffix(this.#ungathered), gathered);
        this.#ungathered = 0;
        gathered = true;
        this.jj_act?.(kind, token as Token);
      }
      if (rule >= RULE_STATE_UNIT) this.curLexState = (rule >> 3) - 1;
      if (role === ROLE_TOKEN) return token as Token;
      if (role !== ROLE_MORE) {
        this.#ungathered = 0;
        gathered = false;
      }
      kind = this.#match(this.input_stream, role === ROLE_MORE);
    }
    throw this.jj_noMatch();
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

  /**
   * Reads the longest match and gives its kind: 0 at the end of the input, and -1 if there is none.
   * This is the hot loop. It takes only matches that end where the table says so, within the text at hand.
   * Unless it is observed, it passes over those that do nothing.
   */
  #match(stream: CharStream, inToken: boolean): number {
    let kind = 0;
    if (isDirect(stream)) {
      const { automaton, rules } = this.jj_lexicon;
      const { table, classOf } = automaton;
      const { text } = stream.jj_source;
      const first = automaton.startOf[this.curLexState];
      const passed = this.jj_observer ? -1 : inToken ? ROLE_MORE : ROLE_SKIP;
      let start = stream.jj_position;
      let end = start;
      let state = first;
      while (end < text.length) {
        const next = table[state + classOf[text.charCodeAt(end)]];
        if (next > 0) {
          state = next;
          end++;
          continue;
        }
        if (next < DEAD) {
          state = ~next;
          end++;
        } else if (next === 0 || end === start) break;
        kind = table[state];
        if (rules[kind] !== passed) break;
        start = end;
        state = first;
        kind = 0;
      }
      if (inToken) this.#ungathered += start - stream.jj_position;
      else stream.jj_tokenStart = start;
      stream.jj_position = kind === 0 ? start : end;
      this.#length = end - start;
      if (kind !== 0 && passed !== -1) return kind;
    }
    kind ||= this.#matchStream(stream, inToken);
    this.jj_observer?.(kind, this.#length);
    return kind;
  }

  /** Any match, a character at a time. */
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
      state = automaton.follow(state, automaton.classOf[char]);
      if (state < 0) break;
      if (automaton.table[state] !== 0) {
        kind = automaton.table[state];
        matched = read;
      }
      if (!automaton.canGoOn(state)) break;
      char = stream.readChar();
    }
    if (char < 0 && stream.fault) throw new TokenMgrError(stream.fault, this.#placeOfLast(0, 1));
    this.#length = kind === 0 ? read : matched;
    if (read === 0) return inToken ? -1 : 0;
    stream.backup(read - this.#length);
    return kind === 0 ? -1 : kind;
  }

  /** As in JavaCC, the stream is left before the offending character, unless that is the last one. */
  protected jj_noMatch(): Error {
    const stream = this.input_stream;
    const unfinished = (this.lengthOfMatch = this.#length) === 0;
    const text = unfinished ? stream.getImage() : stream.getSuffix(this.#length);
    const place = this.#placeOfLast(text.length);
    const stateName = this.jj_lexicon.stateNames[this.curLexState];
    const inState = stateName === 'DEFAULT' ? '' : ` in lexical state ${stateName}`;
    const reason = unfinished ? 'The input ends inside the token that starts with' : 'No token matches';
    const error = new TokenMgrError(`${reason} ${quoteInput(text)}${inState}`, place);
    if (stream.readChar() >= 0) stream.backup(2);
    return error;
  }

  #stopEndlessRun(kind: number): void {
    if (kind === 0) {
      if (++this.#eofCount <= EOF_LIMIT) return;
      const reason = `The parser read the end of the input ${EOF_LIMIT} times; a loop does not stop at <EOF>`;
      throw new LimitError(reason, this.#placeOfLast(0));
    }
    // As in JavaCC, the place is where the token starts, which is before any text of MORE rules.
    const here = `${this.input_stream.getBeginLine()}:${this.input_stream.getBeginColumn()}`;
    const offset = this.#endOffset();
    if (offset !== this.#idleAt) this.#idleCount = 0;
    this.#idleAt = offset;
    const isRepeated = this.#emptyAt[kind] === here && this.#emptyMatchesLoop();
    if (isRepeated || ++this.#idleCount > EOF_LIMIT) {
      const reason = `Nothing matches here but ${this.jj_lexicon.names[kind]}, which is empty and would repeat for ever`;
      throw new TokenMgrError(reason, this.#placeOfLast(0));
    }
    this.#emptyAt[kind] = here;
  }

  /** JavaCC looks for a repetition only in a state from which the empty matches, with their switches, never end. */
  #emptyMatchesLoop(): boolean {
    const { automaton, rules } = this.jj_lexicon;
    const states = new Set([this.curLexState]);
    for (const state of states) {
      const kind = automaton.table[automaton.startOf[state]];
      if (kind === 0) return false;
      if (rules[kind] >= RULE_STATE_UNIT) states.add((rules[kind] >> 3) - 1);
    }
    return true;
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
    if ((input as Partial<CharStream>).beginToken) return input as CharStream;
    const stream: MadeStream = this.jj_newStream(input as Exclude<Input, CharStream>);
    // JavaCC uses its stream again, which so keeps its tab size.
    if (this.#made?.getTabSize) stream.setTabSize?.(this.#made.getTabSize());
    return (this.#made = stream);
  }
}
