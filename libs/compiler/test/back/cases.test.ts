import { expect, it } from 'vitest';
import { print } from '../../src/emit/print';
import { casesIn } from '../cases';
import { PASSES, planOf, show } from './plans';

const CASES = casesIn(new URL('cases/', import.meta.url));

it.each(CASES)('$pass: $title', ({ text, pinned }) => {
  expect(Object.keys(pinned), 'A case must pin something').not.toEqual([]);
  expect(Object.fromEntries(Object.keys(pinned).map((name) => [name, show(name, text)]))).toEqual(pinned);
});

it('has cases for each pass', () => {
  const files = Object.keys(import.meta.glob('../../src/passes/*.ts')).map(
    (it) => /([\w-]+)\.ts$/.exec(it)![1],
  );
  const untested = files.filter((name) => !CASES.some(({ pass }) => pass === name));
  expect(untested).toEqual(['index', 'parse-tree-exports', 'site-numbers']);
});

it('no pass changes the plan that it is given', () => {
  for (const { text, title } of CASES) {
    const plan = planOf(text);
    const before = print(plan);
    for (const pass of Object.values(PASSES)) pass(plan);
    expect(print(plan), title).toEqual(before);
  }
});
