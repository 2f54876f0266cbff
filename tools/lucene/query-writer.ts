import { type Case, REWRITES } from './cases';
import type { Random } from './random';

const words = (text: string): string[] => text.split(' ');

const PLAIN = words('a b c go Lucene search x1 42 3.14');
const ODD = [
  ...words(
    "and or not TO ANDROID NOTE a&&b & | a-b a+b c++ it's a,b a.b@c # $1 % ; = a=b a<b _ ÉCOLE Straße İSTANBUL ΟΔΟΣ ǅ 日本語",
  ),
  ...words(
    '\ud83d\ude00 a\ud801\udc00b \ud83d \ude00x a\u00a0b a\u2003b a\u2007b a\u001fb a\u000bb a\u0085b \ufeff \u0000',
  ),
];
const ESCAPES = [
  '\\ ',
  ...words(
    '\\: \\* \\? \\\\ \\" \\( \\- \\/ \\~ \\^ \\] \\A \\u0041 \\u002a \\u003F \\u0020 \\u005c \\uD83D\\uDE00 \\ud83d \\\ud801\udc00 \\\n',
  ),
];
const REGEXP = words(
  'a b Z 0 9 . . * + ? | & ~ ( ) ( ) () [ ] [^ - [a-z] [z-a] [^ab] { } {2} {1,} {1,3} {3,1} , " "a" < > <1-20> <+1-2> <a> # @ \\ \\/ \\\\ \\d \\W \ud83d\ude00 \u0661 {99999999999} <1-99999999999>',
);
const FUZZINESS = ['', '', '', ...words('0 1 2 3 10 0.5 0.8 0.25 0.6 0.99999999 1.0 2.7')];
const ODD_FUZZINESS = words('x -1 .5 1. 1f 2D 1e0 1e-1 1e10 2147483648 +1 -0 NaN Infinity 0x1p1 \\1 1\u000b');
const NUMBERS = words(
  '0 -0 1 -1 5 1.5 -2.9 .5 1,5 1,234 1.234,5 1E3 1e3 1E-3 25E-1 1E 1E400 1x NaN ∞ -∞ \u0661\u0662 2147483647 -2147483648 2147483648 9007199254740993 9223372036854775807 -9223372036854775808 9223372036854775808 16777217 0.1',
);
const SYNTAX = [
  ' ',
  ' AND ',
  ' OR ',
  ' NOT ',
  '\t',
  '\n',
  '\u3000',
  ...words('( ) [ ] { } " \\ / : ^ ~ * ? + - ! && || < > = TO \\u 1 .'),
];

/** Writes queries that are mostly valid, with the words that the case's options care about. */
export class QueryWriter {
  readonly #isStandard: boolean;

  constructor(
    private readonly random: Random,
    private readonly options: Omit<Case, 'text'>,
  ) {
    this.#isStandard = options.parser === 'standard' || options.parser === 'precedence';
  }

  query(depth = 0): string {
    const { random } = this;
    const joiner = (): string =>
      random.chance(60) ? this.#space() : ` ${random.pick(['AND', 'AND', 'OR', 'OR', '&&', '||'])} `;
    const first = this.#clause(depth);
    return first + random.several(0, random.pick([0, 1, 2, 4]), () => joiner() + this.#clause(depth));
  }

  /** A query after a few slips of the hand. */
  brokenQuery(): string {
    const { random } = this;
    let text = this.query();
    for (let slips = 1 + random.below(2); slips > 0; slips--) {
      const at = random.below(text.length + 1);
      const removed = random.pick([0, 0, 1, 1, 2, text.length]);
      text =
        text.slice(0, at) +
        (removed === 0 || random.chance(30) ? random.pick(SYNTAX) : '') +
        text.slice(at + removed);
    }
    return text;
  }

  /** Pieces of syntax in any order. */
  noise(): string {
    const { random } = this;
    return random.several(0, 7, () => (random.chance(60) ? random.pick(SYNTAX) : this.#word()));
  }

  #space(): string {
    return this.random.chance(92) ? ' ' : this.random.pick(['  ', '\t', '\n', '\r\n', '\u3000']);
  }

  #clause(depth: number): string {
    const { random } = this;
    if (random.chance(30)) return this.#word();
    const sign = random.chance(30) ? random.pick(['+', '+', '-', '-', 'NOT ', '!', '+ ', '- ', '! ']) : '';
    const field = random.chance(this.options.numericFields ? 70 : 35) ? this.#field() : null;
    const isNumeric = field !== null && Object.hasOwn(this.options.numericFields ?? {}, field);
    if (field && this.#isStandard && random.chance(15)) {
      const bound = this.#bound(isNumeric);
      return (
        sign +
        field +
        random.pick(['<', '<=', '>', '>=', ' > ']) +
        (/^[\w*]+$|^"/.test(bound) ? bound : `"${bound}"`)
      );
    }
    const head =
      sign + (field ? field + random.pick([':', ':', ':', ': ', this.#isStandard ? '=' : ' :']) : '');
    const boost = random.chance(15) ? `^${this.#boost()}` : '';
    const hasDates = this.options.dateResolution ?? this.options.dateResolutions;
    if (random.chance(hasDates || isNumeric ? 60 : 12)) {
      const bounds = `${this.#bound(isNumeric)} TO ${this.#bound(isNumeric)}`;
      return head + random.pick(['[', '{', '[ ']) + bounds + random.pick([']', '}', ' ]']) + boost;
    }
    if (isNumeric && random.chance(80)) return `${head}"${this.#number()}"${boost}`;
    if (depth < 3 && random.chance(22)) return `${head}(${this.query(depth + 1)})${boost}`;
    const tilde = random.chance(25) ? `~${random.pick(random.chance(85) ? FUZZINESS : ODD_FUZZINESS)}` : '';
    return head + this.#term() + (random.chance(85) ? tilde + boost : boost + tilde);
  }

  #field(): string {
    const { random, options } = this;
    if (options.numericFields && random.chance(85)) return random.pick(Object.keys(options.numericFields));
    if (options.parser === 'extendable' && random.chance(70)) {
      return `${random.pick(['', 'title', 'a'])}\\${options.delimiter ?? ':'}${random.pick(['ext', 'ext', 'other'])}`;
    }
    return random.chance(85) ? random.pick(['f', 'title', 'body', 'date', '*', 'constructor']) : this.#word();
  }

  #term(): string {
    const { random } = this;
    const kind = random.below(100);
    if (kind < 35) return this.#word();
    if (kind < 65)
      return `"${random.several(random.chance(5) ? 0 : 1, 4, () => (random.chance(3) ? '*' : this.#word()), ' ')}"`;
    if (kind < 75) return `${this.#word()}*`;
    if (kind < 86)
      return this.#word() + random.several(1, 3, () => random.pick(['*', '?', '?', this.#word()]));
    if (kind < 90) return random.pick(['*', '*', '?', `*${this.#word()}`, '**']);
    return `/${random.chance(40) ? random.pick(['a.*', '[A-Z]+', 'go(ing)?', 'a\\/b']) : random.several(0, 5, () => random.pick(REGEXP))}/`;
  }

  #word(): string {
    const { random } = this;
    if (this.options.analyzer === 'rewriting' && random.chance(55))
      return random.pick(['the', ...Object.keys(REWRITES)]);
    const kind = random.below(1000);
    if (kind < 780) return random.pick(PLAIN);
    if (kind < 890) return random.pick(ODD);
    // The default analyser cuts a long word.
    if (kind < 892)
      return 'w'.repeat(252 + random.below(5)) + random.pick(['', 'xyz', '\ud83d\ude00\ud83d\ude00']);
    return random.several(1, 3, () => random.pick(random.chance(60) ? ESCAPES : PLAIN));
  }

  /** In this stretch Java 17 can print a last digit wrongly, which is a documented difference. */
  #boost(): string {
    const boost = this.#anyBoost();
    return Number(boost) > 1e24 && Number(boost) < 1e28 ? this.#boost() : boost;
  }

  #anyBoost(): string {
    const { random } = this;
    if (random.chance(50)) return random.pick(['0', '1', '2', '0.5', '10', '1.50', '007']);
    if (random.chance(20)) return String(2n ** BigInt(random.below(130)));
    if (random.chance(30))
      return `0.${'0'.repeat(random.below(random.pick([5, 50])))}${random.digits(1, 10)}`;
    return random.digits(1, random.pick([3, 10, 40])) + (random.chance(50) ? `.${random.digits(1, 9)}` : '');
  }

  #number(): string {
    const { random } = this;
    if (random.chance(60)) return random.pick(NUMBERS);
    const fraction = random.chance(50) ? random.pick(['.', ',']) + random.digits(1, 8) : '';
    return (
      random.pick(['', '', '', '-', '-', '\u2212', '\u200e-']) +
      random.digits(1, random.pick([3, 10, 22])) +
      fraction
    );
  }

  #bound(isNumeric: boolean): string {
    const { random, options } = this;
    if (random.chance(15)) return random.pick(['*', '*', '*', '\\*', '"*"', '""']);
    if (isNumeric) return this.#number();
    if ((options.dateResolution ?? options.dateResolutions) && random.chance(80)) return this.#date();
    if (random.chance(20)) return `"${this.#word()} ${this.#word()}"`;
    return random.chance(20)
      ? random.pick(['-1', '12:30', '1/2/2020', 'a*', '"a', '"a"b"', '(x)'])
      : this.#word();
  }

  #date(): string {
    const { random, options } = this;
    const upTo = (most: number): string =>
      random.chance(92)
        ? String(1 + random.below(most)).padStart(random.below(3), '0')
        : random.pick(['0', '13', '32', '-1', '1E1', '\u0662']);
    // What two digits mean moves with the years, so they keep clear of the turning point.
    const years = [
      1970 + random.below(67),
      1970 + random.below(67),
      random.pick(words('00 07 24 85 99')),
      random.pick(words('0 5 -44 800 1500 1582 1850 2100 12345')),
    ];
    const parts: Record<string, string> = { y: String(random.pick(years)), M: upTo(12), d: upTo(31) };
    const form = DATE_FORMS[random.chance(90) ? (options.locale ?? 'en-US') : 'de-DE'];
    const date = form.replace(/[yMd]/g, (letter) => parts[letter]) + (random.chance(5) ? 'T12' : '');
    return date.includes(' ') || random.chance(10) ? `"${date}"` : date;
  }
}

export const DATE_FORMS: Record<string, string> = {
  'en-US': 'M/d/y',
  'en-GB': 'd/M/y',
  'de-DE': 'd.M.y',
  'fr-FR': 'd/M/y',
  'nl-NL': 'd-M-y',
  'ja-JP': 'y/M/d',
  'ko-KR': 'y. M. d.',
  'sv-SE': 'y-M-d',
  'bg-BG': 'd.M.y г.',
  'he-IL': 'd.M.y',
};
