import { expect, test } from 'vitest';
import { java, runnerOf, show, TOKENS, typeScript } from './grammars';

/** Parses the inputs in turn with one parser. */
async function reusing(grammar: string, inputs: string[], fileName?: string) {
  const runner = await runnerOf(grammar, fileName);
  const reuse = {};
  return inputs.map((input) => runner.parse(input, undefined, { reuse }));
}

test.each([java, typeScript])("ReInit empties JJTree's stack and starts a new parse tree", async (wrap) => {
  const grammar = wrap('void S() : {} { ( Item() )+ <EOF> } void Item() : {} { <ID> }');
  const results = await reusing(grammar, ['a b', 'c 1', 'd'], 'P.jjt');
  expect(results.map(({ ok }) => ok)).toEqual([true, false, true]);
  expect(results[2].ast).toMatchObject([{ name: 'S', children: [{ name: 'Item' }] }]);
  expect(show(results[2].tree!)).toBe('(S (Item d) EOF)');
});

test('the tokens that the last input could have had are not expected of the next', async () => {
  const grammar = java('void S() : {} { { if (count++ == 0) A(); } "!" } void A() : {} { [ <NUM> ] }', {
    members: 'int count;',
  });
  const results = await reusing(grammar, ['a', 'a']);
  expect(results.map(({ error }) => error?.expected?.map(({ name }) => name))).toEqual([
    ['NUM', '"!"'],
    ['"!"'],
  ]);
});

test('the lexical state is the default one again', async () => {
  const tokens = 'TOKEN : { <LT: "<"> : IN } <IN> TOKEN : { <END: ">"> : DEFAULT }';
  const results = await reusing(java('void S() : {} { <LT> <END> }', { tokens }), ['<', '<>']);
  expect(results.map(({ ok }) => ok)).toEqual([false, true]);
});

test('a scan that a lexical error ended does not reach into the next input', async () => {
  const grammar = java(`void S() : {} { { System.out.print(getToken(1).image); } [ LOOKAHEAD(A()) A() ] }
    void A() : {} { <ID> ( LOOKAHEAD({ getToken(1).kind == NUM }) <NUM> | <ID> ) }`);
  const [failed, next] = await reusing(grammar, ['a ?', 'b 1']);
  expect(failed.error?.kind).toBe('lexical');
  expect(next).toMatchObject({ ok: true, output: 'b' });
});

test('the new stream keeps the tab size', async () => {
  const grammar = java(
    'void S() : {} { <ID> { System.out.print(token.beginColumn); jj_input_stream.setTabSize(4); } }',
    { tokens: `${TOKENS} SKIP : { "\\t" }` },
  );
  const results = await reusing(grammar, ['\ta', '\tb']);
  expect(results.map(({ output }) => output)).toEqual(['2', '5']);
});

test('in an action, it counts DEPTH_LIMIT from zero, and the tree goes on', async () => {
  const grammar = java(
    `void S() : {} { ( <NUM> )* A() } void A() : {} { <ID> { ReInit(new java.io.StringReader("b")); } B() }
     void B() : {} { <ID> }`,
    { options: 'DEPTH_LIMIT = 2;' },
  );
  // So many tokens take more than one page of the tree.
  const [result] = await reusing(grammar, [`${'1 '.repeat(2000)}a`]);
  expect(result.error).toBeUndefined();
  expect(show(result.tree!)).toBe(`(S ${'1 '.repeat(2000)}(A a (B b)))`);
});

test("with TOKEN_MANAGER_USES_PARSER, Java's token manager takes the parser first", async () => {
  const grammar = java(
    `void S() : {} { <ID> { token_source.ReInit(this, stream("1"), IN); } <MARK>
       { ReInit(new PTokenManager(this, stream("!"))); } "!" { System.out.print(marks); } }`,
    {
      options: 'STATIC = false; TOKEN_MANAGER_USES_PARSER = true;',
      members: `int marks;
        SimpleCharStream stream(String text) { return new SimpleCharStream(new java.io.StringReader(text)); }`,
      tokens: `${TOKENS} TOKEN : { "!" { parser.marks++; } } <IN> TOKEN : { <MARK: "1"> { parser.marks++; } }`,
    },
  );
  const [result] = await reusing(grammar, ['a']);
  expect(result).toMatchObject({ ok: true, output: '2', assumptions: [] });
});
