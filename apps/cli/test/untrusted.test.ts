import { expect, it } from 'vitest';
import { workspace } from './workspace';

const conflictAfter = (action) => `PARSER_BEGIN(G) class G {} PARSER_END(G)
void S() : {} { { ${action} } ( "x" "y" | "x" "z" ) <EOF> }`;

it.each([
  ['harmless code', 'int n = 1;', false],
  ['an endless loop', 'for (int i = 0; i == 0;) {}', true],
  ['one huge array', 'int[] all = new int[2000000000];', true],
  [
    'growth without end',
    'var all = new java.util.ArrayList<int[]>(); for (int i = 0; i == 0;) all.add(new int[1000000]);',
    true,
  ],
])('check finds the example of a conflict after %s', async (_what, action, isLeftOut) => {
  const { status, json } = await workspace({ 'G.jj': conflictAfter(action) }).run('check G.jj --json');
  const conflict = json()[0].diagnostics.find(({ code }) => code === 'choice-conflict');
  expect([status, conflict.example.input]).toEqual([0, 'xz']);
  expect(conflict.message.includes('code was left out')).toBe(isLeftOut);
});

it('diff says that it could not compare the runs that met a limit', async () => {
  const { run } = workspace({
    'A.jj': conflictAfter(''),
    'B.jj': conflictAfter('int[] all = new int[2000000000];'),
  });
  expect((await run('diff A.jj B.jj')).stdout).toContain('met a limit, and could not be compared');
});
