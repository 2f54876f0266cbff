import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { java, parse, runnerOf, show, typeScript } from './grammars';

const NESTED = 'void S() : {} { "(" [ S() ] ")" }';

test('a lexical error shows the text that no token matches, from its start', async () => {
  const tokens =
    'SKIP : { " " } TOKEN : { <STRING: "\'" (["a"-"z"])* "\'"> } MORE : { "/*" : NOTE } <NOTE> MORE : { <~[]> }';
  const runner = await runnerOf(java('void S() : {} { (<STRING>)* <EOF> }', { tokens }));
  expect(runner.parse("'a' 'bc1'").error).toMatchObject({
    message: 'No token matches "\'bc1"',
    column: 5,
    length: 4,
  });
  expect(runner.parse("'a' /* b").error).toMatchObject({
    message: 'The input ends inside the token that starts with "/* b" in lexical state NOTE',
    column: 5,
  });
});

test('a parse that ends early says so, and reads no further token', async () => {
  const runner = await runnerOf(java('void S() : {} { <ID> }'));
  expect(runner.parse('a\n ?? ')).toMatchObject({
    ok: true,
    unread: { line: 2, column: 2, offset: 3, length: 2 },
  });
  expect(runner.parse('a \n').unread).toBeUndefined();
});

test('a syntax error keeps the tree so far, and expects what a failed scan would have', async () => {
  const { tree, error } = await parse(
    java('void S() : {} { <ID> A() } void A() : {} { LOOKAHEAD(2) "+" "+" | "-" }'),
    'a 1',
  );
  expect(show(tree!)).toBe('(S a (A))');
  expect(error?.message).toBe('Unexpected NUM "1"; expected "+" or "-"');
});

test('deep input parses, and far deeper input meets a limit', async () => {
  const runner = await runnerOf(java(NESTED));
  expect(runner.parse('('.repeat(2000) + ')'.repeat(2000)).ok).toBe(true);
  expect(runner.parse('('.repeat(200_000)).error).toMatchObject({ kind: 'limit', line: 1 });
});

test('DEPTH_LIMIT makes deep input a syntax error', async () => {
  const runner = await runnerOf(java(NESTED, { options: 'DEPTH_LIMIT = 2;' }));
  expect(runner.parse('(())').ok).toBe(true);
  expect(runner.parse('((()))').error).toMatchObject({ kind: 'syntax', column: 3 });
});

test('a loop that reads past the end for ever is stopped, even inside a catch', async () => {
  const grammar = typeScript('void S() : {} { ( try { <EOF> } catch (e) {} )* }');
  expect((await parse(grammar, '')).error?.kind).toBe('limit');
});

test('a token whose whole DFA would be huge still matches', async () => {
  const tokens = 'TOKEN : { <T: (["a","b"])* "a" (["a","b"]){24} ";"> }';
  const runner = await runnerOf(java('void S() : {} { <T> <EOF> }', { tokens }));
  const [noise] = fc.sample(
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 150_000, maxLength: 150_000 }),
    {
      seed: 1,
      numRuns: 1,
    },
  );
  expect(runner.parse(`${noise}a${'b'.repeat(24)};`).ok).toBe(true);
  expect(runner.parse(`${noise}b${'a'.repeat(24)};`).error?.kind).toBe('lexical');
});

test('choices among many kinds, which go through a table, pick the right one', async () => {
  const words = Array.from({ length: 200 }, (_, i) => `w${i}`);
  const some = (rest: number) =>
    words
      .filter((_, i) => i % 3 === rest)
      .map((word) => `"${word}"`)
      .join(' | ');
  const grammar = java(
    `void S() : {} { ( A() | B() )* <EOF> } void A() : {} { ${some(0)} } void B() : {} { ${some(1)} } void C() : {} { ${some(2)} }`,
    {
      tokens: `SKIP : { " " } TOKEN : { ${words.map((word) => `"${word}"`).join(' | ')} }`,
    },
  );
  const runner = await runnerOf(grammar);
  expect(show(runner.parse('w0 w199 w198').tree!)).toBe('(S (A w0) (B w199) (A w198) EOF)');
  expect(runner.parse('w2').error?.expected).toHaveLength(135);
});

test('tables survive any gap between kinds', async () => {
  for (let gap = 1; gap <= 40; gap++) {
    const unused = Array.from({ length: gap }, (_, i) => `"u${i}"`).join(' | ');
    const used = Array.from({ length: 30 }, (_, i) => `"w${i}"`).join(' | ');
    const grammar = java(`void S() : {} { ${used} }`, { tokens: `TOKEN : { ${unused} }` });
    expect((await parse(grammar, 'w29')).ok).toBe(true);
  }
});

test("a production may have the name of one of the parser's members", async () => {
  const { tree } = await parse(
    java(
      'void S() : {} { token() constructor() } void token() : {} { <ID> } void constructor() : {} { <NUM> }',
    ),
    'a 1',
  );
  expect(show(tree!)).toBe('(S (token a) (constructor 1))');
});

test('settings choose the start and override options', async () => {
  const grammar = java('void A() : {} { "a" } void B() : {} { "b" <EOF> }', {
    tokens: '',
    options: 'IGNORE_CASE = false;',
  });
  const { runner, outline } = await compileGrammar({
    grammar,
    settings: { start: 'A', options: { ignore_case: 'true' } },
  });
  expect(outline.defaultStart).toBe('B');
  expect(show(runner!.parse('A').tree!)).toBe('(A A)');
  expect(() => runner?.parse('a', 'C')).toThrow('No production is named C');
});

test.each([32_767, 32_768, 70_000])('the tree holds a token of %d characters whole', async (length) => {
  const runner = await runnerOf(java('void S() : {} { <ID> <ID> <ID> }'));
  const { tree } = runner.parse(`a ${'x'.repeat(length)} b`);
  expect(tree?.children).toMatchObject([
    { image: 'a' },
    { name: 'ID', offset: 2, length },
    { image: 'b', offset: length + 3 },
  ]);
});
