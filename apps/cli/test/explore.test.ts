import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { javaGrammar, workspace } from './workspace';

const LIST = javaGrammar(`TOKEN : { <NUM: (["0"-"9"])+> }
void List() : {} { "[" [ Item() ("," Item())* ] "]" <EOF> }
void Item() : {} { <NUM> | "null" }`);
const WITHOUT_NULL = LIST.replace(' | "null"', '');

test('samples are printed or written, and never replace a file', async () => {
  const { run, read, path } = workspace({ 'G.jj': LIST });
  const inputs = (await run('sample G.jj -n 3 --seed 7 --json')).json().map(({ input }) => input);
  expect((await run('sample G.jj -n 3 --seed 7 -o out')).status).toBe(0);
  expect(readdirSync(path('out')).map((name) => read(`out/${name}`))).toEqual(inputs);
  expect(await run('sample G.jj -n 3 --seed 7 -o out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there already'),
  });
});

test('--cover --save adds what the tests miss, and then has nothing to add', async () => {
  const { run, read } = workspace({
    'G.jj': LIST,
    'tests/own.jjtest': 'jjtest 1\n=== numbers\n--- input\n[1, 2]\n--- accepts\n',
  });
  expect((await run('sample G.jj --cover --save')).stdout).toMatch(/^added \d cases to tests.cover\.jjtest/);
  expect(read('tests/cover.jjtest')).toContain('=== Item: alternative 2\n--- input\n[ null ]\n--- tree');
  expect(read('tests/cover.jjtest')).not.toContain('loop entered');
  expect((await run('test --min-coverage 100')).status).toBe(0);
  expect((await run('sample G.jj --cover --json')).json()).toMatchObject([{ type: 'summary', missed: [] }]);
});

test('diff gives both results, and never claims equivalence', async () => {
  const { run } = workspace({ 'Old.jj': LIST, 'New.jj': WITHOUT_NULL });
  const found = await run('diff Old.jj New.jj --json --inputs 300');
  expect(found.status).toBe(1);
  expect(found.json()).toMatchObject([
    {
      differences: [{ input: '[ null ]', old: { ok: true }, new: { ok: false, error: { kind: 'lexical' } } }],
    },
  ]);
  const none = await run('diff Old.jj Old.jj --inputs 200');
  expect(none).toMatchObject({ status: 0, stdout: expect.stringContaining('none in 200 inputs') });
});

test('the old grammar can be a git revision, with the settings that it had then', async () => {
  const { run, write, path } = workspace({ 'a b/G.jj': LIST, 'a b/G.jjlab.json': '{ "start": "Item" }' });
  const git = (...args) =>
    execFileSync(
      'git',
      [
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.invalid',
        '-c',
        'commit.gpgsign=false',
        ...args,
      ],
      {
        cwd: path('.'),
        stdio: 'pipe',
      },
    );
  git('init');
  git('add', '.');
  git('commit', '-m', 'first');
  write('a b/G.jj', WITHOUT_NULL);
  for (const old of ['HEAD', 'HEAD:a b/G.jj', 'HEAD:./a b/G.jj']) {
    const { stdout } = await run(['diff', old, 'a b/G.jj', '--max', '1']);
    expect(stdout).toContain('No longer accepted: "null"');
  }
  expect(await run(['diff', 'v9', 'a b/G.jj'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no such file, nor can git show v9:./G.jj'),
  });
});
