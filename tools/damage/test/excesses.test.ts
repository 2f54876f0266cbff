// Texts that would overflow the stack or take minutes, but for a limit or a budget in their reader.
import { deflateRawSync } from 'node:zlib';
import { checkSyntax, compileGrammar } from '@jjlab/engine';
import { generateParser } from '@jjlab/engine/generate';
import { addCase, readTestFile } from '@jjlab/golden';
import { examineGrammar } from '@jjlab/inputs';
import { decodeLink, parseSettings } from '@jjlab/project';
import { describe, expect, test } from 'vitest';

const java = (rest: string) => `PARSER_BEGIN(P) class P { P p; } PARSER_END(P)\n${rest}`;
const action = (code: string) =>
  `options { OUTPUT_LANGUAGE = "typescript"; } PARSER_BEGIN(P) PARSER_END(P) void S() : {} { {\n${code} } }`;
const numbered = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');
const problemsOf = (grammar: string) => checkSyntax({ grammar }).problems;

describe('a grammar', () => {
  test('with thousands of conflicts gets them all, the later ones with one token', () => {
    const problems = problemsOf(java(`void S() : {} { ${'[ "a" "b" ] '.repeat(5000)} }`));
    expect(problems).toHaveLength(4999);
    expect(problems[0].message).toContain('start with "a", and');
    expect(problems.at(-1)?.message).toContain('LOOKAHEAD(2) or more');
  });

  test('whose inputs are all very long gets no example', async () => {
    const grammar = java(`void S() : {} { ( "a" "b" | "a" "c" ) ${'"z" '.repeat(1500)} <EOF> }`);
    expect(await examineGrammar({ grammar })).toMatchObject([
      { code: 'choice-conflict', outcome: 'unknown' },
      { code: 'dead-alternative' },
    ]);
  });

  test('with thousands of unknown names gets suggestions for the first', () => {
    const problems = problemsOf(java(numbered(3000, (i) => `void A${i}() : {} { B${i}() }\n`)));
    expect(problems).toHaveLength(3000);
    expect(problems.filter(({ fixes }) => fixes)).toHaveLength(50);
  });

  test('with thousands of unclosed brackets is given up on, and what came before is kept', () => {
    const grammar = java(
      `void S() : {} { Last() }\n${'void T() : { {\n'.repeat(5000)}void Last() : {} { "a" }`,
    );
    const { problems, resolved } = checkSyntax({ grammar });
    expect([...new Set(problems.map(({ code }) => code))]).toEqual(['syntax', 'duplicate-production']);
    expect(resolved.syntax.productions.get('S')?.expansion).toBeDefined();
  });

  test('with an endless import takes it for an unknown class', async () => {
    const grammar = java('void S() : {} { { A.f(); } }').replace(
      'class',
      `import ${'java.'.repeat(30_000)}A; class`,
    );
    expect((await compileGrammar({ grammar })).runner?.parse('').ok).toBe(true);
  });

  test('with Java past the limit of nesting gets one warning', async () => {
    const blocks = (depth) =>
      java(`void S() : {} { { ${'{'.repeat(depth)} p = this; ${'}'.repeat(depth)} } }`);
    expect((await compileGrammar({ grammar: blocks(500) })).diagnostics).toEqual([]);
    expect((await compileGrammar({ grammar: blocks(1100) })).diagnostics).toMatchObject([
      { code: 'unsupported-java', message: expect.stringContaining('nested too deeply') },
    ]);
  });

  test('with deep Java makes code that is indented only so far', async () => {
    const grammar = java(
      `void S() : {} { { ${'if (p == null) {'.repeat(300)} p = this; ${'}'.repeat(300)} } }`,
    );
    const { files } = await generateParser({ grammar }, { format: 'ts' });
    expect(files['P.ts']).toContain('this.p = this');
    expect(files['P.ts']).not.toContain(' '.repeat(120));
  });

  test('whose parser is too deep for JavaScript says so', async () => {
    const grammar = java(`void S() : {} { ${'LOOKAHEAD({ token == null }) "a" | "b" | '.repeat(3000)} "c" }`);
    const { diagnostics } = await compileGrammar({ grammar });
    expect(diagnostics.filter((it) => it.severity === 'error')).toMatchObject([
      { message: expect.stringContaining('nests too deeply') },
    ]);
  });

  test('with an endless sum works it out if it is constant, and otherwise says so', async () => {
    const summing = (first: string) => ({
      grammar: java(`int S() : {} { { return ${first}${' + 1'.repeat(10_000)}; } }`),
    });
    expect((await compileGrammar(summing('1'))).runner?.parse('').value).toBe(10_001);
    expect((await compileGrammar(summing('token.kind'))).diagnostics).toMatchObject([
      { code: 'unsupported-java', message: expect.stringContaining('nested too deeply') },
    ]);
  });
});

describe('TypeScript', () => {
  test.each([
    ['operators', `1${' + 1'.repeat(5000)}`],
    ['members', `token${'.next'.repeat(5000)}`],
    ['prefixes', `${'!'.repeat(20_000)}1`],
    ['arrow functions in parameters', `${'(a = '.repeat(40)}1${') => 1'.repeat(40)}`],
    ['arrow functions in conditionals', `${'a ? (b) : c => '.repeat(40)}1`],
    ['casts', `${'<a>('.repeat(40)}1${')'.repeat(40)}`],
  ])('with too many %s is refused at its start', async (_what, code) => {
    expect((await compileGrammar({ grammar: action(code) })).diagnostics).toMatchObject([
      { code: 'syntax', line: 2, column: 1, message: expect.stringContaining('nested too deeply') },
    ]);
  });

  test('within the limit runs', async () => {
    const { runner } = await compileGrammar({ grammar: action(`console.log(1${' + 1'.repeat(899)});`) });
    expect(runner?.parse('').output).toBe('900\n');
  });

  test('with templates in templates without end is a syntax error', () => {
    expect(problemsOf(action('`${'.repeat(10_000)))[0].code).toBe('syntax');
  });
});

describe('settings', () => {
  const misfits = `{ "arguments": [${'[],'.repeat(200_000)}1] }`;

  test('nest only so deep', () => {
    expect(() => parseSettings('['.repeat(10_000))).toThrow(
      expect.objectContaining({ line: 1, column: 101, message: 'Brackets may nest only 100 deep.' }),
    );
  });

  test('with a field whose path is endless are a bad setting', async () => {
    const settings = { fields: { [`p${'.p'.repeat(20_000)}`]: null } };
    const { diagnostics } = await compileGrammar({ grammar: java('void S() : {} { "a" }'), settings });
    expect(diagnostics.map(({ code }) => code)).toEqual(['bad-setting']);
  });

  test('in a link hold only so many values', () => {
    const link = deflateRawSync(`{ "grammar": "", "settings": ${misfits} }`).toString('base64url');
    expect(() => decodeLink(`v1.${link}`)).toThrow('more than 50000 values');
  });
});

test('a test file keeps long runs of white space', () => {
  const [reason, input] = [`a${' '.repeat(300_000)}b`, `a${'\n'.repeat(150_000)}b`];
  const file = readTestFile(`jjtest 1\n=== a\nskip: ${reason}\n--- input\n${input}\n`, 'jjtest');
  const added = addCase(file, { name: 'b', input: '', settings: {}, expectations: [] });
  expect(readTestFile(added, 'jjtest').cases[0]).toMatchObject({ skip: reason, input });
});
