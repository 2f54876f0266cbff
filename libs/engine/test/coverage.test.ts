import { expect, test } from 'vitest';
import { build, compileGrammar, loadHere } from '../src';
import { java, show, typeScript } from './grammars';

async function hitsOf(grammar: string, ...inputs: string[]) {
  const { parser, counter } = await compileGrammar({ grammar });
  const { runner, hits } = counter!();
  for (const input of inputs) expect(runner.parse(input).error).toBeUndefined();
  return Object.fromEntries(parser!.points.list.map(({ label }, i) => [label, hits[i]]));
}

test.each([java, typeScript])('counts productions, branches and tokens', async (write) => {
  const grammar = write(`void S() : {} { (<NUM> | Name() | "!")* ["."] <EOF> } void Name() : {} { (<ID>)+ }`);
  expect(await hitsOf(grammar, '1 a b c 2 d', '')).toEqual({
    '" "': 5,
    '"\\n"': 0,
    '<NUM>': 2,
    '<ID>': 4,
    '"!"': 0,
    '"."': 0,
    S: 2,
    'S: loop entered': 1,
    'S: loop skipped': 1,
    'S: alternative 1': 2,
    'S: alternative 2': 2,
    'S: alternative 3': 0,
    'S: option taken': 0,
    'S: option skipped': 2,
    Name: 2,
    'Name: loop repeated': 1,
    'Name: loop not repeated': 1,
  });
});

test('scans count only in productions that nothing but a LOOKAHEAD calls', async () => {
  const grammar = java(`
    void S() : {} { LOOKAHEAD(Peek()) Item() "=" | <ID> }
    void Peek() : {} { Item() ("=" | ":") ["!"] }
    void Item() : {} { <NUM> | <ID> }`);
  expect(await hitsOf(grammar, '1 =', 'a')).toMatchObject({
    Peek: 1,
    'Peek: alternative 1': 1,
    'Peek: alternative 2': 0,
    'Peek: option skipped': 1,
    'Item: alternative 1': 1,
    'Item: alternative 2': 0,
  });
});

test('without code, nothing embedded runs, and a condition is an assumption', async () => {
  const grammar = java(`
    void S() #Root : { int n = 1 / 0; } { ( LOOKAHEAD({ false }) <ID> #Name | <NUM> ) { throw new Error(); } <EOF> }`);
  const { runner } = loadHere((await build({ grammar, fileName: 'P.jjt' })).parser!, { withoutCode: true });
  const { tree, error, assumptions } = runner.parse('a');
  expect([show(tree!), error]).toEqual(['(S a EOF)', undefined]);
  expect(assumptions.map(({ message }) => message)).toEqual(['This condition was not run.']);
});
