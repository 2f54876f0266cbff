import { regexEscapeSet, regexPropertySet, regexRange, type RegexSet } from './jdk-regex-sets';

/** The letters of inline flags, each at the position of its bit among Pattern's constants. */
export const REGEX_FLAG_LETTERS = 'dixm-su-U';

export class RegexFault extends Error {
  readonly index: number;

  constructor(description: string, index: number) {
    super(description);
    this.index = index;
  }
}

/** Reads the parts of a Java pattern that stand for one character: literals, escapes and classes. */
export class RegexScanner {
  protected readonly text: string;
  flags: number;
  /** Whether Java reads whole code points for some set. It then starts no match in the middle of a surrogate pair. */
  isWide: boolean;
  protected at = 0;

  constructor(pattern: string, flags: number) {
    // Quoted characters become escapes, so that nothing else needs to know about \Q and \E. Java counts in this text too.
    this.text = pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (all, quoted?: string) =>
      quoted === undefined ? all : quoted.replace(/[^a-zA-Z\d\x80-\uffff]/g, '\\$&').replace(/^\d/, '\\x3$&'),
    );
    this.flags = flags;
    this.isWide = /[\ud800-\udfff]/.test(pattern);
  }

  protected hasFlag(letter: string): boolean {
    return ((this.flags >> REGEX_FLAG_LETTERS.indexOf(letter)) & 1) === 1;
  }

  protected fail(description: string, index = this.at - 1): never {
    throw new RegexFault(
      description,
      index - (this.text.slice(0, index + 1).match(/[^\0-\uffff]/gu)?.length ?? 0),
    );
  }

  /** Consumes a match of `sticky` at the current position, if there is one. */
  protected take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at += match[0].length;
    return match;
  }

  protected skipComments(): void {
    if (this.hasFlag('x')) this.take(/(?:[ \t-\r]|#.*)*/y);
  }

  protected foldsUpTo(): number {
    return !this.hasFlag('i') ? -1 : this.hasFlag('u') ? 0x1ffff : 0x7f;
  }

  protected range(from: number, to: number): RegexSet {
    return regexRange(from, to, this.foldsUpTo());
  }

  /** A code point, or the set of an escape such as `\d`. */
  protected character(): number | RegexSet {
    const isEscaped = this.take(/\\/y);
    const c = this.take(/[^]/uy)?.[0] ?? this.fail('Unexpected internal error', this.at);
    if (!isEscaped || !/[a-zA-Z\d]/.test(c)) return c.codePointAt(0) ?? 0;
    if ('tnrfae'.includes(c)) return '\t\n\r\f\x07\x1b'.charCodeAt('tnrfae'.indexOf(c));
    if (c === '0') return this.digits(/[0-3][0-7]{2}|[0-7]{1,2}/y, 1, 8, 'octal');
    if (c === 'x') return this.hexadecimalEscape();
    if (c === 'u') return this.unicodeEscape();
    if (c === 'c')
      return (this.take(/[^]/y) ?? this.fail('Illegal control escape sequence'))[0].charCodeAt(0) ^ 64;
    if (c === 'p' || c === 'P') return this.property(c === 'P');
    if (c === 'N' && this.text[this.at] !== '{') this.fail('Illegal character name escape sequence', this.at);
    if ('XN'.includes(c)) this.fail(`\\${c} is not supported`);
    return regexEscapeSet(c, this.hasFlag('U')) ?? this.fail('Illegal/unsupported escape sequence');
  }

  /** The rest of a class after its `[`, as an expression that matches one character. */
  protected characterClass(): string {
    const isNegated = this.take(/\^/y);
    const operands = [this.classUnion(true)];
    while (this.take(/&&/y)) operands.push(this.classUnion(false));
    this.at++;
    const present = operands.filter((operand) => operand !== '[]');
    if (present.length === 0) this.fail('Bad class syntax');
    if (present.length === 1 && present[0].startsWith('['))
      return isNegated ? `[^${present[0].slice(1)}` : present[0];
    return `(?:(?${isNegated ? '!' : '='}${present.map((operand) => `(?=${operand})`).join('')})[^])`;
  }

  /** JavaScript classes do not nest, so nested and negated members become alternatives in a lookahead. */
  private classUnion(isFirst: boolean): string {
    let plain = '';
    const nested: string[] = [];
    for (; ; isFirst = false) {
      this.skipComments();
      if (this.at >= this.text.length) this.fail('Unclosed character class');
      if (this.text.startsWith('&&', this.at) || (this.text[this.at] === ']' && !isFirst)) break;
      if (this.take(/\[/y)) {
        nested.push(this.characterClass());
        continue;
      }
      const member = this.classMember();
      if (member.startsWith('^')) nested.push(`[${member}]`);
      else plain += member;
    }
    return nested.length === 0 ? `[${plain}]` : `(?:(?=[${plain}]|${nested.join('|')})[^])`;
  }

  private classMember(): RegexSet {
    const from = this.character();
    if (typeof from === 'string') return from;
    if (!this.take(/-(?![[\]])/y)) return this.range(from, from);
    if (this.at === this.text.length) this.fail('Illegal character range', this.at);
    const to = this.character();
    this.isWide ||= this.hasFlag('i');
    return typeof to === 'string' || to < from ? this.fail('Illegal character range') : this.range(from, to);
  }

  private digits(sticky: RegExp, least: number, radix: number, kind: string): number {
    const digits = this.take(sticky)?.[0] ?? '';
    return digits.length < least
      ? this.fail(`Illegal ${kind} escape sequence`, this.at)
      : parseInt(digits, radix);
  }

  private hexadecimalEscape(): number {
    if (!this.take(/\{(?=[\da-f])/iy)) return this.digits(/[\da-f]{1,2}/iy, 2, 16, 'hexadecimal');
    let point = 0;
    for (let digit; (digit = this.take(/[\da-f]/iy));) {
      point = 16 * point + parseInt(digit[0], 16);
      if (point > 0x10ffff) this.fail('Hexadecimal codepoint is too big');
    }
    return this.take(/\}/y) ? point : this.fail('Unclosed hexadecimal escape sequence', this.at);
  }

  private unicodeEscape(): number {
    const unit = this.digits(/[\da-f]{1,4}/iy, 4, 16, 'Unicode');
    const low = unit >> 10 === 0x36 && this.take(/\\u([dD][c-fC-F][\da-fA-F]{2})/y);
    return low ? 0x10000 + ((unit & 0x3ff) << 10) + (parseInt(low[1], 16) & 0x3ff) : unit;
  }

  private property(isNegated: boolean): RegexSet {
    const match =
      this.take(/\{([^}]*)\}|([^{])/y) ?? this.fail('Unclosed character family', this.text.length);
    const name = match[1] ?? match[2];
    const set = regexPropertySet(name, this.hasFlag('U'), this.hasFlag('i'));
    if (name === '') this.fail('Empty character family');
    if (set === undefined) this.fail(`Unknown character property name {${name}}`);
    return isNegated ? `^${set}` : set;
  }
}
