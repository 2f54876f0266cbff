import { expect, test } from 'vitest';
import {
  caveatsOf,
  describeWrongStart,
  distinctAssumptions,
  findSetting,
  gapsOfAll,
  groupMissing,
  helpUrl,
  textOf,
} from '../src';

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

const member = (missing, owner, ...remedies) => ({ line: 1, column: 1, times: 1, missing, owner, remedies });
const file = { type: 'source', className: 'B' };
const skipped = [
  member('a.B.m', 'a.B', { type: 'answer', key: 'B.m' }),
  member('inherited', undefined),
  member('a.B', 'a.B', file),
  member('java.lang.String.absent', 'java.lang.String'),
  member('depth', undefined, { type: 'arguments' }),
];

test('missing members are grouped by their class, and counted by what would supply them', () => {
  const groups = groupMissing(skipped).map(({ owner, source, members }) => [owner, source, members.length]);
  expect(groups).toEqual([
    ['a.B', file, 2],
    [undefined, undefined, 1],
    ['java.lang.String', undefined, 1],
    [undefined, undefined, 1],
  ]);
  expect(caveatsOf({ assumptions: [], skipped })).toEqual(['without 1 class, 2 members and 1 argument']);
});

test('two runs of one input do not count a member twice', () => {
  const runs = [skipped.slice(0, 3), skipped].map((it) => ({ assumptions: [], skipped: it }));
  expect(gapsOfAll(runs).skipped).toEqual(skipped);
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
