// Texts as they are half-way through an edit, after a bad merge, or from a program that ran wild.
import fc from 'fast-check';

const WORD = /[\w$]+|"(?:[^"\\\n]|\\.)*"|\s+|[^]/g;

const STRAYS = [
  ...'(){}[]<>|#:;,.=*+?~@$&!"\'`\\\n\r\t\0\ufeff\u2028\ud800é😀',
  ...['/*', '*/', '//', '${', '\\u', '\\u00', '\\u000a', '\\u0022', '"""', '->', '::', '=>', '...'],
  ...['\n=== ', '\n--- ', '-1', '0', '99999999999999999999', '1e999', '0x', '""'],
  ...['__proto__', 'constructor', 'null', 'this', 'super', 'var', 'class', 'new', 'void', 'EOF'],
];

/** What stands before and after a piece, once for each level. */
const NESTINGS = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
  ['(', ')*'],
  ['{"a":', '}'],
  ['f(', ')'],
  ['List<', '>'],
  ['`${', '}`'],
  ['!', ''],
  ['if (true) ', ''],
  ['a -> ', ''],
  ['', '.a'],
  ['', '[]'],
  ['', ' + 1'],
  ['(', ''],
  ['{', ''],
];

/** Changes the words in place. The numbers are taken modulo what there is to choose from. */
type Edit = (words: string[], at: number, size: number, other: number) => void;

const classOf = (word: string) => [/^[A-Z]/, /^[a-z]/, /^\d/, /^"/, /^\s/].findIndex((it) => it.test(word));

/** Leaves the syntax whole more often than not, so that the later stages are reached. */
const replaceByItsLike: Edit = (words, at, _size, other) => {
  const names = words.flatMap((word, index) => (/^[\w"]/.test(word) ? [index] : []));
  const target = names.find((index) => index >= at) ?? at;
  const likes = names.filter((index) => classOf(words[index]) === classOf(words[target]));
  words[target] = words[likes[other % likes.length]] ?? '';
};

const SLIPS: Edit[] = [
  (words, at) => words.splice(at),
  (words, at) => words.splice(0, at),
  (words, at, size) => words.splice(at, size),
  (words, at, size) => words.splice(at, 0, ...words.slice(at, at + size)),
  (words, at, size, other) => words.splice(other % words.length, 0, ...words.splice(at, size)),
  (words, at, size, other) => words.splice(at, 0, ...words.slice(other % words.length).slice(0, size)),
  (words, at, _size, other) => words.splice(at, other % 2, STRAYS[(other >> 1) % STRAYS.length]),
  (words, at, size) => words.splice(at, 1, words[at].slice(0, size % words[at].length)),
  (words, at, _size, other) => {
    const to = other % words.length;
    [words[at], words[to]] = [words[to], words[at]];
  },
  ...Array<Edit>(5).fill(replaceByItsLike),
];

const excesses = (times: number): Edit[] => [
  (words, at, size) =>
    words.splice(
      at,
      0,
      words
        .slice(at, at + size)
        .join('')
        .repeat(times),
    ),
  (words, at, _size, other) => words.splice(at, 0, STRAYS[other % STRAYS.length].repeat(times)),
  (words, at, size, other) => {
    const [open, close] = NESTINGS[other % NESTINGS.length];
    const inner = words.slice(at, at + (size % 2) + 1);
    words.splice(at, inner.length, open.repeat(times) + inner.join('') + close.repeat(times));
  },
];

const anyNumber = fc.noBias(fc.nat());

function edited(text: string, edits: Edit[], most: number): fc.Arbitrary<string> {
  const original = text.match(WORD) ?? [];
  // Damage to a comment tells little.
  const comments = [...text.matchAll(/^ *\/\/.*/gm)].map(({ index, 0: { length } }) => [
    index,
    index + length,
  ]);
  let end = 0;
  const places = original.flatMap((word, index) => {
    end += word.length;
    return comments.some(([from, to]) => from < end && end <= to) ? [] : [index];
  });
  const step = fc.tuple(
    fc.noBias(fc.constantFrom(...edits)),
    anyNumber,
    fc.integer({ min: 1, max: 12 }),
    anyNumber,
  );
  return fc.array(step, { minLength: 1, maxLength: most }).map((steps) => {
    const words = [...original];
    for (const [edit, place, size, other] of steps)
      if (words.length > 0) edit(words, places[place % places.length] % words.length, size, other);
    return words.join('');
  });
}

/** Mostly with a few slips. One in eight has a very long run or a very deep nesting instead. */
export function damaged(text: string): fc.Arbitrary<string> {
  return fc.noBias(
    fc.oneof(
      { weight: 7, arbitrary: edited(text, SLIPS, 3) },
      { weight: 1, arbitrary: edited(text, [150, 1500, 15_000].flatMap(excesses), 1) },
    ),
  );
}
