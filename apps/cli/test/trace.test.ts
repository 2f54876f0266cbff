import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { javaGrammar, workspace } from './workspace';

const NESTED = javaGrammar(`void S():{}{ LOOKAHEAD(A()) A() <EOF> | "p" <EOF> }
void A():{}{ ( LOOKAHEAD("p" "r") "p" | "p" "q" ) "r" }`);
const LIST = javaGrammar(`TOKEN : { <IF: "if"> | <ID: (["a"-"z"])+> }
void S():{}{ (Item())* <EOF> }
void Item():{}{ LOOKAHEAD(2) <ID> "=" | <ID> | <IF> }`);

test('trace prints the steps, and explains an error', async () => {
  const { status, stdout, stderr } = await workspace({ 'G.jj': NESTED }).run('trace G.jj -', 'p q r');
  expect(status).toBe(1);
  expect(stdout).toMatch(/1:3 +"q" is not "r" {2}\(A 4:51\)/);
  expect(stdout).toContain('G.jj:4:16: why: A nested LOOKAHEAD was ignored.');
  expect(stderr).toContain('syntax error');
});

test('trace --json gives a line for each step that passes the filters, and then the result', async () => {
  const { run } = workspace({ 'G.jj': LIST, in: 'a\nb =\nif' });
  const { status, json } = await run(
    'trace G.jj in --json --detail tests --production Item --from 2 --to 2:1',
  );
  expect(status).toBe(0);
  expect(json().map(({ type, test }) => [type, test])).toEqual([
    // The decision on the first line looks at this token too.
    ['decision', 'token'],
    ['test', 'tokens'],
    ['call', undefined],
    ['decision', 'tokens'],
    ['test', 'tokens'],
    ['consume', undefined],
    ['result', undefined],
  ]);
});

test('trace --why explains one token', async () => {
  const { stdout } = await workspace({ 'G.jj': LIST, in: 'a if' }).run('trace G.jj in --why 1:4');
  expect(stdout).toContain('in:1:3: TOKEN "if" matches "if" in the state DEFAULT');
  expect(stdout).toContain('<ID> matches as much, but is declared later');
  expect(stdout).toContain('In Item, the choice takes alternative 3 of 3');
});

test('a trace that is cut says so, and still explains the error', async () => {
  const { stdout, stderr } = await workspace({ 'G.jj': LIST, in: 'a b c d = =' }).run(
    'trace G.jj in --limit 5',
  );
  expect(stderr).toContain('The trace was cut here, after 5 steps.');
  expect(stdout).toContain('S needs <EOF>, and finds "=" at 1:11.');
});

test.each(['--from x', '--from 9', '--from 1:3 --to 1:1', '--production Nope', '--limit 0'])(
  'trace refuses %s',
  async (flags) => {
    expect((await workspace({ 'G.jj': LIST, in: 'a b' }).run(`trace G.jj in ${flags}`)).status).toBe(2);
  },
);

test('profile prints a sorted table, or JSON', async () => {
  const { run } = workspace({ 'G.jj': LIST, in: 'a b = if' });
  const table = (await run('profile G.jj in --sort reached --top 1')).stdout.split('\n');
  expect(table[1]).toMatch(/^ +4 +4 +1 +0 +4 +S loop at 4:14$/);
  expect(table[2]).toBe('5 tokens, 2 of 2 decisions reached; --top 2 shows them all');
  const [{ file, ok, decisions }] = (await run('profile G.jj in --json')).json();
  expect([file, ok, decisions[1].taken, decisions[1].deepestLookahead]).toEqual(['in', true, [1, 1, 1], 2]);
});

test('a generated parser prints its DEBUG lines', async () => {
  const { run, path, write } = workspace({ 'G.jj': LIST, 'out/package.json': '{"type":"module"}' });
  await run('generate G.jj --out out --format js -DEBUG_LOOKAHEAD -DEBUG_TOKEN_MANAGER');
  write(
    'out/main.js',
    'import { G } from "./G.js"; new G("a").S(); const g = new G("b"); g.disable_tracing(); g.S();',
  );
  const printed = execFileSync(process.execPath, [path('out/main.js')], { encoding: 'utf8' });
  expect(printed.match(/Consumed token: <<ID>.*|FOUND A <ID>.*\)/g)).toEqual([
    'FOUND A <ID> MATCH (a)',
    'Consumed token: <<ID>: "a" at line 1 column 1>',
    'FOUND A <ID> MATCH (b)',
  ]);
});
