import { expect, test } from 'vitest';
import { GRAMMAR, handMade } from './hand-made';
import { java, runnerOf } from './grammars';

const files = { 'a/B.java': 'class B {\n  int x;\n}' };
const IN_FILE = GRAMMAR.length + 1 + 12;

test('each member comes once, where it was first reached and with its count', async () => {
  const run = { missing: 'c.D.run', owner: 'c.D' };
  const runner = await handMade(
    {
      start: `for (const at of [${IN_FILE}, 0, 1]) jj_host.skip(at, 'D.run()');
        jj_host.skip(2, 'other'); jj_host.skip(3, 'D.run(int)');`,
      missing: [
        ['D.run()', run],
        ['D.run(int)', run],
      ],
    },
    { files },
  );
  const skipped = [
    { file: 'a/B.java', line: 2, column: 3, ...run, times: 4 },
    { line: 1, column: 3, missing: 'other', times: 1 },
  ];
  expect([runner.parse('').skipped, runner.parse('').skipped]).toEqual([skipped, skipped]);
});

test('every run lists what a static initialiser left out', async () => {
  const runner = await handMade({
    top: `jj_host.skip(0, 'D'); jj_host.assume(0, 'A guess.', 'D')`,
    start: `jj_host.skip(1, 'D');`,
  });
  const gaps = { skipped: [{ column: 1, times: 2 }], assumptions: [{ message: 'A guess.' }] };
  expect([runner.parse(''), runner.parse('')]).toMatchObject([gaps, gaps]);
});

test('a run lists only what it reaches, and so does the token manager alone', async () => {
  const runner = await runnerOf(
    java('void Start() : {} { ( "a" | "b" { Checks.require(); } | <C> )* <EOF> }', {
      tokens: 'TOKEN : { <C: "c"> { Log.note(); } }',
    }),
  );
  expect(runner.parse('a').skipped).toEqual([]);
  expect(runner.parse('bab').skipped).toMatchObject([
    { missing: 'Checks.require', owner: 'Checks', times: 2 },
  ]);
  expect(runner.tokens('bc').skipped).toMatchObject([{ missing: 'Log.note', times: 1 }]);
});
