import { REGEX_FLAG_LETTERS, RegexScanner } from './jdk-regex-scanner';
import { regexLiteral } from './jdk-regex-sets';

/**
 * Rewrites a Java pattern for a JavaScript RegExp with the `u` flag. Java's flags are compiled into the
 * source, as they can change midway. Group n is named `gn`, since atomic groups need captures of their own.
 */
export class RegexTranslator extends RegexScanner {
  groupCount = 0;
  readonly groupNumbers = new Map<string, number>();
  /** Only JavaScript's `i` flag can make a back reference ignore case. */
  needsCaseFlag = false;
  private hasCaseSensitivePart = false;
  private atomicCount = 0;
  private lookbehindDepth = 0;

  translate(): string {
    const source = this.alternatives();
    if (this.at < this.text.length) this.fail("Unmatched closing ')'");
    if (this.needsCaseFlag && this.hasCaseSensitivePart) {
      this.fail(
        'A back reference that ignores case in only a part of the pattern cannot be translated to JavaScript',
        -1,
      );
    }
    // A reference to a group that does not exist never matches.
    return source.replace(/\\k<g(\d+)>/g, (all, group) => (Number(group) > this.groupCount ? '[]' : all));
  }

  private alternatives(): string {
    let source = '';
    for (this.skipComments(); this.at < this.text.length && this.text[this.at] !== ')'; this.skipComments()) {
      const atom = this.take(/\|/y) ? '|' : this.atom();
      source += atom === '|' || atom === '' ? atom : this.repeated(atom);
    }
    return source;
  }

  private repeated(atom: string): string {
    this.skipComments();
    const quantifier = this.take(/([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/y);
    if (!quantifier) return atom;
    const [, count, least, most, mode] = quantifier;
    if (most && Number(most) < Number(least)) this.fail('Illegal repetition range');
    return mode === '+' ? this.atomic(`(?:${atom})${count}`) : `(?:${atom})${count}${mode}`;
  }

  /** A lookahead never backtracks, and the reference consumes what it matched. */
  private atomic(source: string): string {
    if (this.lookbehindDepth > 0)
      this.fail('An atomic group in a look-behind cannot be translated to JavaScript');
    const name = `a${this.atomicCount++}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  private atom(): string {
    if (this.take(/\(/y)) return this.group();
    this.hasCaseSensitivePart ||= !this.hasFlag('i');
    if (this.take(/\[/y)) return this.characterClass();
    if (this.take(/[*+?]/y)) this.fail(`Dangling meta character '${this.text[this.at - 1]}'`);
    if (this.take(/\{(?!\d)/y)) this.fail('Illegal repetition', this.at);
    if (this.take(/(?=\{\d+(,\d*)?\})/y)) return '(?:)';
    if (this.take(/\{\d+(,\d*)?/y)) this.fail('Unclosed counted closure', this.at);
    const special = this.take(/[.^$]|\\[AZzbBR]/y);
    if (special) return this.special(special[0]);
    if (this.take(/\\(?=[1-9k])/y)) return this.backReference();
    const character = this.character();
    if (typeof character === 'string') return `[${character}]`;
    return this.hasFlag('i') ? `[${this.range(character, character)}]` : regexLiteral(character);
  }

  private special(symbol: string): string {
    const isUnix = this.hasFlag('d');
    const terminators = isUnix ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
    const outsideCrLf = isUnix ? '' : '(?!(?<=\\r)\\n)';
    if (symbol === '.') return this.hasFlag('s') ? '[^]' : `[^${terminators}]`;
    if (symbol === '^' && this.hasFlag('m')) return `(?<![^${terminators}])${outsideCrLf}(?!$)`;
    if (symbol === '$' && this.hasFlag('m')) return `(?![^${terminators}])${outsideCrLf}`;
    if (symbol === '^' || symbol === '\\A') return '^';
    if (symbol === '$' || symbol === '\\Z')
      return `(?=(?:${isUnix ? '' : '\\r\\n|'}[${terminators}])?$)${outsideCrLf}`;
    if (symbol === '\\z') return '$';
    if (symbol === '\\R') return '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])';
    // Unlike \w, a word boundary knows the letters of every script.
    const word = '[\\p{L}\\p{Nd}\\p{Mn}_]';
    return `(?${symbol === '\\b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  }

  private backReference(): string {
    this.needsCaseFlag ||= this.hasFlag('i');
    if (this.take(/k/y)) {
      const [, name] =
        this.take(/<([a-z][a-z\d]*)>/iy) ??
        this.fail("\\k is not followed by '<' for named capturing group", this.at);
      return `\\k<g${this.groupNumbers.get(name) ?? this.fail(`named capturing group <${name}> does not exist`)}>`;
    }
    // Further digits belong to the number only while such a group exists.
    let group = this.text[this.at++];
    while (/\d/.test(this.text.charAt(this.at)) && Number(group + this.text[this.at]) <= this.groupCount) {
      group += this.text[this.at++];
    }
    return `\\k<g${group}>`;
  }

  private group(): string {
    const outerFlags = this.flags;
    const opening = this.groupOpening();
    if (opening === undefined) return '';
    const behind = opening === '?<=' || opening === '?<!' ? 1 : 0;
    this.lookbehindDepth += behind;
    const body = this.alternatives();
    this.lookbehindDepth -= behind;
    if (!this.take(/\)/y)) this.fail('Unclosed group', this.at);
    this.flags = outerFlags;
    return opening === '?>' ? this.atomic(body) : `(${opening}${body})`;
  }

  /** Undefined for a group such as `(?i)`, which only sets flags for the rest of the enclosing one. */
  private groupOpening(): string | undefined {
    const uncaptured = this.take(/\?(?:[:=!>]|<[=!])/y);
    if (uncaptured) return uncaptured[0];
    const named = this.take(/\?<([a-z][a-z\d]*)>/iy);
    if (named) {
      if (this.groupNumbers.has(named[1]))
        this.fail(`Named capturing group <${named[1]}> is already defined`);
      this.groupNumbers.set(named[1], this.groupCount + 1);
    }
    const inline = !named && this.take(/\?([dixmsuU]*)(?:-([dixmsuU]*))?/y);
    if (!inline) return `?<g${++this.groupCount}>`;
    for (const letter of inline[1]) this.flags |= 1 << REGEX_FLAG_LETTERS.indexOf(letter);
    for (const letter of inline[2] ?? '') this.flags &= ~(1 << REGEX_FLAG_LETTERS.indexOf(letter));
    if (this.take(/\)/y)) return undefined;
    return this.take(/:/y) ? '?:' : this.fail('Unknown inline modifier', this.at);
  }
}
