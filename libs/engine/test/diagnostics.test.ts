import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkGrammar } from '../src';
import { findings, java, typeScript } from './grammars';

const START = 'void S() : {} { <EOF> }';

test.each([
  ['TOKEN : { <A: ["ab", "z"-"a"]> }', ['bad-character-list: "ab"', 'bad-character-list: "z"-"a"']],
  ['TOKEN : { <A: []> }', ['bad-character-list: []']],
  ['TOKEN : { <A: "\\d"> }', ['syntax: \\d']],
  ['TOKEN : { <A: "a"+> }', ['syntax: +']],
  ["TOKEN : { <A: 'a'> }", ["syntax: 'a'"]],
  ['// C:\\users', ['syntax: \\u']],
  ['TOKEN : { <EOF> }', ['bad-eof-rule: <EOF>']],
  ['<A, A> TOKEN : { "a" }', ['duplicate-state: A']],
  ['<A> TOKEN : { <A: "a"> }', ['duplicate-token: A']],
  ['TOKEN : { <#A: "a"> : DEFAULT }', ['private-token: <#A: "a">']],
  ['TOKEN : { <A: "a"> | <A> }', ['ignored-rule: <A>']],
  ['TOKEN : { "a" } TOKEN [IGNORE_CASE] : { "A" }', ['partly-shadowed-token: "A"']],
  ['TOKEN : { <A: "aa"> | <B: <A> | "b"> }', ['unmatchable-token: <B: <A> | "b">']],
  ['TOKEN : { <A: (("a"){5000}){5000}> }', ['token-too-large: <A: (("a"){5000}){5000}>']],
  ['void T() : {} { try { "a" } }', ['syntax: try']],
  ['void T() : {} { S }', ['syntax: S']],
])('%s', async (tokens, expected) => {
  expect(await findings(java(START, { tokens }))).toEqual(expected);
});

test('the reader goes on after each broken production, which keeps its name', async () => {
  const grammar = java(`
void A() : {} { ( "a" }
void B() : {} { { if (x) { } "b" }
TOKEN : { <X: "x" | <Y: "y"> }
void C() : {} { A() B() <Y> Missing() }`);
  expect(await findings(grammar)).toEqual([
    'syntax: }',
    'syntax: TOKEN',
    'syntax: :',
    'undefined-production: Missing',
  ]);
});

test('PARSER_BEGIN, its class and PARSER_END must agree', async () => {
  expect(await findings(`PARSER_BEGIN(P) class Q {} PARSER_END(R) ${START}`)).toEqual([
    'parser-name: P',
    'parser-name: R',
  ]);
});

test('annotations and options of JJTree need it', async () => {
  const grammar = java('void S() #N : {} { <EOF> }', { options: 'MULTI = true;' });
  expect(await findings(grammar, 'P.jj')).toEqual(['bad-option: MULTI = true', 'syntax: #N']);
  expect(await findings(grammar, 'P.jjt')).toEqual([]);
  expect(await findings(grammar)).toEqual([]);
});

test("a user's token manager may know tokens that the grammar does not define", async () => {
  expect(
    await findings(java('void S() : {} { <OTHER> }', { options: 'USER_TOKEN_MANAGER = true;' })),
  ).toEqual([]);
});

test('a conflict gives the common prefix and the lookahead that CHOICE_AMBIGUITY_CHECK lets it find', async () => {
  const messageWith = async (options: string) => {
    const grammar = java('void S() : {} { "+" T() "-" | "+" "*" "/" } void T() : {} { "*" }', { options });
    return (await checkGrammar({ grammar })).diagnostics[0].message;
  };
  expect(await messageWith('')).toMatch(/start with "\+" "\*",.* LOOKAHEAD\(3\) or more/);
  expect(await messageWith('CHOICE_AMBIGUITY_CHECK = 3;')).toMatch(/LOOKAHEAD\(3\) at its start/);
});

test('a condition at the start of a production neither makes a conflict nor shows one that JavaCC misses', async () => {
  const productions = 'void S() : {} { LOOKAHEAD({true}) [ "+" ] T() "-" } void T() : {} { "*" [ "-" ] }';
  expect(await findings(java(productions))).toEqual([]);
});

test.each([java, typeScript])(
  'damaged text gives diagnostics inside the file, and never an exception',
  async (wrap) => {
    const grammar = wrap(`
    <*> SPECIAL_TOKEN [IGNORE_CASE] : { <#D: ["0"-"9"]> | <N: (<D>){1,2} | ~["a"]> { f("}"); } : DEFAULT }
    void S() #R(>1) : { } { ( LOOKAHEAD(2, T(), { ok() }) x = T() #M | try { [ "a" ] } catch (E e) { } )+ <EOF> }
    JAVACODE void T() { /* } */ }`);
    const place = fc.nat(grammar.length);
    const edit = fc.tuple(
      place,
      fc.nat(30),
      fc.constantFrom('', '"', '{', '}', '(', ')', '<', '|', '\\u', '/*', '`', '#'),
    );
    await fc.assert(
      fc.asyncProperty(edit, async ([at, length, inserted]) => {
        const damaged = grammar.slice(0, at) + inserted + grammar.slice(at + length);
        const { diagnostics } = await checkGrammar({ grammar: damaged });
        for (const { line, endLine } of diagnostics) {
          expect(line).toBeLessThanOrEqual(endLine);
          expect(endLine).toBeLessThanOrEqual(damaged.split('\n').length);
        }
      }),
      { seed: 2, numRuns: 600 },
    );
  },
);
