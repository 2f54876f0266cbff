import { branchTable } from '@jjlab/runtime';
import { expect, it } from 'vitest';
import { findCycles } from '../../src/analysis/find-cycles';
import { kindsIn, onlyKind } from '../../src/analysis/kind-set';
import { check } from '../../src/check';
import { spellExpansion } from '../../src/fixes/spell-expansion';
import { packAscending } from '../../src/pack';
import { withClass } from '../cases';

it.each([
  ['ab bc ac', []],
  ['aa', ['aa']],
  ['ab bc cb', ['bc cb']],
  ['ab ba ac ca', ['ab ba']],
  ['ab ba bc cd dc', ['ab ba', 'cd dc']],
  ['ax aa', ['aa']],
])('the edges %s have the cycles %j, of which none share a node', (graph, cycles) => {
  const edgesFrom = (node: string) => graph.split(' ').filter((it) => it[0] === node);
  const found = findCycles('abcd', edgesFrom, (edge) => (edge[1] === 'x' ? undefined : edge[1]));
  expect(found.map((it) => it.join(' '))).toEqual(cycles);
});

it('finds a cycle that is longer than the stack is deep', () => {
  const [cycle] = findCycles(
    [0],
    (node) => [(node + 1) % 50_000],
    (edge) => edge,
  );
  expect(cycle).toHaveLength(50_000);
});

it('keeps kinds through a set and through packing', () => {
  const kinds = [0, 3, 4, 31, 32, 64, 1100];
  expect(kindsIn(kinds.reduce((set, kind) => set | onlyKind(kind), 0n))).toEqual(kinds);
  expect([...branchTable(1101, packAscending(kinds))].flatMap((it, kind) => (it ? [kind] : []))).toEqual(
    kinds,
  );
});

it.each([
  ['t = <A: "a"> <A> "b" <EOF>', '<A> <A> "b" <EOF>'],
  ['x = S(1) #Node { run(); }', 'S()'],
  ['( LOOKAHEAD(2) "a" | {} ) [ "b" | "c" ] ( "d" )+', '("a" | {}) ["b" | "c"] ("d")+'],
  ['try { "a" } finally { done(); }', '"a"'],
  ['{ run(); }', ''],
])('%s is spelt %s', (body, spelt) => {
  const { grammar, syntax } = check({ text: withClass(`void S() : {} { ${body} }`) }).resolved;
  expect(spellExpansion(syntax.productions.get('S')!.expansion!, grammar.text)).toBe(spelt);
});

it.each([
  [{ lookahead: '3' }, { LOOKAHEAD: 3 }, 0],
  [{ STATIC: 'FALSE', JDK_VERSION: 11 }, { STATIC: false, JDK_VERSION: '11' }, 0],
  [{ NODE_FACTORY: 'true' }, { NODE_FACTORY: '*' }, 0],
  [{ NODE_FACTORY: 'Nodes' }, { NODE_FACTORY: 'Nodes' }, 0],
  [{ LOOKAHEAD: 'many', constructor: true }, { LOOKAHEAD: 2 }, 2],
])('the options %j from outside give %j', (overrides, options, ignored) => {
  const text = withClass('options { LOOKAHEAD = 2; }\nvoid S() : {} { "a" }');
  const { resolved, problems } = check({ text, fileName: 'P.jjt', overrides });
  expect(resolved.options).toMatchObject(options);
  expect(problems.map((it) => it.code)).toEqual(Array(ignored).fill('bad-option'));
});
