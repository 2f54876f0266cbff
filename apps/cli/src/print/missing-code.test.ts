import { expect, it } from 'vitest';
import { warningOfMissing } from '../vite/build-errors';
import { formatSkipped } from './missing-code';
import { formatFailure } from './run-notices';
import { SourceText } from './source-text';
import { PLAIN } from './style';

const grammar = {
  name: 'G.jj',
  source: { grammar: 'one\ntwo', settings: { sources: ['B.java'] }, files: { 'B.java': 'class B {}' } },
};
const member = (className, name, more = {}) => ({
  line: 2,
  column: 1,
  times: 1,
  missing: `a.${className}.${name}`,
  owner: `a.${className}`,
  remedies: [
    { type: 'answer', key: name },
    { type: 'source', className, packageName: 'a' },
  ],
  ...more,
});

it('groups skipped code by class, with what to do', () => {
  const skipped = [
    member('C', 'm', { times: 3 }),
    { line: 1, column: 2, times: 1, missing: 'depth', remedies: [{ type: 'arguments' }] },
    member('C', 'n', { file: 'B.java', line: 1 }),
  ];
  expect(formatSkipped(grammar, skipped, { style: PLAIN })).toEqual([
    'G.jj: skipped: It ran without 1 class and 1 argument:',
    '  a.C  (add C.java to "sources")',
    '    G.jj:2:1: a.C.m, 3 times  (or give "answers" a value for "m")',
    '    B.java:1:1: a.C.n  (or give "answers" a value for "n")',
    '  G.jj:1:2: depth  (give "arguments")',
    "  These settings go into the grammar's .jjlab.json file.",
  ]);
});

it('does not advise a first entry in "sources", which would turn the finding off', () => {
  const found = { ...grammar, source: { ...grammar.source, settings: {} } };
  const lines = formatSkipped(found, [member('C', 'm')], { style: PLAIN });
  expect([lines[1], lines.at(-1)]).toEqual([
    '  a.C  (add C.java to the project)',
    expect.stringContaining('"jjlab project"'),
  ]);
});

it('does not ask for a file that was found, and could not be used', () => {
  const found = { ...grammar, source: { ...grammar.source, sourcePath: { 'a.C': 'B.java' } } };
  expect(formatSkipped(found, [member('C', 'm')], { style: PLAIN })[1]).toContain('B.java is left out');
});

it('stays brief for 200 classes, unless all are asked for', () => {
  const skipped = Array.from({ length: 2000 }, (_, i) => member(`C${i % 200}`, `m${i}`));
  const lines = formatSkipped(grammar, skipped, { style: PLAIN });
  expect(lines).toHaveLength(28);
  expect(lines.slice(-3)).toEqual([
    '    … and 7 more members',
    '  … and 195 more classes',
    expect.stringContaining('--verbose lists all'),
  ]);
  expect(formatSkipped(grammar, skipped, { style: PLAIN, verbose: true })).toHaveLength(2202);
});

it('is one line in a build with Vite', () => {
  const missing = ['A', 'A', 'B', 'C', 'D'].map((name, i) => member(name, `m${i}`));
  expect(warningOfMissing(grammar, missing)).toBe(
    'G.jj: Its parser lacks 4 classes (a.A, a.B, a.C, …). "jjlab generate" says what to supply.',
  );
});

it("prints an exception's class and the start of its stack trace", () => {
  const frame = { className: 'P', method: 'Start', line: 2, column: 1 };
  const stack = [
    { ...frame, className: 'a.B', method: 'm', file: 'a/B.java', line: 12 },
    ...Array(12).fill(frame),
  ];
  const failure = {
    kind: 'action',
    message: 'no',
    line: 1,
    column: 1,
    offset: 0,
    length: 1,
    exception: 'a.Bad',
    stack,
  };
  expect(formatFailure(failure, new SourceText('in', 'x'), PLAIN, 'src/G.jj').slice(3)).toEqual([
    '  a.Bad',
    '      at a.B.m(B.java:12)',
    ...Array(9).fill('      at P.Start(G.jj:2)'),
    '      ... 3 more',
  ]);
});
