import { expect, test } from 'vitest';
import { diffGrammars } from '../src';
import { grammarOf, subjectOf } from './subjects';

const BASE = grammarOf(`
  TOKEN : { <IF: "if"> | <ID: (["a"-"z"])+> | <NUM: (["0"-"9"])+> }
  void S() : {} { (Statement() ";")+ <EOF> }
  void Statement() : {} { LOOKAHEAD(4) <ID> "." <ID> "=" Sum() | Sum() | <IF> "(" Sum() ")" }
  void Sum() : {} { Atom() ("+" Atom())* }
  void Atom() : {} { <NUM> | <ID> ["." <ID>] | "[" Sum() "]" }
  void Spare() : {} { "spare" }`);

async function diff(from: string, to: string, options = {}) {
  expect(BASE).toContain(from);
  const [old, now] = [await subjectOf(BASE), await subjectOf(BASE.replace(from, to))];
  const outcome = diffGrammars(old, now, { inputs: 600, max: 1, seed: 1, ...options });
  for (const { input, start, ...results } of outcome.differences) {
    expect(old.runner.parse(input, start)).toEqual(results.old);
    expect(now.runner.parse(input, start)).toEqual(results.new);
  }
  return {
    ...outcome,
    found: outcome.differences.map(({ change, input }) => `${change}: ${input.replace(/ /g, '')}`),
  };
}

test.each([
  [' | "[" Sum() "]"', '', /^now-rejected: \[\w\];$/],
  ['";")+', '";")*', /^now-accepted: $/],
  ['LOOKAHEAD(4)', 'LOOKAHEAD(3)', /^now-rejected: a\.a;$/],
  ['"(" Sum() ")"', '")" Sum() "("', /^now-\w+: if[()]\w[()];$/],
  ['["0"-"9"]', '["0"-"8"]', /^now-rejected: 9;$/],
  ['(["a"-"z"])+', '(["a"-"z"]){1,11}', /^now-rejected: [a-z]{12};$/],
  ['("+" Atom())*', '["+" Sum()]', /^tree: \w\+\w;$/],
  ['<NUM> |', 'LOOKAHEAD({ getToken(1).image.length() < 3 }) <NUM> |', /^now-rejected: \d{3};$/],
])('finds and shrinks an input for %s to %s', async (from, to, expected) => {
  expect((await diff(from, to)).found).toEqual([expect.stringMatching(expected)]);
});

test('finds none between two spellings of one language, whatever their token kinds', async () => {
  const { found, tried, accepted } = await diff(
    '<NUM> | <ID> ["." <ID>] | "[" Sum() "]"',
    '"[" Sum() "]" | <NUM> | <ID> ("." <ID>)?',
  );
  expect([found, tried]).toEqual([[], 600]);
  expect(accepted).toBeGreaterThan(200);
});

test('can leave trees out', async () => {
  expect((await diff('("+" Atom())*', '["+" Sum()]', { verdictsOnly: true })).found).toEqual([]);
});

test('shrinks a long test input that no search would hit', async () => {
  const tests = [{ input: `${'a + [1 + b.c]; '.repeat(200)} if (7 + 31415926); ${'x.y = 2; '.repeat(200)}` }];
  const picky = '<NUM> { if (token.image.hashCode() == ("3141" + "5926").hashCode()) throw new Error(); } |';
  expect((await diff('<NUM> |', picky, { tests })).found).toEqual(['now-rejected: 31415926;']);
});

test("names an edit that the start does not reach, unless a test's own start does", async () => {
  const edit = ['{ "spare" }', '{ "spare" | <NUM> }'] as const;
  expect(await diff(...edit)).toMatchObject({ found: [], unreached: ['Spare'] });
  const { differences } = await diff(...edit, { tests: [{ input: '1', start: 'Spare' }] });
  expect(differences).toMatchObject([{ input: '1', start: 'Spare' }]);
});
