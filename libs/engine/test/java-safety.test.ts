import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { findings, java, parse } from './grammars';

// No javac has seen a grammar that jjlab runs, so its static types promise nothing.

const action = (statements: string, members = '') => java(`void S() : {} { { ${statements} } }`, { members });

async function outcome(statements: string, members?: string) {
  const { output, error } = await parse(action(statements, members), '');
  return error ? `${error.kind}: ${error.message}` : output;
}

describe("JavaScript's own objects are out of reach", () => {
  /** An index that is in range while it is compared, and then names a property. */
  const KEY = `static <T> T as(Object o) { return (T) o; }
    static class Key { int uses; public String toString() { return uses++ < 2 ? "0" : "constructor"; } }`;

  test('an array of objects is no array of ints', async () => {
    expect(await outcome('int[] keys = P.<int[]>as(new Object[] { new Key() });', KEY)).toBe(
      "action: class [Ljava.lang.Object; cannot be cast to class [I ([Ljava.lang.Object; and [I are in module java.base of loader 'bootstrap')",
    );
  });

  test.each([
    ['an array', 'Object[] all = { "element" }; System.out.print(all[key]);'],
    ['a list', 'System.out.print(java.util.List.of("element").get(key));'],
  ])('an object that passes for an int is no key of %s', async (_, use) => {
    // A field that no class declares reads back whatever was written.
    const smuggle =
      'Missing.keys = new Object[] { new Key() }; int[] keys = Missing.keys; int key = keys[0];';
    expect(await outcome(smuggle + use, KEY)).toMatch(
      /^action: class .Ljava.lang.Object; cannot be cast to class .I /,
    );
  });

  test('an assignment that javac would refuse is checked', async () => {
    expect(await outcome('Object text = "a"; Key key = text;', KEY)).toMatch(
      /^action: class java.lang.String cannot be cast to class P\$Key /,
    );
  });

  test.each([
    'Object.typeOf("", null, null)',
    'typeOf("", null, null)',
    '"".getClass().jj_type',
    'java.util.JsArrays.pop(new Object[1])',
    'adopt(null, null)',
  ])("%s is the library's own", async (expression) => {
    const grammar = action(`System.out.print("" + ${expression});`);
    expect(await findings(grammar)).toEqual([`unsupported-java: ${expression}`]);
    expect((await parse(grammar, '')).output).toMatch(/^<unknown /);
  });

  test('a field of the same name does not read the class behind a Class', async () => {
    const statements = `Missing.held = "".getClass(); Twin twin = Missing.held;
      System.out.print(twin.type + " " + twin.jj_type);`;
    expect(await outcome(statements, 'static class Twin { String type, jj_type; }')).toMatch(
      /^action: class java.lang.Class cannot be cast to class P\$Twin /,
    );
  });

  test.each(['__proto__', 'constructor', 'jj_types'])('%s is a field like any other', async (name) => {
    const statements = `Object o = new Object[0]; o.${name}.marked = "yes"; System.out.print(new Object[0].marked);
      o.${name} = "mine"; System.out.print(" " + o.${name});`;
    expect(await outcome(statements)).toBe('<unknown Object[].marked> mine');
    expect('marked' in []).toBe(false);
  });

  test.each(['1680', '2003', '2028', '2029', '202f', '205f', '3000', 'feff'])(
    'a name cannot hold U+%s, which JavaScript takes for a space',
    async (code) => {
      const { runner } = await compileGrammar({
        grammar: action('new A().run();'),
        files: {
          'A.java': `class A { String __proto__\\u${code} = null; void run() { System.out.print("ran"); } }`,
        },
      });
      expect(runner?.parse('').output ?? '').toBe('');
      const production = await compileGrammar({ grammar: java(`void get\\u${code}token() : {} { <ID> }`) });
      expect(production.diagnostics.map((it) => it.code)).toContain('syntax');
    },
  );
});

describe('one request for too much memory', () => {
  const LIMIT = 'limit: The code asks for more than 33554432 elements at once';

  test.each([
    'int[] all = new int[2000000000];',
    'Object[] all = new Object[33554433];',
    'long[][] all = new long[100000][100000];',
    'int[][] all = new int[30000000][0];',
    'int[][][] all = new int[2][2000000000][];',
    'Arrays.copyOf(new int[1], 2000000000);',
    'Arrays.copyOfRange(new String[1], 0, 2000000000);',
    'Collections.nCopies(2000000000, "x");',
    'new Vector<String>().setSize(2000000000);',
    'new Hashtable<String, String>(2000000000);',
    'new BitSet().set(2000000000);',
    'new BitSet().set(0, 2000000000);',
    'new BitSet().flip(0, 2000000000);',
    '"xy".repeat(2000000000);',
    'new StringBuilder().setLength(2000000000);',
    'String.format("%2000000000d", 1);',
    'String half = "x".repeat(20000000); (half + half).toCharArray();',
    'String half = "x".repeat(20000000); (half + half).codePoints();',
    'java.math.BigInteger.TEN.pow(200000000);',
    'java.math.BigInteger.ONE.shiftLeft(2000000000);',
    'new java.math.BigDecimal("1e2000000000").toPlainString();',
    'try { int[] all = new int[2000000000]; } catch (OutOfMemoryError e) {} catch (Throwable e) {}',
  ])('%s', async (statements) => {
    const grammar = action(statements).replace('class P', 'import java.util.*; class P');
    const { error } = await parse(grammar, '');
    expect(`${error?.kind}: ${error?.message}`).toBe(LIMIT);
  });

  test.each([
    'new java.util.ArrayList<String>(2000000000).size()',
    'new StringBuilder(2000000000).length()',
    'new java.util.HashMap<String, Integer>(2000000000).merge("a", 0, Integer::sum)',
    'new java.util.BitSet(2000000000).length()',
    '"".repeat(2000000000).length()',
    '(new int[0][2000000000]).length',
    'java.math.BigInteger.ZERO.pow(2000000000)',
  ])('%s takes no room', async (expression) => {
    expect(await outcome(`System.out.print(${expression});`)).toBe('0');
  });

  test('an array cannot be made longer', async () => {
    const statements = 'int[] all = new int[1]; all.length = 2000000000; System.out.print(all.length);';
    expect(await findings(action(statements))).toEqual(['unsupported-java: all.length = 2000000000']);
    expect(await outcome(statements)).toBe('1');
  });

  test('a negative size is found first', async () => {
    expect(await outcome('int[][] all = new int[2000000000][-1];')).toBe('action: -1');
  });
});
