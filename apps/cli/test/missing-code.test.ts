import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { javaGrammar, workspace } from './workspace';

const FILES = {
  'G.jj': javaGrammar('void S() : {} { ( "a" | "b" { Checks.require(); } )* <EOF> }'),
  a: 'a',
  b: 'b b',
};

it('says what a parse went without, once for all inputs, and fails for it only if strict', async () => {
  const { run } = workspace(FILES);
  const { status, stdout, stderr } = await run('parse G.jj a b b -q');
  expect([status, stdout]).toEqual([0, `a: accepted\n${'b: accepted, without 1 class\n'.repeat(2)}`]);
  expect(stderr.match(/Checks\.require, \d+ times/g)).toEqual(['Checks.require, 4 times']);
  expect(await run('parse G.jj a --strict')).toMatchObject({ status: 0, stderr: '' });
  expect(await run('parse G.jj b --strict --json')).toMatchObject({
    status: 1,
    stderr: 'G.jj: error: It ran without 1 class, which --strict does not allow.\n',
  });
});

it('lists skipped code once in a test run, which fails for it only if strict', async () => {
  const cases = ['a', 'b', 'b b'].map((input) => `=== ${input}\n--- input\n${input}\n--- accepts\n`);
  const { run } = workspace({ ...FILES, 'tests/a.jjtest': `jjtest 1\n${cases.join('')}` });
  const { status, stdout } = await run('test');
  expect([status, stdout.match(/Checks\.require, \d+ times/g)]).toEqual([0, ['Checks.require, 3 times']]);
  expect(stdout).toMatch(/skipped in 2 cases.*\n3 passed, 0 failed\n$/);
  expect(await run('test --strict')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/--strict does not allow[^]*3 passed, 1 failed\n$/),
  });
});

it('names what a generated parser lacks, and writes none if strict', async () => {
  const { run, path } = workspace(FILES);
  const refused = await run('generate G.jj --out out --strict');
  expect(refused.stderr).toMatch(/lacks 1 class:\n.*add Checks\.java[^]*--strict does not allow/);
  expect([refused.status, existsSync(path('out'))]).toEqual([1, false]);
  const [{ ok, missing }] = (await run('generate G.jj --out out --json')).json();
  expect(ok).toBe(true);
  expect(missing.filter((it) => it.missing === 'Checks.require')).toMatchObject([{ owner: 'Checks' }]);
});
