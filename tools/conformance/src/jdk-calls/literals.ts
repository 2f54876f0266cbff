// Java expressions for the values that never change.
import type { Dice } from '../generate/dice';
import {
  choicePattern,
  dateText,
  legacyPattern,
  messagePattern,
  millis,
  modernPattern,
  ZONES,
} from './dates';
import { textForFiles } from './file-languages';
import { decimalPattern, format, haystack, numeral, regex, replacement, slip } from './languages';

/** What a value is for. */
export interface Use {
  /** Of the member that takes it. */
  signature: string;
  parameter: string;
  isSmall: boolean;
}

const INTS = [-1, -2, 7, 10, 16, 31, 32, 36, 37, 63, 64, 65, 100, -100];
const HUGE_INTS = [128, 255, -129, 1000, 65535, 65536, 0x1f600, 0x10ffff, 0x110000, 2 ** 31 - 1, -(2 ** 31)];
const LONGS = ['Long.MAX_VALUE', 'Long.MIN_VALUE', '4294967296L', '-2147483649L', '9007199254740993L'];
const FLOATING = ['NaN', 'MAX_VALUE', 'MIN_VALUE', 'MIN_NORMAL', 'POSITIVE_INFINITY', 'NEGATIVE_INFINITY'];
const FRACTIONS = [
  '0',
  '-0',
  '1',
  '-1',
  '0.5',
  '-0.5',
  '1.5',
  '2.5',
  '0.1',
  '0.125',
  '1.005',
  '1e7',
  '0.001',
  '1e-4',
  '1234.5678',
  '999.9996',
  '3e9',
  '1e19',
  '2e23',
];
const CHARACTERS =
  'aabzAZ019 _$,.\n\t\0\x1f\x7f\x85\xa0éÉßÿµİıǅΣςᾀ٣Ａ½Ⅷ²中\u0301\u2028\u200b\ud83d\ude00\uffff';
const TEXTS = [
  '',
  '',
  'a',
  'b',
  'ab',
  'abc',
  'ABC',
  'a,b,,c,',
  ' a b ',
  'a\nb\r\nc\r',
  'Straße',
  'İΣ ΑΣ',
  'a😀b',
  '\ud83d',
  '\ude00\ud83d',
  '\u2003x\0',
  'null',
  ',',
];

export function quoted(text: string, quote = '"'): string {
  const escape = (char: string): string => {
    const code = char.charCodeAt(0);
    if (code >= 0x20 && code < 0x7f) return `\\${char}`;
    return code < 0x20
      ? `\\${code.toString(8).padStart(3, '0')}`
      : `\\u${code.toString(16).padStart(4, '0')}`;
  };
  return quote + text.replace(/[^ -~]|["'\\]/g, escape) + quote;
}

const DATED =
  /^(\w*Calendar|(java\.sql\.)?Date|Time|Timestamp|TimeZone|Local(Date|Time)\w*|\w+DateTime|Instant|Duration|Period|Year\w*|Month|DayOfWeek|Zone\w+|Temporal\w*|Chrono\w+|\w*DateFormat|DateTimeFormatter\w*)\./;

function int(dice: Dice, { signature, parameter, isSmall }: Use): number {
  if (parameter === 'flags') return dice.pick([0, 1, 2, 4, 8, 16, 32, 66, 256, 258, 10]);
  if (DATED.test(signature)) {
    if (parameter === 'field')
      return signature.includes('.roll(') ? dice.pick([1, 2, 5, 6, 7, 10, 11, 12]) : dice.below(15);
    if (/year$/i.test(parameter))
      return (
        dice.pick([2024, 2021, 2000, 1999, 1970]) -
        (/^(java.sql.)?Date\.|^Timestamp/.test(signature) ? 1900 : 0)
      );
    return dice.percent(85)
      ? dice.between(0, 12)
      : dice.pick([-1, -13, 24, 28, 29, 30, 31, 59, 60, 366, 1000]);
  }
  if (parameter === 'radix' && dice.percent(80)) return dice.pick([2, 8, 10, 16, 36]);
  if (/^(c|codePoint)$/.test(parameter) && dice.percent(75)) return dice.pick(CHARACTERS).charCodeAt(0);
  return dice.oneOf(
    [
      /^(Math|Integer|Long)\./.test(signature) ? 3 : 16,
      () => dice.pick([0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 5, -1]),
    ],
    [2, () => dice.pick(INTS)],
    [isSmall ? 0 : 2, () => dice.pick(HUGE_INTS)],
    [isSmall ? 0 : 1, () => dice.below(2 ** 32) | 0],
  );
}

function long(dice: Dice, use: Use): string {
  if (DATED.test(use.signature))
    return `${use.parameter === 'millis' && dice.percent(90) ? millis(dice) : int(dice, use)}L`;
  if (use.isSmall || dice.percent(65)) return `${int(dice, use)}L`;
  return dice.percent(60)
    ? dice.pick(LONGS)
    : `${BigInt(dice.below(2 ** 32) | 0) * BigInt(dice.below(2 ** 32))}L`;
}

function floating(dice: Dice, box: 'Double' | 'Float'): string {
  const suffix = box[0].toLowerCase();
  const range = box === 'Float' || dice.percent(80) ? 28 : 290;
  return dice.oneOf(
    [5, () => dice.pick(FRACTIONS) + suffix],
    [2, () => `${box}.${dice.pick(FLOATING)}`],
    [2, () => `${dice.between(-99999, 99999)}e${dice.between(-6, 0)}${suffix}`],
    [2, () => `${dice.below(2 ** 32)}.${dice.below(2 ** 32)}e${dice.between(-range, range)}${suffix}`],
  );
}

function text(dice: Dice, { signature, parameter }: Use): string {
  if (parameter === 'regex' && !signature.startsWith('Scanner.')) return regex(dice);
  if (parameter === 'format') return format(dice);
  const ofFiles = textForFiles(dice, signature, parameter);
  if (ofFiles !== undefined) return ofFiles;
  if (parameter === 'numeral')
    return (
      dice.pick(['', '', '', '$', '-', '(']) +
      dice.pick([numeral(dice), '1,234.5', '1.5E3', '12%', '-0', '7)'])
    );
  if (parameter === 'language') return dice.pick(['en', 'DE', 'fr', '']);
  if (parameter === 'country') return dice.pick(['', '', 'us']);
  if (parameter === 'tag') return dice.pick(['en-US', 'de', 'pt-br', 'und', 'en_US']);
  if (parameter === 'uuid')
    return slip(dice, dice.pick(['123e4567-e89b-12d3-a456-426614174000', '1-2-3-F-5']), '-g1');
  if (signature.startsWith('DecimalFormat')) return decimalPattern(dice);
  if (signature.startsWith('MessageFormat'))
    return parameter === 'pattern' ? messagePattern(dice) : dice.pick(['a1', '1, 2', 'one']);
  if (signature.startsWith('ChoiceFormat') && parameter === 'pattern') return choicePattern(dice);
  if (DATED.test(signature)) {
    if (parameter === 'pattern')
      return (signature.startsWith('Simple') ? legacyPattern : modernPattern)(dice);
    if (parameter === 'id')
      return dice.percent(70)
        ? dice.pick(ZONES)
        : dice.pick(['+02:00', 'Z', '-0530', '+1', 'GMT-3', 'Mars/Base', '+19', 'a b']);
    return dateText(dice, signature.replace(/\.\w+\(.*/, ''));
  }
  if (/^(Matcher|Pattern)\.|^String\.(matches|split|replace[AF])/.test(signature)) {
    if (parameter === 'name') return dice.pick(['n', 'm']);
    return parameter === 'replacement' ? replacement(dice) : haystack(dice);
  }
  if (/^(Big|Byte|Short|Integer|Long|Float|Double|Boolean)/.test(signature) && dice.percent(90))
    return numeral(dice);
  if (/^(Enum|RoundingMode)\./.test(signature)) return dice.pick(['RED', 'UP', 'red']);
  return dice.percent(70) ? dice.pick(TEXTS) : dice.several(1, 4, () => dice.pick(CHARACTERS)).join('');
}

const narrow = (type: string) => (dice: Dice, use: Use) => `(${type}) ${int(dice, use)}`;

/** By the simple name of the type. */
export const LITERALS: Record<string, ((dice: Dice, use: Use) => string) | undefined> = {
  boolean: (dice) => String(dice.percent(50)),
  byte: narrow('byte'),
  short: narrow('short'),
  char: (dice) => quoted(dice.pick(CHARACTERS), "'"),
  int: (dice, use) => String(int(dice, use)),
  long,
  float: (dice, { parameter }) =>
    parameter === 'loadFactor'
      ? dice.pick(['0.75f', '0.5f', '0.3f', '1f', '4f', '0f', 'Float.NaN'])
      : floating(dice, 'Float'),
  double: (dice) => floating(dice, 'Double'),
  String: (dice, use) => quoted(text(dice, use)),
};

/** The elements, keys and values of one sequence are all of one kind, so that they can be sorted. */
export const ELEMENTS = {
  integers: (dice: Dice) =>
    String(dice.percent(80) ? dice.below(6) : dice.pick(['(-1)', 16, 17, 33, 64, 100])),
  strings: (dice: Dice) => `"${dice.pick(['a', 'b', 'c', 'q', 'A', '', 'Aa', 'BB', 'abc'])}"`,
  /** They fill few buckets of a hash table. */
  colliding: (dice: Dice) => `key(${dice.below(24)})`,
  constants: (dice: Dice) => `Colour.${dice.pick(['RED', 'GREEN', 'BLUE', 'BLACK'])}`,
};
