import { REGEX_FLAG_LETTERS, RegexScanner } from './jdk-regex-scanner';
import { regexLiteral } from './jdk-regex-sets';
import { REGEX_UNBOUNDED, regexExtent, type RegexNode } from './jdk-regex-tree';

const REGEX_COUNTS: Record<string, [number, number] | undefined> = {
  '?': [0, 1],
  '*': [0, REGEX_UNBOUNDED],
  '+': [1, REGEX_UNBOUNDED],
};

export class RegexParser extends RegexScanner {
  groupCount = 0;
  readonly groupNumbers = new Map<string, number>();

  parse(): RegexNode {
    const tree = this.alternatives();
    if (this.at < this.text.length) this.fail("Unmatched closing ')'");
    return tree;
  }

  private alternatives(): RegexNode {
    const choices: RegexNode[] = [];
    do {
      const parts: RegexNode[] = [];
      for (this.skipComments(); !'|)'.includes(this.text.charAt(this.at)); this.skipComments()) {
        const atom = this.atom();
        if (atom) parts.push(this.repeated(atom));
      }
      choices.push({ kind: 'sequence', parts });
    } while (this.take(/\|/y));
    return choices.length > 1 ? { kind: 'choice', parts: choices } : choices[0];
  }

  private repeated(body: RegexNode): RegexNode {
    this.skipComments();
    const symbol = this.take(/[*+?{]/y)?.[0];
    if (!symbol) return body;
    const [least, most] = REGEX_COUNTS[symbol] ?? this.counts();
    this.skipComments();
    const mode = this.take(/[?+]/y)?.[0] ?? '';
    const isOptional = least === 0 && most === 1;
    const reopens = body.kind === 'group' && mode !== '+' && (isOptional || regexExtent(body).hasChoices);
    return { kind: 'repeat', body, least, most, mode, reopens };
  }

  private counts(): [number, number] {
    const counts = this.take(this.hasFlag('x') ? /\d[\d\s]*(?:,[\d\s]*)?/y : /\d+(?:,\d*)?/y);
    if (!counts) this.fail('Illegal repetition', this.at);
    if (!this.take(/\}/y)) this.fail('Unclosed counted closure', this.at);
    const [least, most = least] = counts[0]
      .replace(/\s/g, '')
      .split(',')
      .map((it) => Number(it || REGEX_UNBOUNDED));
    return most < least || most > REGEX_UNBOUNDED ? this.fail('Illegal repetition range') : [least, most];
  }

  /** Undefined for a group such as `(?i)`, which only sets flags for the rest of the enclosing one. */
  private atom(): RegexNode | undefined {
    if (this.take(/\(/y)) return this.group();
    if (this.take(/\[/y)) return this.set(this.characterClass());
    const dangling = this.take(/[*+?]/y);
    if (dangling) {
      this.skipComments();
      this.fail(`Dangling meta character '${dangling[0]}'`);
    }
    if (this.take(/(?=\{)/y)) return { kind: 'sequence', parts: [] };
    if (this.take(/\./y))
      return { kind: 'set', source: this.hasFlag('s') ? '[^]' : `[^${this.terminators()}]` };
    if (this.take(/\\[RG]/y)) return { kind: this.text[this.at - 1] === 'R' ? 'lineBreak' : 'lastEnd' };
    if (this.take(/\\b\{g/y)) this.fail('\\b{g} is not supported');
    const anchor = this.take(/[\^$]|\\[AZzbB]/y)?.[0];
    if (anchor) return { kind: 'anchor', source: this.anchor(anchor), holdsInPair: anchor === '\\B' };
    if (this.take(/\\(?=[1-9k])/y))
      return { kind: 'reference', group: this.referencedGroup(), foldsUpTo: this.foldsUpTo() };
    const character = this.character();
    if (typeof character === 'string') return this.set(`[${character}]`);
    return this.set(this.hasFlag('i') ? `[${this.range(character, character)}]` : regexLiteral(character));
  }

  private set(source: string): RegexNode {
    this.isWide ||= /\[\^[^\]]|\(\?!|\\p|\\u\{(?:\w{5}|d[89a-f]\w\w)/.test(source);
    return { kind: 'set', source };
  }

  private terminators(): string {
    return this.hasFlag('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
  }

  private anchor(symbol: string): string {
    const isUnix = this.hasFlag('d');
    const terminators = this.terminators();
    const outsideCrLf = isUnix ? '' : '(?!(?<=\\r)\\n)';
    if (symbol === '^' && this.hasFlag('m')) return `(?<![^${terminators}])${outsideCrLf}(?!$)`;
    if (symbol === '$' && this.hasFlag('m')) return `(?![^${terminators}])${outsideCrLf}`;
    if (symbol === '^' || symbol === '\\A') return '^';
    if (symbol === '$' || symbol === '\\Z')
      return `(?=(?:${isUnix ? '' : '\\r\\n|'}[${terminators}])?$)${outsideCrLf}`;
    if (symbol === '\\z') return '$';
    // Unlike \w, a word boundary knows the letters of every script, and the accents on them.
    const word = this.hasFlag('U')
      ? '[\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}]'
      : '(?:[\\p{L}\\p{Nd}_]|(?<=(?![^\\0-\\uffff])[\\p{L}\\p{Nd}]\\p{Mn}*)\\p{Mn})';
    return `(?${symbol === '\\b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  }

  private referencedGroup(): number {
    if (this.take(/k/y)) {
      if (!this.take(/</y)) this.fail("\\k is not followed by '<' for named capturing group", this.at);
      const name = this.groupName();
      return this.groupNumbers.get(name) ?? this.fail(`named capturing group <${name}> does not exist`);
    }
    // Further digits belong to the number only while such a group exists.
    let group = this.text[this.at++];
    while (/\d/.test(this.text.charAt(this.at)) && Number(group + this.text[this.at]) <= this.groupCount) {
      group += this.text[this.at++];
    }
    return Number(group);
  }

  private groupName(): string {
    const name =
      this.take(/[a-z][a-z\d]*/iy) ??
      this.fail('capturing group name does not start with a Latin letter', this.at);
    return this.take(/>/y) ? name[0] : this.fail("named capturing group is missing trailing '>'", this.at);
  }

  private group(): RegexNode | undefined {
    const outerFlags = this.flags;
    this.skipComments();
    const opening = this.take(/\?(?:[:=!>]|<[=!]?)?/y)?.[0];
    if (opening === '?' && !this.inlineFlags()) return undefined;
    const group = opening === undefined || opening === '?<' ? ++this.groupCount : 0;
    if (opening === '?<') {
      const name = this.groupName();
      if (this.groupNumbers.has(name)) this.fail(`Named capturing group <${name}> is already defined`);
      this.groupNumbers.set(name, group);
    }
    const start = this.at;
    const body = this.alternatives();
    const isNegated = opening?.endsWith('!') === true;
    let node: RegexNode = { kind: 'group', group, body };
    if (opening === '?>') node = { kind: 'atomic', body };
    if (opening === '?=' || opening === '?!') node = { kind: 'ahead', isNegated, body };
    if (opening === '?<=' || opening === '?<!') {
      const extent = regexExtent(body);
      if (!extent.isBounded) this.fail('Look-behind group does not have an obvious maximum length');
      node = {
        kind: 'behind',
        isNegated,
        body,
        extent,
        countsPoints: /[\ud800-\udfff]/.test(this.text.slice(start)),
      };
    }
    if (!this.take(/\)/y)) this.fail('Unclosed group', this.at);
    this.flags = outerFlags;
    return node;
  }

  /** Returns whether a body follows. */
  private inlineFlags(): boolean {
    if (this.take(/[$@]/y)) this.fail('Unknown group type');
    const [, on, off = ''] = this.take(/([dixmsuU]*)(?:-([dixmsuU]*))?/y) as RegExpExecArray;
    for (const letter of on.replace('U', 'Uu')) this.flags |= 1 << REGEX_FLAG_LETTERS.indexOf(letter);
    for (const letter of off.replace('U', 'Uu')) this.flags &= ~(1 << REGEX_FLAG_LETTERS.indexOf(letter));
    this.skipComments();
    return (this.take(/[:)]/y) ?? this.fail('Unknown inline modifier', this.at))[0] === ':';
  }
}
