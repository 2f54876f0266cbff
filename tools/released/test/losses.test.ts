import { expect, test } from 'vitest';
import { lossesOf } from './losses';

test.each([
  ['a new field', { a: 1, b: 2 }, { a: 1 }, []],
  ['a new flag', { flags: { check: ['-b', '-a'] } }, { flags: { check: ['-a'] } }, []],
  ['other words', { message: 'new' }, { message: 'old' }, []],
  ['a lost field', {}, { a: null }, ['a is undefined, not null']],
  ['a lost message', {}, { message: 'old' }, ['message is "undefined", not "string"']],
  ['a lost flag', { flags: { check: [] } }, { flags: { check: ['-a'] } }, ['flags.check lost -a']],
  ['a lost object', { a: 1 }, { a: {} }, ['a is 1, not an object']],
  ['another value', { a: [{ b: 2 }] }, { a: [{ b: 1 }] }, ['a.0.b is 2, not 1']],
  ['a longer list', { a: [1, 2] }, { a: [1] }, ['a has 2 items, not 1']],
])('%s', (_, now, then, losses) => {
  expect(lossesOf(now, then)).toEqual(losses);
});
