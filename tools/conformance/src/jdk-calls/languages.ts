// Random texts in the JDK's little languages. Some have a slip.
import type { Dice } from '../generate/dice';

export const words = (text: TemplateStringsArray): string[] => text.raw[0].trim().split(/\s+/);

const CHARACTERS = words`a a a b b A B 1 , - . . \d \w \s \W \S \D \. \n \r \t \x61 \0141 \cJ \h \v \R \Qa.\E \x{1F600}`;
const CLASSES = words`[ab] [^a] [a-c] [^\s,] [a-z&&[^b]] [a[0-9]] []a] [a-] [\w&&\D] [^a[b]] [A-Z] [à-ÿ] é K 😀 \p{L} \p{Lu}
  \P{Alpha} \p{Punct} \p{Lower} \p{IsLatin} \p{InGreek} \p{javaLowerCase} \pN \p{IsAlphabetic} \p{XDigit} \p{Graph}`;
const ANCHORS = words`^ $ \b \B \A \z \Z \G \1 \1 \2 \k<n> (?i) (?m) (?s) (?x) (?iu) (?U) (?d) (?-i)`;
const OPENINGS = words`( ( ( ( ( (?: (?: (?<n> (?= (?! (?> (?i: (?<= (?<!`;
const QUANTIFIERS = words`* * + + ? ? {2} {0,2} {1,} {0,1} {1,3} {0}`;

export function slip(dice: Dice, text: string, marks: string): string {
  if (!dice.percent(8)) return text;
  const at = dice.below(text.length + 1);
  return text.slice(0, at) + (dice.percent(60) ? dice.pick(marks) + text.slice(at) : text.slice(at + 1));
}

function alternatives(dice: Dice, depth: number): string {
  const term = (): string =>
    dice.oneOf(
      [8, () => dice.pick(CHARACTERS)],
      [2, () => dice.pick(CLASSES)],
      [2, () => dice.pick(ANCHORS)],
      [depth * 3, () => `${dice.pick(OPENINGS)}${alternatives(dice, depth - 1)})`],
    ) + (dice.percent(45) ? dice.pick(QUANTIFIERS) + dice.pick(['', '', '', '', '?', '+']) : '');
  const branch = (): string => dice.several(dice.percent(10) ? 0 : 1, depth + 1, term).join('');
  return dice.several(1, dice.percent(35) ? 3 : 1, branch).join('|');
}

export const regex = (dice: Dice): string => slip(dice, alternatives(dice, dice.below(3)), '()[]{}*?\\| #');

/** Text for a regular expression to search. */
export const haystack = (dice: Dice): string =>
  dice
    .several(0, 7, () => dice.pick(dice.percent(75) ? 'aaabb' : [...'AB1, \n\r._éÉk😀\u0301', '\r\n']))
    .join('');

export const replacement = (dice: Dice): string =>
  dice
    .several(0, 2, () =>
      dice.pick(['x', '-', '<$0>', '[$1]', '$2', '$10', '${n}', '\\$', '$', '\\', '${', '${}', '${1}']),
    )
    .join('');

export function format(dice: Dice): string {
  const sometimes = (chance: number, choices: string[]): string =>
    dice.percent(chance) ? dice.pick(choices) : '';
  const specifier = (): string =>
    `%${sometimes(15, words`1$ 2$ 1$ 0$ <`)}${sometimes(35, [...'-#+ 0,('])}${sometimes(10, [...'-#+ 0,('])}` +
    `${sometimes(45, words`1 6 12`)}${sometimes(30, words`.0 .1 .3 .10 .20`)}${dice.percent(12) ? dice.pick('ttT') + dice.pick('HIklMSLNpzZsQBbAaCYyjmdeRTrDFcq') : dice.pick('sssdddfffeegxxXoSbBcChEGn%')}`;
  return slip(dice, dice.several(1, dice.percent(25) ? 2 : 1, specifier).join('|'), '%.q$');
}

export function decimalPattern(dice: Dice): string {
  const number =
    dice.pick(['0', '#', '#,##0', '000', '#,#00', '##,##', '', '0,0']) +
    dice.pick(['', '', '.', '.0', '.00', '.#', '.###', '.0##']) +
    dice.pick(['', '', '', '', 'E0', 'E00']);
  const affix = (): string =>
    dice.percent(25) ? dice.pick(['%', '$', "'#'", "''", '-', ' x', '\u2030', '\u00a4']) : '';
  // Java cannot write out the empty pattern.
  return slip(dice, affix() + number + affix() + (dice.percent(15) ? ';(#)' : ''), "#0.,;'") || '#';
}

export function numeral(dice: Dice): string {
  const digits = (): string => dice.several(1, dice.pick([1, 2, 3, 10, 20]), () => dice.below(10)).join('');
  const edges = words`0 127 128 32768 2147483647 2147483648 4294967295 4294967296 9223372036854775807 9223372036854775808
    18446744073709551615 18446744073709551616 0x1F #ff 010 ff Z NaN Infinity 0x1.8p1 1f 1d .5 5. 1e400 1e-400 ٣ true`;
  const size = dice.oneOf(
    [4, digits],
    [3, () => dice.pick(edges)],
    [3, () => `${digits()}.${digits()}${dice.percent(30) ? `e${dice.between(-30, 30)}` : ''}`],
  );
  return slip(dice, dice.pick(['', '', '', '-', '-', '+']) + size, ' -._x');
}
