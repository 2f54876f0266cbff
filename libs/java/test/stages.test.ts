import { check, emitParser } from '@jjlab/compiler';
import { lookaheadOf, walk } from '@jjlab/grammar';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { javaActions } from '../src';
import { MemberResolver } from '../src/resolve/resolver';

const checkedOf = (members: string, expansion: string) =>
  check({
    text: `PARSER_BEGIN(P) import java.util.*; class P { ${members} } PARSER_END(P) void S() : {} { ${expansion} }`,
  }).checked!;

describe('resolving', () => {
  function routinesOf(members: string, statements: string) {
    const spy = vi.spyOn(MemberResolver.prototype, 'routineOf');
    onTestFinished(() => spy.mockRestore());
    spy.mockClear();
    const parser = emitParser(checkedOf(members, `"a" { ${statements} }`), javaActions, { target: 'script' });
    const routines = new Map(
      spy.mock.calls.map(([it], i) => [`${it.owner.name}.${it.name}`, spy.mock.results[i].value]),
    );
    return { parser, routines, spy };
  }

  test('takes only the members that are reached', () => {
    const members = 'class A { void used() {} void spare() {} } class B extends A { void used() {} }';
    const names = [...routinesOf(members, 'new A().used();').routines.keys()];
    expect(names.filter((it) => /used|spare/.test(it))).toEqual(['A.used']);
  });

  test("keeps the JDK's trees for the next grammar", () => {
    const [first, second] = ['1', '2'].map((it) =>
      routinesOf('', `Integer.bitCount(${it});`).routines.get('Integer.bitCount'),
    );
    expect(first).toMatchObject({ body: expect.any(Array) });
    expect(second).toBe(first);
  });

  test('is not done again for another mode', () => {
    const { parser, spy } = routinesOf('', 'Missing.run(token.image.trim());');
    spy.mockClear();
    expect(parser.inModes({ trace: true }).link().text).not.toBe(parser.link().text);
    expect(spy).not.toHaveBeenCalled();
  });
});

describe('a scan may remember a predicate', () => {
  const MEMBERS = `int count; Set<String> names = new HashSet<>(); Iterator<String> cursor = names.iterator();
    interface Rule { boolean holds(); }
    class Counting implements Rule { public boolean holds() { return ++count > 0; } }
    Rule rule = new Counting();
    boolean getCount() { return count++ > 0; }
    boolean add(int n) { return n > count; }
    boolean spells() { StringBuilder text = new StringBuilder(); for (String it : names) text.append(it); return text.length() > 0; }
    boolean fills(Set<String> all) { return all.add("a"); }`;

  test.each([
    [true, 'getToken(1).image.equals("a") && names.contains("b")'],
    [true, 'add(1)'],
    [true, 'spells()'],
    [true, 'fills(new HashSet<>())'],
    [true, 'names.stream().anyMatch((it) -> it.isEmpty())'],
    [false, 'getCount()'],
    [false, 'rule.holds()'],
    [false, 'fills(names)'],
    [false, 'cursor.next() != null'],
    [false, 'names.stream().anyMatch((it) -> getCount())'],
    [false, 'getNextToken() != null'],
    [false, 'System.out.printf("a") != null'],
    [false, 'Math.random() > 0.5'],
    [false, 'jj_la > 1'],
  ])('%s: %s', (expected, condition) => {
    const checked = checkedOf(MEMBERS, `LOOKAHEAD({ ${condition} }) "a" | "b"`);
    const embedding = javaActions({ checked, host: {}, typed: false, nodeNames: [] });
    const conditions = new Set();
    walk(checked.syntax.productions.get('S')!.expansion!, (it) => conditions.add(lookaheadOf(it)?.condition));
    expect([...conditions].filter(Boolean).map((it) => embedding.onlyReads(it))).toEqual([expected]);
  });
});
