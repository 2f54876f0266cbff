import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { accepting, wordGrammar } from './test-files';
import { workspace } from './workspace';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

it('makes a Vitest test of each case, within limits, and follows -u', () => {
  const stale = '=== stale\n--- input\nb\n--- output\n"old"\n=== later\nskip\n--- input\n';
  const { path, read } = workspace({
    'grammar.test.mjs': `import { testGrammars } from 'jjlab/vitest';\nawait testGrammars('src', { timeout: 1.5 });`,
    'src/G.jj': wordGrammar('while (word === "hang") {} console.log(word);'),
    'src/tests/a.jjtest': accepting('hang', 'a', 'A') + stale,
    'src/tests/orphan.golden': '',
  });
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/jjlab'), 'junction');
  symlinkSync(`${ROOT}/node_modules/vitest`, path('node_modules/vitest'), 'junction');
  const vitest = (...flags) => {
    const args = [
      `${ROOT}/node_modules/vitest/vitest.mjs`,
      'run',
      '--reporter=json',
      '--outputFile=out.json',
    ];
    spawnSync(process.execPath, [...args, ...flags], { cwd: path('.'), timeout: 50_000 });
    const [{ assertionResults }] = JSON.parse(read('out.json')).testResults;
    return assertionResults.map(({ status, failureMessages }) => failureMessages[0] ?? status);
  };

  expect(vitest()).toEqual([
    expect.stringContaining('stopped after 1.5 s'),
    'passed',
    expect.stringContaining('should be accepted'),
    expect.stringMatching(/a\.jjtest:17\n[^]*- "old"\n[^]*#v1\./),
    'skipped',
    expect.stringContaining('Its input is gone'),
  ]);
  expect(vitest('-t', 'stale|A$', '-u').slice(2, 4)).toEqual([
    expect.stringContaining('allowRejections'),
    'passed',
  ]);
  expect(read('src/tests/a.jjtest')).toBe(accepting('hang', 'a', 'A') + stale.replace('old', 'b\\n'));
});
