import { expect, it } from 'vitest';
import { accepting, wordGrammar } from './test-files';
import { workspace } from './workspace';

const verdicts = ({ json }) =>
  json()
    .filter(({ type }) => type === 'case')
    .map(({ status, mismatches }) => mismatches[0]?.message ?? status);

it('fails alone a case that hangs, fills the memory or ends the process', async () => {
  const { run } = workspace({
    'G.jj': wordGrammar(`
      const kept = [];
      while (word === "hang") {}
      while (word === "heap") kept.push(new Array(100000).fill(0.5));
      while (word === "buffers") kept.push(Buffer.alloc(1 << 22, 1));
      if (word === "exit") process.exit(0);
      if (word === "odd") throw new Proxy({}, { getPrototypeOf() { throw new Error("odd"); } });
      if (word === "later") Promise.reject(new Error("stray"));
      if (word === "print") process.stdout.write("noise");`),
    'tests/a.jjtest': accepting('later', 'heap', 'b', 'buffers', 'exit', 'odd', 'print'),
    'tests/hang.jjtest': accepting('a', 'hang', 'b'),
  });
  const [deaths, hang] = await Promise.all([
    run('test tests/a.jjtest --json --memory 100 --timeout 50'),
    run('test tests/hang.jjtest --json --timeout 1.5 --update'),
  ]);
  const full = 'The case ran out of memory, of which it may use 100 MB.';
  const exit = 'The case ended its process with exit status 0.';
  expect(verdicts(deaths)).toEqual([
    'passed',
    full,
    'passed',
    full,
    exit,
    expect.stringContaining('odd'),
    'passed',
  ]);
  expect(deaths.stderr).toMatch(/stray[^]*noise$/);
  expect(verdicts(hang)).toEqual(['passed', expect.stringContaining('stopped after 1.5 s'), 'passed']);
  expect([deaths.status, hang.status]).toEqual([1, 1]);
}, 180_000);

it('finds the case at fault among many quick ones', async () => {
  const words = Array.from({ length: 2000 }, (_it, index) => `w${index}`);
  const { stdout } = await workspace({
    'G.jj': wordGrammar('if (word === "w1234") process.exit(3);'),
    'tests/a.jjtest': accepting(...words),
  }).run('test');
  expect(stdout).toMatch(/^FAIL \S+ {2}w1234\n.*exit status 3[^]*\n1999 passed, 1 failed\n$/);
});

it('waits only once for a grammar that hangs on loading, and runs the others', async () => {
  const { stdout } = await workspace({
    'a/G.jj': wordGrammar('', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);'),
    'a/tests/a.jjtest': accepting('a', 'b', 'c', 'd', 'e', 'f', 'g'),
    'b/G.jj': wordGrammar(''),
    'b/tests/a.jjtest': accepting('a'),
  }).run('test --timeout 1.5');
  expect(stdout.match(/While loading, the grammar was stopped after 10 s/g)).toHaveLength(1);
  expect(stdout).toMatch(/6 cases could not run.*\n1 passed, 7 failed\n$/);
});

it('spreads the slow end of one file over processes, reports in order, and gives each case fresh modules', async () => {
  const words = Array.from({ length: 700 }, (_it, index) => `${index < 650 ? 'quick' : 'slow'}${index}`);
  const { run, read } = workspace({
    'G.jj': wordGrammar(
      'if (count() + other.count() !== 2) throw new Error("shared state"); if (word[0] === "s") linger();',
      'import { count, linger } from "./state"; import other from "./other.cjs";',
    ),
    'state.ts': `
      import { appendFileSync, readFileSync } from 'node:fs';
      let calls: number = 0;
      export const count = () => ++calls;
      export function linger() {
        appendFileSync('pids', process.pid + ' ');
        const isAlone = new Set(readFileSync('pids', 'utf8').trim().split(' ')).size < 2;
        if (isAlone) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
      }`,
    'other.cjs': 'let calls = 0; exports.count = () => ++calls;',
    'tests/a.jjtest': accepting(...words),
  });
  const lines = (await run('test --json --workers 2')).json();
  expect(lines.slice(0, -1).map(({ name, status }) => [name, status])).toEqual(
    words.map((it) => [it, 'passed']),
  );
  expect(new Set(read('pids').trim().split(' ')).size).toBe(2);
});
