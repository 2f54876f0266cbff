import { expect, test } from 'vitest';
import { java, runnerOf } from './grammars';

const withMark = (mark: string, members = '') =>
  java(
    `void S() : {} { ( LOOKAHEAD(2) Mark() <ID> | <NUM> ) <EOF> }
    void Mark() : {} { ${mark} }
    JAVACODE void Any() { getNextToken(); }`,
    { members },
  );
const MARKS = '"+" | "-" | "*" | "/"';

test('a scan whose first token cannot fit fails with the tokens that it expected', async () => {
  const runner = await runnerOf(withMark(MARKS));
  expect(['/x', '1', '+1'].map((it) => runner.parse(it).ok)).toEqual([true, true, false]);
  const names = runner.parse('x').error?.expected?.map(({ name }) => name);
  expect(names?.sort()).toEqual(['"*"', '"+"', '"-"', '"/"', 'NUM']);
});

test('a predicate before the first token is asked even if no token can fit', async () => {
  const members = 'boolean asked() { System.out.print("asked"); return true; }';
  const runner = await runnerOf(withMark(`${MARKS} | LOOKAHEAD({ asked() }) "!"`, members));
  expect(runner.parse('1')).toMatchObject({ ok: true, output: 'asked' });
});

test('what can be empty lets the scan go on to the next token', async () => {
  const runner = await runnerOf(withMark(`${MARKS} | {}`));
  expect(runner.parse('x').error).toBeUndefined();
});
