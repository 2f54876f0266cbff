import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { generateParser } from '@jjlab/engine/generate';
import { applyEdits } from '@jjlab/grammar';
import { DIAGNOSTIC_CODES } from '@jjlab/model';
import { expect, test } from 'vitest';
import { examineGrammar, IN_THIS_REALM } from '../src';
import { grammarOf } from './subjects';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const ID = 'TOKEN : { <ID: (["a"-"z"])+> }';
const start = (body: string) => `void S() : {} { ${body} <EOF> }`;

/** For each code, the grammars that show it. A string holds only the rules. */
const SHOWN_BY = {
  syntax: ['void S() : {} { ( "a" }', 'TOKEN : { <NL: ["\\u000A"]> }', start('try { "a" }')],
  template: ['void S() : {} { ${rules} }'],
  'bad-setting': [{ grammar: grammarOf(start('')), settings: { lexicalState: 'NONE' } }],
  'parser-name': [{ grammar: `PARSER_BEGIN(P) class Q {} PARSER_END(P) ${start('')}` }],
  'undefined-production': [`${start('Lsit()')} void List() : {} { "a" }`, `${ID} ${start('ID()')}`],
  'undefined-token': [`${ID} ${start('<Id>')}`, start('"(" <S>')],
  'undefined-state': ['MORE : { "/*" : COMENT } <COMMENT> SKIP : { "*/" : DEFAULT }'],
  'duplicate-production': [`${start('')} ${start('')}`],
  'duplicate-state': ['<A, A> TOKEN : { "a" }'],
  'duplicate-token': ['TOKEN : { <A: "a"> | <B: "a"> }', `${start('"a"')} TOKEN : { <A: "a"> }`],
  'private-token': [`TOKEN : { <#A: "a"> } ${start('<A>')}`],
  'non-token': [start('" "')],
  'recursive-token': ['TOKEN : { <A: "(" (<A>)? ")"> }'],
  'bad-character-list': ['TOKEN : { <A: ["😀"-"🙏"]> }', 'TOKEN : { <A: ["ab"]> }'],
  'bad-eof-rule': ['TOKEN : { <EOF> }'],
  'token-too-large': ['TOKEN : { <A: (("a"){5000}){5000}> }'],
  'left-recursion': [
    'void E() : {} { E() "+" "1" | "1" }',
    'void A() : {} { B() "a" } void B() : {} { A() | "b" }',
  ],
  'empty-repetition': [start('(["a"])*')],
  'unsupported-code': [
    {
      grammar: `options { OUTPUT_LANGUAGE = "typescript"; COMMON_TOKEN_ACTION = true; } PARSER_BEGIN(P) PARSER_END(P) ${start('')}`,
    },
  ],
  'choice-conflict': [
    start('("a" "b" | "a" "c" | "d")'),
    `${start('T()')} void T() : {} { "if" "c" T() ["else" T()] | "s" }`,
    `${start('LOOKAHEAD(T()) "a" "b" | "c"')} void T() : {} { "a" "b" | "a" "c" }`,
    start('(LOOKAHEAD({ false }) "x" | "y" { if (true) throw new Error(); }) "z" ["a"] ["a" "b"]'),
  ],
  'hidden-conflict': [`${start('"new" "int" Q() "[" "0" "]"')} void Q() : {} { "[" "]" Q() | {} }`],
  'dead-alternative': [start('"commit" ["and" "chain" | "and" "no" "chain"]')],
  'unreachable-alternative': [start('({} | "a")')],
  'lookahead-too-short': [start('(LOOKAHEAD(2) "a" "b" "c" | "a" "b" "d")')],
  'lookahead-cut-short': [start('(LOOKAHEAD(2) ("f" | {}) "b" "d" | "b" "b")')],
  'ignored-lookahead': [
    `${start('(LOOKAHEAD(A() "x") A() "x" | "a" "q")')} void A() : {} { LOOKAHEAD("a" "x") "a" | "a" "c" }`,
  ],
  'misplaced-lookahead': [start('"a" LOOKAHEAD(2) "b"')],
  'nested-lookahead': [start('(LOOKAHEAD((LOOKAHEAD(2) "a" "b" | "a" "c")) "a" ("b" | "c") | "a")')],
  'ignored-action': [start('(LOOKAHEAD("a" { int n; } "b") "a" "b" | "a")')],
  'unnamed-token': [start('<["0"-"9"]>')],
  'scanned-variable': [
    `${start('(LOOKAHEAD(2) T(true) "c" | "a")')} void T(boolean on) : {} { LOOKAHEAD({ on }) "a" | "b" }`,
  ],
  'needless-lookahead': [start('(LOOKAHEAD(2) "a" "b" | "c")')],
  'unmatchable-token': [
    `TOKEN : { <ID: (["a"-"z"])+> | <IF: "if"> } ${start('<IF> <ID>')}`,
    `TOKEN : { <NUM: (<DIGIT>)+> | <DIGIT: ["0"-"9"]> } ${start('<NUM>')}`,
  ],
  'public-part': [`TOKEN : { <DIGIT: ["0"-"9"]> | <NUM: (<DIGIT>)+> } ${start('<NUM>')}`],
  'lexical-dead-end': [
    `TOKEN : { <OPEN: "'"> : TEXT } <TEXT> TOKEN : { <CLOSE: "'"> } ${start('<OPEN> <CLOSE> ";"')}`,
  ],
  'unused-ignore': [`${start('')} // jjlab-ignore choice-conflct`],
  'partly-shadowed-token': ['TOKEN : { "a" } TOKEN [IGNORE_CASE] : { "A" }'],
  'empty-token': ['TOKEN : { <A: ("a")*> }'],
  'ignored-rule': ['TOKEN : { <A: "a"> | <A> }'],
  'unreachable-state': ['<COMMENT> SKIP : { "*/" : DEFAULT }'],
  'unused-production': [`${start('')} void Spare() : {} { "a" }`],
  'unused-token': [`TOKEN : { <GOTO: "goto"> } ${start('')}`],
  'missing-eof': ['void S() : {} { "a" }'],
  'bad-option': [{ grammar: grammarOf(start(''), { options: 'LOOKAHEAD = true;' }) }],
  'other-dialect': [{ grammar: grammarOf(start(''), { options: 'CODE_GENERATOR = "Java";' }) }],
  'unsupported-java': [start('{ new java.util.ArrayList<String>().noSuchMethod(); }')],
  'string-identity': [start('"a" { if (token.image == "a") return; }')],
  'duplicate-class': [
    { grammar: grammarOf(start('"a"')), files: { 'one/A.java': 'class A {}', 'two/A.java': 'class A {}' } },
    { grammar: grammarOf(start('"a"')), files: { 'String.java': 'package java.lang; class String {}' } },
  ],
  'newer-java': [start('{ Runnable r = () -> {}; }')],
  assumption: [start('(LOOKAHEAD({ Outside.isOn() }) "a" | "b")')],
};

async function render(code: string, given) {
  const source = typeof given === 'string' ? { grammar: grammarOf(given) } : given;
  const diagnostics =
    code === 'assumption'
      ? (await generateParser(source, { format: 'ts' })).diagnostics
      : await examineGrammar(source, { code: IN_THIS_REALM });
  const lastLine = (text: string) => text.trimEnd().split('\n').at(-1);
  const found = diagnostics.filter((it) => it.code === code);
  expect(found, source.grammar).not.toEqual([]);
  return [
    `> ${lastLine(source.grammar)}`,
    ...found.flatMap(({ severity, column, message, related = [], example, fixes = [] }) => [
      `${severity} at column ${column}: ${message}`,
      ...related.map((it) => `related at column ${it.column}: ${it.message}`),
      ...(example ? [`example: ${JSON.stringify(example)}`] : []),
      ...fixes.map(
        ({ safe, title, edits }) =>
          `${safe ? 'safe ' : ''}fix: ${title}\n< ${lastLine(applyEdits(source.grammar, edits))}`,
      ),
    ]),
  ].join('\n');
}

test('the wording of every code is as it was reviewed', async () => {
  const sections = [];
  for (const [code, grammars] of Object.entries(SHOWN_BY)) {
    for (const given of grammars) sections.push(`=== ${code}\n${await render(code, given)}\n`);
  }
  await expect(sections.join('\n')).toMatchFileSnapshot('wording.golden');
});

test('every code is pinned here, and has a section in the manual', () => {
  const documented = [...readFileSync(`${ROOT}docs/diagnostics.md`, 'utf8').matchAll(/^### (\S+)$/gm)].map(
    (it) => it[1],
  );
  // Only the server has limits, and no grammar is known to make jjlab fail. Their own tests pin these two.
  expect([...Object.keys(SHOWN_BY), 'limit', 'internal-error'].sort()).toEqual(DIAGNOSTIC_CODES.toSorted());
  expect(documented.sort()).toEqual(DIAGNOSTIC_CODES.toSorted());
});
