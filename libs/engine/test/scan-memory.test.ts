import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { java, runnerOf, typeScript } from './grammars';

const nested = (depth: number, inside = 'x') => '('.repeat(depth) + inside + ')'.repeat(depth);

/** Each level scans what it holds twice. */
const doubling = (guard = '') => `
void S() : {} { E() <EOF> }
void E() : {} { LOOKAHEAD(T() "=") T() "=" T() | T() }
void T() : {} { "(" E() ")" | ${guard} <ID> | <NUM> }`;

describe('500 levels of doubling scans parse', () => {
  test.each([
    ['with no code', java(doubling())],
    ['with a predicate on tokens', java(doubling('LOOKAHEAD({ getToken(1).image.equals("x") })'))],
    [
      'with a predicate that calls a method of no effect',
      java(doubling('LOOKAHEAD({ isShort(1) })'), {
        members: `java.util.Set<String> words = new java.util.HashSet<>(); int most = 1;
          boolean isShort(int k) { int n = 0; for (int i = 0; i < getToken(k).image.length(); i++) n++;
            return getToken(k).kind == ID && n <= most && !words.contains(getToken(k).image); }`,
      }),
    ],
    [
      'with such a predicate in TypeScript',
      typeScript(doubling('LOOKAHEAD({ this.isWord(1) })'), {
        code: 'class P { isWord(k: number) { const { image } = getToken(k); return ["x"].includes(image); } }',
      }),
    ],
    [
      'with lexical actions',
      java(doubling(), {
        tokens: 'TOKEN_MGR_DECLS : { int n; } TOKEN : { ")" { n++; } | <ID: "x"> | <NUM: "1"> }',
      }),
    ],
  ])('%s', async (_name, grammar) => {
    const runner = await runnerOf(grammar);
    expect(runner.parse(nested(500)).ok).toBe(true);
    expect(runner.parse(`${nested(40, 'x=1')}=${nested(40)}`).ok).toBe(true);
    expect(runner.parse(nested(100, 'x=')).error).toMatchObject({ kind: 'syntax', column: 103 });
  });
});

test('a limited scan is remembered too, and still passes at its limit', async () => {
  const runner = await runnerOf(java(doubling().replace('LOOKAHEAD(T()', 'LOOKAHEAD(81, T()')));
  expect(runner.parse(nested(39)).ok).toBe(true);
  expect(runner.parse(nested(40)).error).toMatchObject({ kind: 'syntax', expected: [{ name: '"="' }] });
});

describe('a predicate with an effect is asked as often as JavaCC asks it', () => {
  // What JavaCC 7.0.12 counts for 14 levels.
  const asked = 32_769;
  const printing = (body: string, print: string) => body.replace('<EOF>', `<EOF> { ${print}; }`);
  test.each([
    ['n++ >= 0', '', 'n'],
    ['isCounted()', 'boolean isCounted() { n += 1; return true; }', 'n'],
    ['list.add(1)', '', 'list.size()'],
    ['new Counted() != null', 'class Counted { Counted() { n++; } }', 'n'],
    ['next.getAsBoolean()', 'java.util.function.BooleanSupplier next = () -> n++ >= 0;', 'n'],
  ])('%s', async (predicate, members, count) => {
    const grammar = java(printing(doubling(`LOOKAHEAD({ ${predicate} })`), `System.out.print(${count})`), {
      options: 'STATIC = false;',
      members: `int n; java.util.List<Integer> list = new java.util.ArrayList<>(); ${members}`,
    });
    expect((await runnerOf(grammar)).parse(nested(14)).output).toBe(String(asked));
  });

  test.each(['this.n++ >= 0', 'this.counted', 'this.count()', '[1].some(() => (this.n += 1))'])(
    '%s',
    async (predicate) => {
      const grammar = typeScript(printing(doubling(`LOOKAHEAD({ ${predicate} })`), 'console.log(this.n)'), {
        code: 'class P { n = 0; get counted() { return this.count(); } count() { return ++this.n; } }',
      });
      expect((await runnerOf(grammar)).parse(nested(14)).output).toBe(`${asked}\n`);
    },
  );
});

test('a lexical action that changes an earlier token makes a scan forget', async () => {
  // Reading "!" turns the innermost word into a number, so that only the second try can go on.
  const grammar = java(
    `void S() : {} { LOOKAHEAD(W() "!" "!" | W() "!") { System.out.print("words"); } | { System.out.print("none"); } }
     void W() : {} { "(" ( W() "=" | W() ) ")" | <ID> }`,
    {
      tokens: `TOKEN_MGR_DECLS : { Token word; }
        TOKEN : { <ID: "x"> { word = matchedToken; } | <NUM: "1"> | "!" { word.kind = NUM; } }`,
    },
  );
  expect((await runnerOf(grammar)).parse(`${nested(14)}!`).output).toBe('none');
});

test('where nothing can be remembered, a budget ends the run and names the decision', async () => {
  const runner = await runnerOf(java(doubling('LOOKAHEAD({ n++ >= 0 })'), { members: 'int n;' }));
  expect(runner.parse(nested(500)).error).toMatchObject({
    kind: 'limit',
    column: 1,
    message: expect.stringContaining('The lookahead in E() at line 6 of the grammar was stopped'),
  });
});

test('a trace tells where a result was reused', async () => {
  const { tracer } = await compileGrammar({ grammar: java(doubling()) });
  const trace = tracer!().trace(nested(16));
  expect(trace.result.ok).toBe(true);
  expect([...trace.steps({ detail: 'scans' })].find(({ type }) => type === 'recall')).toMatchObject({
    outcome: 'passed',
    text: 'T() was scanned from here before, and the result is reused; JavaCC would scan it again',
  });
});
