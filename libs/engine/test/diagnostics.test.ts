import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build } from '../src';
import { findings, java, typeScript } from './grammars';

const START = 'void S() : {} { <EOF> }';

test.each([
  ['TOKEN : { <A: ["ab", "z"-"a"]> }', ['bad-character-list: "ab"', 'bad-character-list: "z"-"a"']],
  ['TOKEN : { <A: []> }', ['bad-character-list: []']],
  ['TOKEN : { <A: "\\d"> }', ['syntax: \\d']],
  ['TOKEN : { <A: "a"+> }', ['syntax: +']],
  ["TOKEN : { <A: 'a'> }", ["syntax: 'a'"]],
  ['// C:\\users', ['syntax: \\u']],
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
        const { diagnostics } = await build({ grammar: damaged });
        for (const { line, endLine } of diagnostics) {
          expect(line).toBeLessThanOrEqual(endLine);
          expect(endLine).toBeLessThanOrEqual(damaged.split('\n').length);
        }
      }),
      { seed: 2, numRuns: 600 },
    );
  },
);
