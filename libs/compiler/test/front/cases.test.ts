import { applyEdits } from '@jjlab/grammar';
import { expect, it } from 'vitest';
import { casesIn } from '../cases';
import { checkText, show } from './sections';

const CASES = casesIn(new URL('cases/', import.meta.url));

it.each(CASES)('$pass: $title', ({ text, pinned }) => {
  expect(Object.keys(pinned), 'A case must pin something').not.toEqual([]);
  const outcome = checkText(text);
  // A case that does not list its problems has none.
  const wanted = { problems: ['none'], ...pinned };
  expect(Object.fromEntries(Object.keys(wanted).map((name) => [name, show(name, outcome)]))).toEqual(wanted);

  for (const { code, fixes = [] } of outcome.problems) {
    for (const { title, edits } of fixes) {
      const count = (problems) => problems.filter((it) => it.code === code || it.code === 'syntax').length;
      expect(count(checkText(applyEdits(text, edits)).problems), title).toBeLessThan(count(outcome.problems));
    }
  }
});

it('has cases or a test for each check and each lint', () => {
  const nameOf = (path: string) => /([\w-]+)\.(test\.)?ts$/.exec(path)![1];
  const passes = Object.keys(import.meta.glob(['../../src/{checks,lints}/*.ts', '!**/index.ts'])).map(nameOf);
  const tested = [...CASES.map((it) => it.pass), ...Object.keys(import.meta.glob('./*.test.ts')).map(nameOf)];
  expect(passes.length).toBeGreaterThan(10);
  expect(passes.filter((it) => !tested.includes(it))).toEqual([]);
});
