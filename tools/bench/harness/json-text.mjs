const WORDS = 'grammar token state parser choice lookahead node stream naïve golden tree input error'.split(
  ' ',
);

/**
 * Seeded records such as an API gives: short keys, words, numbers, escapes, some nesting.
 *
 * @param {number} length about how many characters
 * @param {number} indent
 * @returns {{ text: string, values: number, tokens: number }}
 */
export function jsonText(length, indent) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const list = (most, item) => Array.from({ length: below(most + 1) }, item);
  const word = () => WORDS[below(WORDS.length)];
  const record = (id, depth) => ({
    id,
    name: `${word()} ${word()}`,
    active: below(2) === 0,
    score: (below(2_000_000) - 1_000_000) / 1000,
    note: below(3) === 0 ? null : `${list(12, word).join(' ')}${below(5) === 0 ? '\n"quoted"' : ''}`,
    tags: list(4, word),
    point: list(3, () => below(1000)),
    children: depth > 0 ? list(2, () => record(below(100_000), depth - 1)) : [],
  });
  const records = [];
  for (let size = 0; size < length; size += JSON.stringify([records.at(-1)], null, indent).length - 1)
    records.push(record(records.length, 1));
  const counts = { values: 0, tokens: 0 };
  const text = JSON.stringify(
    records,
    (_key, value) => {
      const size = value !== null && typeof value === 'object' ? Object.keys(value).length : undefined;
      counts.values++;
      // Brackets and commas, and for an object a key and a colon for each member.
      counts.tokens +=
        size === undefined ? 1 : 2 + Math.max(0, size - 1) + (Array.isArray(value) ? 0 : 2 * size);
      return value;
    },
    indent,
  );
  return { text, ...counts };
}
