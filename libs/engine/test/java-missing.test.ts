import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { generateParser } from '../src/generate';
import { java, parse } from './grammars';

const action = (statements: string, members = '') =>
  java(`void S() : {} { <ID> { ${statements} } <EOF> }`, { members }).replace(
    'class P',
    'import java.util.*; import java.io.*; import java.util.function.*; class P',
  );

describe('skipped code is listed with its count', () => {
  test.each([
    ['for (int i = 0; i < 3; i++) Log.note(i);', '', 'Log.note 3'],
    ['if (token.kind < 0) Log.note();', '', ''],
    ['new com.example.Leaf().grow();', '', 'com.example.Leaf 1, com.example.Leaf.grow 1'],
    ['Config.depth = Config.LIMIT;', '', 'Config.LIMIT 1, Config.depth 1'],
    ['new Mine();', 'static class Mine implements Theirs {}', 'Theirs 1'],
    ['Mine.run();', 'static class Mine extends Theirs { static void run() {} }', 'Theirs 1'],
    ['Object o = (Leaf) (Object) "a"; o = (Leaf) null;', '', 'Leaf 1'],
    ['Object o = Leaf.class; Task task = () -> {};', '', 'Leaf 1, Task 1'],
    ['try (Resource it = null) {}', '', ''],
    ['Leaf leaf = null; take(leaf);', 'void take(Object it) {} void take(Runnable it) {}', 'Leaf 1'],
    [
      'new Mine().copy();',
      'static class Mine implements Theirs { Object copy() throws Exception { return super.clone(); } }',
      'Theirs 2',
    ],
    ['"a".nonesuch();', '', 'java.lang.String.nonesuch 1'],
  ])('%s', async (statements, members, expected) => {
    const { runner } = await compileGrammar({ grammar: action(statements, members) });
    const listed = runner!.parse('a').skipped.map(({ missing, times }) => `${missing} ${times}`);
    expect(listed.sort().join(', ')).toBe(expected);
  });
});

describe('no value is invented', () => {
  const U = '<unknown M.u()>';
  const DAY = 'static class Day { public String toString() { return "day " + M.u(); } }';
  const KEY = 'static class Key { int n = M.u(); public int hashCode() { return n; } }';
  const BOX = 'static class Box { int n; Box next; void bump() { n++; } Box self() { return this; } }';
  test.each([
    ['int n = M.u(); p(n + 1); p((char) n); p(n > 0 ? 1 : 2);', '', `${U}|${U}|${U}|`],
    ['p(new StringBuilder("on ").append(new Day()));', DAY, `on day ${U}|`],
    ['int n = M.u(); p(new StringBuilder("on ").append(n).append("!"));', '', `on ${U}!|`],
    ['p(List.of(new Day(), 1));', DAY, `[day ${U}, 1]|`],
    ['List<Object> all = new ArrayList<>(); all.add(M.u()); p(all); p(all.size());', '', `[${U}]|1|`],
    ['p(Objects.hash(1, new Key())); p(List.of(new Key()).hashCode());', KEY, `${U}|${U}|`],
    ['Set<Key> all = new HashSet<>(); all.add(new Key()); p(all.size()); p(all);', KEY, `${U}|${U}|`],
    [
      'String s = M.u(); p(s.length()); p("a".equals(s)); p(Objects.isNull(s)); p(String.join("", s));',
      '',
      `${U}|`.repeat(4),
    ],
    [
      'int n = M.u(); System.out.printf("%d and %s|", n, "b"); p(String.format("%5d", n));',
      '',
      `${U} and b|${U}|`,
    ],
    ['int[] a = { 1, M.u() }; p(a[0]); p(Arrays.hashCode(a)); p(Arrays.toString(a));', '', `1|${U}|${U}|`],
    [
      'Object a = new Leaf[0]; p(a instanceof Runnable[]); p(a instanceof Leaf[]); p(a instanceof Object[]);',
      '',
      '<unknown Leaf>|true|true|',
    ],
    ['int[] a = { 1, 2 }; a[M.u()] = 5; p(a[0]); p(a.length);', '', `${U}|2|`],
    ['List<Integer> all = new ArrayList<>(List.of(2, 1)); all.sort((a, b) -> M.u()); p(all);', '', `${U}|`],
    ['p(List.of(1, 2).stream().filter((it) -> M.u()).count());', '', `${U}|`],
    [
      'List<Integer> all = new ArrayList<>(), same = all; if (M.u()) same.add(1); p(all.size());',
      '',
      `${U}|`,
    ],
    [
      'Map<String, Integer> all = new HashMap<>(); Set<String> keys = all.keySet(); if (M.u()) keys.clear(); p(all.size());',
      '',
      `${U}|`,
    ],
    [
      'StringWriter text = new StringWriter(); PrintWriter out = new PrintWriter(text); if (M.u()) out.print(1); p(text);',
      '',
      `${U}|`,
    ],
    [
      'PrintWriter out = new PrintWriter(System.out); int n = M.u(); out.print(n); out.print("|"); out.flush();',
      '',
      `${U}|`,
    ],
    ['Box a = new Box(), b = new Box(); if (M.u()) a.self().bump(); p(a.n); p(b.n);', BOX, `${U}|0|`],
    [
      'Box a = new Box(); a.next = new Box(); for (Object it : M.u()) a.next.n = 1; p(a.next.n); p(a.n);',
      BOX,
      `${U}|0|`,
    ],
    ['int n = 0; boolean b = M.u() && ++n > 0; p(n);', '', `${U}|`],
    ['int[] n = { 0 }; List<String> all = M.u(); all.forEach((it) -> n[0]++); p(n[0]);', '', `${U}|`],
    ['Object o = true ? 1 : M.u(); p(o); int n = true ? 1 : M.u(); p(n);', '', `${U}|1|`],
    ['p(kind(M.u()));', 'int kind(Object it) { return 1; } int kind(int it) { return 2; }', `${U}|`],
    ['p(new RuntimeException("no " + M.u()).getMessage());', '', `no ${U}|`],
  ])('%s', async (statements, members, expected) => {
    const printer = 'static void p(Object it) { System.out.print(it + "|"); }';
    const { output, error, assumptions } = await parse(action(statements, members + printer), 'a');
    expect({ output, error, assumptions }).toEqual({ output: expected, error: undefined, assumptions: [] });
  });

  test('in a result', async () => {
    const grammar = java(
      `Object S() : { java.util.Set<Object> all = new java.util.HashSet<>(); } {
        { all.add(M.u()); return new Object[] { all, new Key(), new StringBuilder().append(new Day()) }; } }`,
      { members: KEY + DAY },
    );
    expect((await parse(grammar, '')).value).toEqual([U, { n: U }, `day ${U}`]);
  });

  test('an object is none of the classes that only a missing superclass could make it', async () => {
    const members = 'static class Base { int n = 1; } static class Leaf extends Middle {}';
    const statements =
      'Base it = new Leaf(); System.out.print(it.n + " " + ((Object) new Leaf() instanceof Base));';
    expect((await parse(action(statements, members), 'a')).output).toBe('<unknown Middle> <unknown Middle>');
  });
});

describe('effects are followed to what they reach', () => {
  const SKIPPER =
    'interface Step { void run(); } class Skip implements Step { public void run() { getNextToken(); } }';
  test.each([
    ['Step it = new Skip(); if (M.u()) it.run();', SKIPPER],
    ['Runnable it = () -> getNextToken(); if (M.u()) it.run();', ''],
    ['if (M.u()) List.of(1).forEach((it) -> getNextToken());', ''],
    [
      'Object it = new Loud(); if (M.u()) String.valueOf(it);',
      'class Loud { public String toString() { throw new Error(); } }',
    ],
    ['Step it = M.u(); new Skip(); it.run();', SKIPPER],
    ['if (M.u()) rename(token);', 'void rename(Token it) { it.image = "b"; }'],
    ['List<int[]> all = List.<int[]>of(new int[1]); if (M.u()) all.get(0)[0] = 1;', ''],
    ['boolean b = M.u() || getNextToken() != null;', ''],
    [
      'Set<String> all = new HashSet<>(); if (M.u()) note(all); if (all.isEmpty()) throw new Error();',
      'void note(Set<String> it) { it.add("a"); }',
    ],
  ])('%s is an assumption', async (statements, members) => {
    const { assumptions } = await parse(action(statements, members), 'a');
    expect(assumptions.map((it) => it.missing)).toEqual(['M.u']);
  });

  test.each([
    ['if (M.u()) add(1);', 'void add(int n) {}'],
    ['if (M.u()) new Helper().getNextToken();', 'static class Helper { void getNextToken() {} }'],
    [
      'if (M.u()) describe();',
      'String describe() { StringBuilder it = new StringBuilder(); return it.append(1).append(2).toString(); }',
    ],
    [
      'List<String> all = List.of("a"); if (M.u()) for (String it : all) it.length(); if (all.isEmpty()) throw new Error();',
      '',
    ],
  ])('%s is none', async (statements, members) => {
    const grammar = action(statements, members);
    expect(await parse(grammar, 'a')).toMatchObject({ ok: true, assumptions: [] });
    expect(
      (await generateParser({ grammar }, { format: 'ts' })).diagnostics.filter(
        (it) => it.code === 'assumption',
      ),
    ).toEqual([]);
  });
});

test('a guess does not leave a production early', async () => {
  const grammar = java('void S() : {} { { if (M.u()) return; if (token == null) throw new Error(); } <ID> }');
  expect(await parse(grammar, 'a')).toMatchObject({ ok: true, tree: { children: [{ image: 'a' }] } });
});

test('generate names each missing member once, at its Java line', async () => {
  const grammar = java(
    'void S() : {} { ( LOOKAHEAD({ Rules.isOn() }) "+" | LOOKAHEAD({ !Rules.isOn() }) "-" | "*" { Log.note(); } ) }',
  );
  const files = { 'Rules.java': 'class Rules {\n  static boolean isOn() {\n    return Config.on();\n  }\n}' };
  const { diagnostics, missing } = await generateParser({ grammar, files }, { format: 'ts' });
  expect(diagnostics).toMatchObject([{ code: 'assumption', file: 'Rules.java', line: 3 }]);
  expect(missing.map((it) => it.missing).sort()).toEqual(['Config.on', 'Log.note']);
});

describe('a source wins', () => {
  test.each([
    [
      'a class that jjlab lacks',
      'java.util.concurrent.Phaser',
      'package java.util.concurrent; public class Phaser',
    ],
    ['the same, with no package', 'java.util.concurrent.Phaser', 'public class Phaser'],
    ['a class that it has', 'Random', 'package java.util; public class Random'],
    ['a class of javax', 'javax.swing.JFrame', 'package javax.swing; public class JFrame'],
  ])('over %s', async (_, name, head) => {
    const grammar = action(`System.out.print(new ${name}().nextInt());`);
    const { runner } = await compileGrammar({
      grammar,
      files: { 'A.java': `${head} { public int nextInt() { return 7; } }` },
    });
    expect(runner!.parse('a')).toMatchObject({ output: '7', skipped: [] });
  });

  test('only in its own grammar', async () => {
    expect((await parse(action('System.out.print(new Random(1).nextInt(10));'), 'a')).output).toBe('5');
  });
});

describe('errors speak Java', () => {
  const files = {
    'Sums.java':
      'package a;\npublic class Sums {\n  String name;\n  public int size() {\n    return this\n      .name\n      .length();\n  }\n}',
  };

  test('with the class, the message and the frames', async () => {
    const { runner } = await compileGrammar({ grammar: action('new a.Sums().size();'), files });
    expect(runner!.parse('a').error).toMatchObject({
      exception: 'java.lang.NullPointerException',
      message: 'Cannot invoke "String.length()" because "this.name" is null',
      stack: [
        { className: 'a.Sums', method: 'size', file: 'Sums.java', line: 7 },
        { className: 'P', method: 'S' },
      ],
    });
  });

  test('to the program too', async () => {
    const grammar = action(
      'try { new a.Sums().size(); } catch (Exception e) { new Error("outer", e).printStackTrace(); }',
    );
    const { runner } = await compileGrammar({ grammar, files });
    expect(runner!.parse('a').output.split('\n')).toEqual([
      'java.lang.Error: outer',
      '\tat P.S(P.jj:4)',
      'Caused by: java.lang.NullPointerException: Cannot invoke "String.length()" because "this.name" is null',
      '\tat a.Sums.size(Sums.java:7)',
      '\t... 1 more',
      '',
    ]);
  });

  test.each([
    ['new ArrayList<String>().addAll(null);', 'java.lang.NullPointerException'],
    ['new TreeSet<Object>().add(new Object());', 'java.lang.ClassCastException'],
    ['Object[] all = new String[1]; all[0] = 1;', 'java.lang.ArrayStoreException'],
    ['throw new BadInput("no");', 'BadInput'],
  ])('%s', async (statements, exception) => {
    const { error } = await parse(action(statements), 'a');
    expect(error?.exception).toBe(exception);
    expect(error?.message).not.toMatch(/Cannot read|not a function/);
  });
});
