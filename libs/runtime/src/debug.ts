// The base classes of a parser that is generated with DEBUG_PARSER, DEBUG_LOOKAHEAD or DEBUG_TOKEN_MANAGER.
// They print in JavaCC's format.
import { type AbstractCharStream, isDirect } from '@jjlab/charstream';
import { observeMatches } from './observe-matches';
import { Parser, type Scan } from './parser';
import { prospectsOf } from './prospects';
import type { Token } from './token';
import { type TextInput, TokenManager, type TokenSource } from './token-manager';

declare const console: { log(line: string): void };

const JAVA_ESCAPES: Record<string, string> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' };

function escapeAsJava(text: string): string {
  return text.replace(/[^ -~]|["'\\]/g, (char) => {
    if ('"\'\\'.includes(char)) return `\\${char}`;
    return `\\${JAVA_ESCAPES[char] ?? `u${char.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  });
}

export abstract class DebugParser<Source extends TokenSource = TokenSource, Input = TextInput> extends Parser<
  Source,
  Input
> {
  private jj_enabled = true;
  private jj_indent = 0;
  private jj_matching = false;

  protected abstract jj_imageOf(kind: number): string;

  override enable_tracing(): void {
    this.jj_enabled = true;
  }

  override disable_tracing(): void {
    this.jj_enabled = false;
  }

  override trace_enabled(): boolean {
    return this.jj_enabled;
  }

  override getNextToken(): Token {
    const remark = this.jj_matching ? '' : ' (in getNextToken)';
    this.jj_matching = false;
    const token = super.getNextToken();
    this.jj_say(`Consumed token: ${this.jj_show(token)}${remark}`);
    return token;
  }

  protected override jj_consume_token(kind: number): Token {
    this.jj_matching = this.jj_peek() === kind;
    return super.jj_consume_token(kind);
  }

  protected jj_print(line: string): void {
    console.log(line);
  }

  protected jj_debugCall(name: string): void {
    this.jj_say(`Call:\t${name}`);
    this.jj_indent++;
  }

  protected jj_debugReturn(name: string): void {
    this.jj_indent--;
    this.jj_say(`Return: ${name}`);
  }

  protected jj_debugVisit(from: Token, kind: number): Scan {
    const token = from.next ?? this.jj_fetch(from);
    this.jj_say(`Visited token: ${this.jj_show(token)}; Expected token: <${this.jj_imageOf(kind)}>`);
    return this.jj_scan(from, kind);
  }

  /** JavaCC prints no return from a scan that reaches its limit, and indents all that follows too far. */
  protected jj_debugScan(name: string, scan: (from: Token) => Scan, from: Token): Scan {
    this.jj_debugCall(`${name}(LOOKING AHEAD...)`);
    let result: Scan = null;
    try {
      return (result = scan.call(this, from));
    } finally {
      this.jj_debugReturn(`${name}(LOOKAHEAD ${result === null ? 'FAILED' : 'SUCCEEDED'})`);
    }
  }

  private jj_say(line: string): void {
    if (this.jj_enabled) this.jj_print('  '.repeat(this.jj_indent) + line);
  }

  private jj_show({ kind, image, beginLine, beginColumn }: Token): string {
    const name = this.jj_imageOf(kind);
    const text = kind === 0 || name === `"${image}"` ? '' : `: "${escapeAsJava(String(image))}"`;
    return `<${name}${text} at line ${beginLine} column ${beginColumn}>`;
  }
}

export abstract class DebugTokenManager<Input = TextInput> extends TokenManager<Input> {
  constructor(input: Input, lexState?: number) {
    super(input, lexState);
    observeMatches(this, (kind, length) => this.jj_printMatch(kind, length));
  }

  protected abstract jj_imageOf(kind: number): string;

  protected jj_print(line: string): void {
    console.log(line);
  }

  private jj_printMatch(kind: number, length: number): void {
    const stream = this.input_stream;
    if (isDirect(stream)) this.jj_printCharacters(stream, kind, stream.jj_position - length);
    if (kind === 0) {
      this.jj_print('Returning the <EOF> token.\n');
    } else if (kind > 0) {
      const text = escapeAsJava(stream.getSuffix(length));
      this.jj_print(`****** FOUND A ${this.jj_imageOf(kind)} MATCH (${text}) ******\n`);
    }
  }

  private jj_printCharacters(
    { jj_source: source, jj_position: position }: AbstractCharStream,
    found: number,
    start: number,
  ): void {
    const { automaton, stateNames } = this.jj_lexicon;
    const state = stateNames.length > 1 ? `<${stateNames[this.curLexState]}>` : '';
    let at = start;
    for (const { length, matched, possible } of prospectsOf(
      automaton,
      this.curLexState,
      source.text,
      start,
    )) {
      if (length === 0) continue;
      const char = `${escapeAsJava(source.text[at])} (${source.text.charCodeAt(at)})`;
      this.jj_print(
        `${state}Current character : ${char} at line ${source.lineAt(at)} column ${source.columnAt(at)}`,
      );
      at++;
      if (matched.length > 0) {
        const image = this.jj_imageOf(matched[0]);
        this.jj_print(`   Currently matched the first ${length} characters as a ${image} token.`);
      }
      if (possible.length > 0) {
        const images = possible.map((kind) => this.jj_imageOf(kind));
        this.jj_print(`   Possible kinds of longer matches : { ${images.join(', ')} }`);
      }
    }
    if (found > 0 && at > position)
      this.jj_print(`   Putting back ${at - position} characters into the input stream.`);
  }
}
