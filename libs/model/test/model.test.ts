import { expect, test } from 'vitest';
import { describeWrongStart, distinctAssumptions, findSetting, helpUrl, textOf } from '../src';

test('a code links to its section of the manual', () => {
  expect(helpUrl('left-recursion', 'https://example.org/jjlab/manual/')).toBe(
    'https://example.org/jjlab/manual/diagnostics.html#left-recursion',
  );
});

test('assumptions at one line and column of two files are two, and those of the grammar come first', () => {
  const at = (file, line) => ({ file, line, column: 1, message: 'm', missing: 'X' });
  const found = [at('B.java', 1), at('A.java', 1), at(undefined, 9), at('A.java', 1)];
  expect(distinctAssumptions(found)).toEqual([at(undefined, 9), at('A.java', 1), at('B.java', 1)]);
});

const span = { start: 1, end: 2 };
const entries = [{ path: ['options', 'static'], json: 'true', span }];
const source = {
  grammar: 'g',
  files: { 'A.java': 'a' },
  settingsFile: { name: 'G.jjlab.json', text: 's', entries },
};

test('a file has its text, whatever it is called', () => {
  const files = [undefined, 'A.java', 'G.jjlab.json', 'constructor'];
  expect(files.map((file) => textOf(source, file))).toEqual(['g', 'a', 's', '']);
});

test('an option is found in any letter case, while its value is the one in force', () => {
  const find = (STATIC) =>
    findSetting({ ...source, settings: { options: { STATIC } } }, ['options', 'STATIC']);
  expect([find(true)?.span, find(false)]).toEqual([span, undefined]);
});

test.each([
  ['Start', undefined],
  ['Statment', 'The grammar has no production "Statment" to start from. It has Statement.'],
  ['X', 'The grammar has no production "X" to start from. It has Start, Statement.'],
])('the start %s', (start, message) => {
  expect(describeWrongStart(start, ['Start', 'Statement'])).toBe(message);
});
