import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { javaGrammar, PARENTHESES, workspace } from './workspace';

const GUIDE = readFileSync(new URL('../../../docs/ci-guide.md', import.meta.url), 'utf8');
const commandsOf = (workflow) => parse(workflow).jobs.jjlab.steps.flatMap(({ run }) => run ?? []);

it.each(['java', 'typescript'])('writes a starter in %s whose tests pass and cover it', async (language) => {
  const { run, read } = workspace();
  const address = 'git+https://example.org/jjlab.git#v1';
  expect((await run(`init new --language ${language} --from ${address}`)).status).toBe(0);
  expect(await run('test new --min-coverage 100')).toMatchObject({ status: 0 });
  expect(commandsOf(read('new/.github/workflows/jjlab.yml'))[0]).toBe(
    `npm install --global --install-links ${address}`,
  );
});

it("changes no file, keeps out of another tool's tests, and takes no package's name", async () => {
  const files = {
    'P.jj': PARENTHESES,
    'tests/test_app.py': '',
    'broken/B.jj': javaGrammar('void S() : {} { Missing() }'),
    '.github/workflows/jjlab.yml': 'mine',
    '.jjlab/jjlab.tgz': 'mine',
  };
  const { run, read } = workspace(files);
  expect(await run('init --from jjlab')).toMatchObject({ status: 2 });
  expect(await run('init')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('B.jj: warning: It has errors'),
  });
  expect((await run('init --json')).json()).toMatchObject([{ written: [] }]);
  for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
  expect((await run('test --json')).json()).toMatchObject([
    { status: 'passed', file: 'tests/jjlab/P/grammar.jjtest' },
    { status: 'failed', grammar: 'broken/B.jj' },
    { type: 'summary' },
  ]);
});

it('does what the guide says, from nothing to a failing and then a fixed CI run', async () => {
  const [GRAMMAR, WORKFLOW] = ['src/main/javacc/Query.jj', '.github/workflows/jjlab.yml'];
  const { run, read, write, path } = workspace({ 'pom.xml': '<project/>', '.git/HEAD': '' });
  const ciStatuses = [];
  for (const [, language, block] of GUIDE.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    if (language === 'java') {
      for (const name of [GRAMMAR, 'target/generated-sources/Query.jj']) write(name, block);
    } else if (language === 'diff') {
      const changes = [...block.matchAll(/^-(.*)\n\+(.*)/gm)];
      write(
        GRAMMAR,
        changes.reduce((text, [, old, now]) => text.replace(old, now), read(GRAMMAR)),
      );
    } else if (language === 'console') {
      for (const step of block.split(/^\$ /m).slice(1)) {
        const [command, ...shown] = step.trimEnd().split('\n');
        const [, text, file] = /^echo '(.*)' > (.*)/.exec(command) ?? [];
        if (file) write(file, `${text}\n`);
        else
          expect((await run(command.replace('jjlab ', ''))).stdout.split('\n')).toEqual(
            expect.arrayContaining(shown),
          );
      }
      ciStatuses.push((await run(commandsOf(read(WORKFLOW))[1].replace('jjlab ', ''))).status);
    }
  }
  expect(ciStatuses).toEqual([0, 0, 1, 0]);

  expect(commandsOf(read(WORKFLOW))[0]).toBe('npm install --global --ignore-scripts ./.jjlab/jjlab.tgz');
  execFileSync('tar', ['-xzf', '.jjlab/jjlab.tgz'], { cwd: path('.') });
  const { bin, scripts } = JSON.parse(read('package/package.json'));
  expect([read(`package/${bin.jjlab}`).slice(0, 2), scripts]).toEqual(['#!', undefined]);
}, 180_000);
