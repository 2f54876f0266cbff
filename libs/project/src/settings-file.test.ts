import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { settingsJsonSchema } from '@jjlab/model/schemas';
import { mergeSettings } from './settings';
import { parseSettings } from './settings-file';

describe('parseSettings', () => {
  it('reads every field, with comments and trailing commas', () => {
    const text = `{ // mine\r\n "$schema": "s", "start": "A", "options": { "lookahead": 2, }, "encoding": "GBK", "tests": "t", }`;
    expect(parseSettings(text)).toEqual({
      start: 'A',
      options: { lookahead: 2 },
      encoding: 'GBK',
      tests: 't',
    });
  });

  it('takes an empty file for no settings', () => {
    expect(parseSettings('\n')).toEqual({});
  });

  it.each([
    ['{\n  "start": "A"\n  "tests": "t"\n}', 3, 3, 'not valid JSON: comma expected'],
    ['{\n  "strat": "A"\n}', 2, 3, '"strat" is not a known field. The fields are start, entry'],
    ['{ "LOOKAHEAD": 2 }', 1, 3, 'go inside "options"'],
    ['{ "start": 3 }', 1, 3, '"start": expected string, received number'],
    [
      '{ "options": {\n "STATIC": null } }',
      2,
      2,
      '"options.STATIC": expected a string, a number, true or false',
    ],
    ['{ "options": { "A": 1, "A": 2 } }', 1, 24, '"A" is set twice'],
    ['{ "fields": {\n "a": [1] } }', 2, 2, '"fields.a": expected a string, a number, true, false, null or'],
    ['{ "arguments": [1,\n  {}] }', 2, 3, '"arguments.1": expected a string'],
    ['[]', 1, 1, 'expected object'],
  ])('locates the fault in %j', (text, line, column, message) => {
    expect(() => parseSettings(text)).toThrow(
      expect.objectContaining({ line, column, message: expect.stringContaining(message) }),
    );
  });
});

it('merges options by name, ignoring case', () => {
  const base = { start: 'A', options: { lookahead: 2, STATIC: true } };
  expect(mergeSettings(base, { start: undefined, options: { LOOKAHEAD: '3' } })).toEqual({
    start: 'A',
    options: { LOOKAHEAD: '3', STATIC: true },
  });
});

it('merges fields and answers by key, and replaces lists', () => {
  const base = { fields: { a: 1, 'a.b': 2 }, answers: { 'f(x, " ")': 1, 'f(x,"")': 2 }, sources: ['A.java'] };
  const merged = mergeSettings(base, { fields: { a: null }, answers: { 'f(x," ")': 3 }, sources: [] });
  expect(JSON.stringify(merged)).toBe(
    JSON.stringify({ fields: { a: null, 'a.b': 2 }, answers: { 'f(x," ")': 3, 'f(x,"")': 2 }, sources: [] }),
  );
});

it('keeps arguments only for the start that they were written for', () => {
  const base = { start: 'A', arguments: [1] };
  expect(mergeSettings(base, { start: 'A' })).toEqual(base);
  expect(mergeSettings(base, { start: 'B' })).toEqual({ start: 'B' });
  expect(mergeSettings(base, { start: 'B', arguments: [2] })).toEqual({ start: 'B', arguments: [2] });
});

it('publishes the schema that it checks with', async () => {
  const text = await format(JSON.stringify(settingsJsonSchema(), null, 2), {
    parser: 'json',
    printWidth: 110,
  });
  await expect(text).toMatchFileSnapshot('../settings.schema.json');
});

it('lets the stronger way in drop the weaker one, with its arguments and its file', () => {
  const main = { main: 'a.Main', arguments: ['in.txt'], inputFile: 'in.txt', dialect: 'javacc-8' };
  expect(mergeSettings(main, { start: 'A' })).toEqual({ start: 'A', dialect: 'javacc-8' });
  expect(mergeSettings(main, { entry: 'f(input)' })).toEqual({ entry: 'f(input)', dialect: 'javacc-8' });
  expect(mergeSettings(main, { main: 'a.Main', start: undefined })).toEqual(main);
  expect(mergeSettings(main, { arguments: [] })).toEqual({ ...main, arguments: [] });
  expect(mergeSettings({ start: 'A', arguments: [1] }, { main: 'M' })).toEqual({ main: 'M' });
  expect(mergeSettings({ arguments: [1] }, { main: 'M' })).toEqual({ main: 'M' });
  expect(mergeSettings({ arguments: [1] }, { start: 'A' })).toEqual({ start: 'A', arguments: [1] });
});
