import { describe, expect, it } from 'vitest';
import { applyEdits, breakBefore, combineFixes, inserting, List, readGrammar, replacing } from '../src';

const over = (start: number, end: number, text: string) => replacing({ start, end }, text);

it('applies edits by their offsets, with insertions in their order and before a replacement', () => {
  const edits = [over(4, 6, ''), over(1, 2, 'B'), inserting(1, '1'), inserting(1, '2'), inserting(6, '!')];
  expect(applyEdits('abcdef', edits)).toBe('a12Bcd!');
});

it.each([
  ['that only touch', [[over(0, 2, 'x')], [over(2, 4, 'y')]], [0, 1], 'xyef'],
  ['that overlap', [[over(0, 3, 'x')], [over(5, 6, 'z'), over(2, 4, 'y')]], [0], 'xdef'],
  ['of which one inserts inside the other', [[over(0, 3, 'x')], [inserting(1, 'y')]], [0], 'xdef'],
  ['that share an edit', [[inserting(0, '#')], [inserting(0, '#'), over(5, 6, '')]], [0, 1], '#abcde'],
  ['that are the same', [[inserting(0, '#')], [inserting(0, '#')]], [0], '#abcdef'],
])('combines fixes %s', (_, lists, taken, result) => {
  const all = lists.map((edits) => ({ title: '', edits, safe: true }));
  const { fixes, edits } = combineFixes(all);
  expect([fixes.map((it) => all.indexOf(it)), applyEdits('abcdef', edits)]).toEqual([taken, result]);
});

it.each([
  ['a X', ' '],
  ['a\n\t X', '\n\t '],
  ['a\r\nb\r\n  X', '\r\n  '],
  ['a\rX', '\r'],
  ['X', '\n'],
])('in %j, something new is parted from X by %j', (text, gap) => {
  expect(breakBefore(text, text.indexOf('X'))).toBe(gap);
});

describe('a list', () => {
  const [HEAD, TAIL] = ['PARSER_BEGIN(G) PARSER_END(G)\nvoid S() : {} {', '}'];
  function edited(body: string, edit: (list: List) => ReturnType<List['removing']>) {
    const { grammar, tree } = readGrammar(HEAD + body + TAIL);
    const list = new List(tree, grammar.items[0].expansion.alternatives);
    return applyEdits(grammar.text, edit(list)).slice(HEAD.length, -TAIL.length);
  }
  const LINE = ' A() | B() | C() ';
  const COLUMN = '\n  A()\n| B()\n| C()\n';
  const COMMENTED = '\n  // on a\n  A() // after a\n  // on b\n| B() // after b\n';

  it.each([
    [LINE, 0, ' B() | C() '],
    [LINE, 1, ' A() | C() '],
    [LINE, 2, ' A() | B() '],
    [COLUMN, 0, '\n  B()\n| C()\n'],
    [COLUMN, 2, '\n  A()\n| B()\n'],
    [COMMENTED, 1, '\n  // on a\n  A() // after a\n'],
    [' A() // after a\n| B() ', 1, ' A() // after a\n'],
  ])('%j without part %i', (body, index, result) => {
    expect(edited(body, (list) => list.removing(index))).toBe(result);
  });

  it.each([
    [LINE, 2, 0, ' C() | A() | B() '],
    [LINE, 2, 1, ' A() | C() | B() '],
    [COLUMN, 2, 0, '\n  C()\n| A()\n| B()\n'],
    [COLUMN, 2, 1, '\n  A()\n| C()\n| B()\n'],
    [COMMENTED, 1, 0, '\n  // on b\n  B() | // after b\n  // on a\n  A() // after a\n'],
  ])('%j with part %i before part %i', (body, from, to, result) => {
    expect(
      edited(body, (list) => [list.insertingBefore(to, list.movedOf(from)), ...list.removing(from)]),
    ).toBe(result);
  });

  it.each([
    [LINE, ' B() | C() | A() '],
    [COLUMN, '\n  B()\n| C()\n| A()\n'],
    [' A() // after a\n| B() ', ' B()\n| A() // after a\n '],
  ])('%j with its first part last', (body, result) => {
    expect(edited(body, (list) => [list.appending(list.movedOf(0)), ...list.removing(0)])).toBe(result);
  });

  it('gives each comment to one part, and spans them all', () => {
    const moved: unknown[] = [];
    const rest = edited(
      COMMENTED,
      (list) => (moved.push(list.movedOf(0), list.movedOf(1)), [replacing(list.extent, '*')]),
    );
    expect(rest).toBe('\n  *\n');
    expect(moved).toEqual([
      { leading: ['// on a'], text: 'A()', trailing: ['// after a'] },
      { leading: ['// on b'], text: 'B()', trailing: ['// after b'] },
    ]);
  });
});
