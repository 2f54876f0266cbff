import { describe, expect, it } from 'vitest';
import { JJTreeState, SimpleNode, Token, TreeRecorder } from '../src';
import { Letters, tokensOf } from './lexicons';

const show = (it): string =>
  it.children ? `(${[it.name ?? `${it}`, ...it.children.map(show)].join(' ')})` : it.image;

describe('the parse tree', () => {
  /** In `steps`, a capital opens that production, `.` adds the next token and `)` closes. */
  function record(input: string, steps: string) {
    const [tree, tokens, open] = [
      new TreeRecorder(['S', 'T'], Letters.names),
      tokensOf(new Letters(input)),
      [] as number[],
    ];
    let next = 0;
    for (const step of steps) {
      if (step === '.') tree.addToken(tokens[next++]);
      else if (step === ')') tree.close(open.pop()!);
      else open.push(tree.open('ST'.indexOf(step)));
    }
    return { tree, tokens };
  }

  it.each([
    ['nests', 'S.T.T))T.))', '(S a (T b (T)) (T c))'],
    ['is that of the first production called', '.S.)T.)', '(S b)'],
    ['holds what was read if nodes are left open', 'S.T.', '(S a (T b))'],
  ])('%s, as views and as a replay', (_, steps, shown) => {
    const { tree } = record('a b c', steps);
    let replayed = '';
    tree.replay(
      (name) => (replayed += ` (${name}`),
      (token) => (replayed += ` ${token}`),
      () => (replayed += ')'),
    );
    expect([show(tree.root), replayed.trim(), show(JSON.parse(JSON.stringify(tree.root)))]).toEqual([
      shown,
      shown,
      shown,
    ]);
  });

  it('spans its tokens, and puts an empty node after the token before it', () => {
    const { root } = record(' a  dd ', 'ST).T)T.))').tree;
    expect([root, ...root.childrenNamed('T')].map((it) => [it.beginOffset, it.endOffset])).toEqual([
      [1, 6],
      [0, 0],
      [2, 2],
      [4, 6],
    ]);
  });

  it('shows each token as it was when it was consumed', () => {
    const { tree, tokens } = record('a b #c', 'S.');
    tokens[1].image = 'before';
    tokens.slice(1, 3).forEach((it) => tree.addToken(it));
    for (const token of tokens) Object.assign(token, { image: 'after', kind: 4 });
    expect(tree.root.children.map((it) => [it.name, it.image, it.special?.length])).toEqual([
      ['A', 'a', undefined],
      ['B', 'before', undefined],
      ['"c"', 'c', 1],
    ]);
  });

  it('holds more tokens than a page, and a token too long for its packed form', () => {
    const long = 'd'.repeat(40_000);
    const { root } = record(`${'ab'.repeat(1500)}${long}`, `S${'.'.repeat(3000)}T.))`).tree;
    expect(show(root)).toBe(`(S ${'a b '.repeat(1500)}(T ${long}))`);
  });

  it('lets a visitor pass through the nodes that it has no method for', () => {
    const { root } = record('a b c', 'S.ST.)).)').tree;
    const seen: string[] = [];
    const result = root.accept(
      { visitT: (node, data) => data + node.child('B').image, token: (it) => void seen.push(it.image) },
      'got ',
    );
    expect([result, seen]).toEqual(['got b', ['a', 'c']]);
  });
});

describe("JJTree's stack", () => {
  /** A capital opens that node's scope and `.` consumes a token. `)` closes with true, `!` with false, and a digit with that count. */
  function build(steps: string) {
    const [source, parser, open] = [new Letters(' a b c'), { token: new Token() }, [] as SimpleNode[]];
    const state = new JJTreeState(parser);
    for (const step of steps) {
      if (step === '.') parser.token = parser.token.next = source.getNextToken();
      else if (/[A-Z]/.test(step)) state.openNodeScope(open[open.push(new SimpleNode(0, step)) - 1]);
      else state.closeNodeScope(open.pop()!, /\d/.test(step) ? Number(step) : step === ')');
    }
    return state;
  }

  it.each([
    ['a node takes those of its scope', 'A)SB)C))', '(A) (S (B) (C))', true],
    ['a false condition leaves them', 'SA)B)!', '(A) (B)', false],
    ['a count can take fewer', 'SA)B)1', '(A) (S (B))', true],
    ['a count can reach before the scope', 'RA)SB)2)', '(R (S (A) (B)))', true],
  ])('%s', (_, steps, stack, isCreated) => {
    const state = build(steps);
    expect([state.nodes.map(show).join(' '), state.nodeCreated()]).toEqual([stack, isCreated]);
  });

  it('gives a node its parent, and the stretch of its tokens and children', () => {
    const sum = build('A.)S.B.)2').rootNode();
    expect(sum.children.map((it) => it.jjtGetParent())).toEqual([sum, sum]);
    expect([sum, ...sum.children].map((it) => [it.beginOffset, it.endOffset])).toEqual([
      [1, 6],
      [1, 2],
      [5, 6],
    ]);
    expect(sum.dump('>')).toBe('>S\n> A\n> B');
  });

  it("clears only the innermost scope's nodes, and resets all", () => {
    const state = build('RA)SB)C)');
    expect(state.nodeArity()).toBe(2);
    state.clearNodeScope();
    expect([state.nodeArity(), `${state.peekNode()}`]).toEqual([1, 'A']);
    state.reset();
    expect([state.nodeArity(), state.rootNode()]).toEqual([0, undefined]);
  });

  it('fails where JJTree does: with too few nodes, or after a count has taken a node from before the scope around it', () => {
    expect(() => build('SA)2')).toThrow("JJTree's stack has no node to take");
    expect(() => build('A)RSB)2)')).toThrow('JJTree has lost a node scope');
  });

  it('sends a node to the method of its name, or else to visit', () => {
    const root = build('SA)B))').rootNode();
    const seen: string[] = [];
    root.childrenAccept(
      { visitA: (_, data) => data.push('own'), visit: (node, data) => data.push(`${node}`) },
      seen,
    );
    expect(seen).toEqual(['own', 'B']);
    expect(() => root.jjtAccept({})).toThrow('The visitor has neither visitS nor visit');
  });
});
