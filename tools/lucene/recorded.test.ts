import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { disagreements } from './cases';

const answered = readFileSync(new URL('recorded.jsonl', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line));

it.each(['classic', 'multiField', 'extendable', 'standard', 'precedence', 'escape', 'extensionField'])(
  'gives the answers that Lucene 8.7 gave: %s',
  (parser) => {
    const cases = answered.filter(([it]) => it.parser === parser);
    expect(cases).not.toEqual([]);
    expect(disagreements(cases)).toEqual([]);
  },
);

it('notices another text, another column and another verdict', () => {
  const wrong = [
    [
      { parser: 'classic', text: 'a' },
      { text: 'f:b', shape: 'Term' },
    ],
    [
      { parser: 'classic', text: 'a )' },
      { refused: true, column: 1 },
    ],
    [{ parser: 'classic', text: 'a' }, { refused: true }],
  ];
  expect(disagreements(wrong)).toHaveLength(3);
});
