import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { java, runnerOf, typeScript } from './grammars';

const LEVELS = 20;
const nested = (depth: number, inside = '1') => '('.repeat(depth) + inside + ')'.repeat(depth);

/** As in a real language, each pair of parentheses passes through many productions. */
function ladder(rung: (name: string, next: string) => string) {
  return Array.from({ length: LEVELS }, (_, i) => rung(`L${i}`, i + 1 < LEVELS ? `L${i + 1}` : 'Atom')).join(
    '\n',
  );
}

const COUNTING = java(
  `int S() : { int n; } { n = L0(0) <EOF> { return n; } }
   ${ladder((name, next) => `int ${name}(int depth) : { long n; } { n = ${next}(depth) { return (int) n; } }`)}
   int Atom(int depth) : { int[] n = { depth }; } { ( "(" n[0] = L0(depth + 1) ")" | <NUM> ) { return n[0]; } }`,
);
const PLAIN = `${ladder((name, next) => `void ${name}() : {} { ${next}() }`)} void Atom() : {} { "(" L0() ")" | <NUM> }`;

describe('input that is too deep for the stack', () => {
  test('gives its value in Java', async () => {
    const runner = await runnerOf(COUNTING);
    expect(runner.parse(nested(1000))).toMatchObject({ ok: true, value: 1000 });
    expect(runner.parse(nested(1000, '')).error).toMatchObject({ kind: 'syntax', column: 1001 });
    expect(runner.parse(nested(3)).value).toBe(3);
  });

  test('prints once, catches, and lets code call productions in TypeScript', async () => {
    const runner = await runnerOf(
      typeScript(`void S() : { console.log('start'); } { try { { this.L0(); } } catch (e: ParseException) { console.log(e.column); } }
        ${PLAIN}`),
    );
    expect(runner.parse(nested(1000, ''), 'S')).toMatchObject({ ok: true, output: 'start\n1001\n' });
  });

  test('is scanned', async () => {
    const runner = await runnerOf(
      java(`void S() : {} { ( LOOKAHEAD(L0() "=") L0() "=" | L0() ) <EOF> } ${PLAIN}`),
    );
    expect(runner.parse(`${nested(2000)}=`).ok).toBe(true);
  });

  test("builds JJTree's nodes", async () => {
    const { ast } = (await runnerOf(java(PLAIN), 'P.jjt')).parse(nested(1000));
    let depth = 0;
    for (let node = ast![0]; node; node = node.children[0]) depth++;
    expect(depth).toBe(1001 * (LEVELS + 1));
  });

  test('is traced, with only the steps of the run that counts', async () => {
    const { tracer } = await compileGrammar({ grammar: COUNTING });
    const trace = tracer!().trace(nested(1000));
    expect(trace.result.value).toBe(1000);
    expect([...trace.steps({ detail: 'scans' })].filter(({ type }) => type === 'consume')).toHaveLength(2002);
  });

  test('meets a limit, with its position, at 50,000 calls', async () => {
    const { error } = (await runnerOf(COUNTING)).parse(nested(1_000_000));
    expect(error).toMatchObject({ kind: 'limit', line: 1, column: Math.floor(49_999 / (LEVELS + 1)) });
  });
});
