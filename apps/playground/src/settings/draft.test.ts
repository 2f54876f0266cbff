import { expect, test } from 'vitest';
import { draftOf, faultsOf, readValue, withRows } from './draft';

const rows = (...pairs) => pairs.map(([name, value]) => ({ name, value }));

test('a value is itself, or else Java', () => {
  expect([' true', '-2.5', 'null', '"a\\n"'].map(readValue)).toEqual([true, -2.5, null, 'a\n']);
  for (const java of ['1.0', '9007199254740993', '1e999', "'a'", '[1]', '{"java":"1"}', 'new A()', '"open'])
    expect(readValue(java)).toEqual({ java });
});

test('settings come back from their draft unchanged', () => {
  const settings = {
    arguments: ['true', true, { java: '1L' }],
    fields: { b: null, a: '' },
    answers: { 'f(a, b)': 1 },
    options: { LOOKAHEAD: 2, NODE_PREFIX: '' },
  };
  const sections = Object.entries(draftOf(settings));
  expect(sections.reduce((all, [section, typed]) => withRows(all, section, typed), {})).toEqual(settings);
});

test('a faulty row says why, and is left out', () => {
  const typed = rows(['f', '1'], ['', '2'], ['g', ' '], ['f ()', '3']);
  expect(faultsOf('answers', typed)).toEqual([
    undefined,
    'It needs a name.',
    'It needs a value.',
    'f () is set above already.',
  ]);
  expect(withRows({ repeat: true }, 'answers', typed)).toEqual({ repeat: true, answers: { f: 1 } });
});

test('an argument never moves into the place of an empty one', () => {
  expect(withRows({}, 'arguments', rows(['', '1'], ['', ''], ['', '3']))).toEqual({ arguments: [1] });
});

test("an option's string needs no quotes", () => {
  expect(withRows({}, 'options', rows(['NODE_PREFIX', 'Ast']))).toEqual({ options: { NODE_PREFIX: 'Ast' } });
});
