import { expect, test } from 'vitest';
import { Forest } from '../run/forest';
import { RowWriter } from '../worker/flatten';
import { carryOver, TreeLayout, withAncestorsOpen } from './tree-layout';

const node = (name, ...children) => ({ name, children });
const token = (name) => ({ name, kind: 1, image: '', beginOffset: 0, endOffset: 0 });
function forestOf(root) {
  const writer = new RowWriter();
  for (const pending = [root]; pending.length > 0;) {
    const next = pending.pop();
    if (next === 'close') writer.close(0, 0);
    else if (!next.children) writer.token(next, next.name);
    else {
      writer.open(next.name);
      pending.push('close', ...next.children.toReversed());
    }
  }
  return new Forest(writer.finish(), '');
}
const rowOf = (forest, name) => forest.find((row) => forest.name(row) === name);
const collapse = (forest, ...names) =>
  Uint8Array.from({ length: forest.size }, (_, row) => Number(names.includes(forest.name(row))));
const linesOf = (forest, { rows, levels }) =>
  [...rows].map((row, line) => ' '.repeat(levels[line]) + forest.name(row));

const forest = forestOf(node('S', node('A', node('B', node('C', token('x')))), node('D', token('y'))));

test('a collapsed node hides its descendants, and its line stands for them', () => {
  const layout = new TreeLayout(forest, collapse(forest, 'B'), false);
  expect(linesOf(forest, layout)).toEqual(['S', ' A', '  B', ' D', '  y']);
  expect(layout.lineOf(rowOf(forest, 'x'))).toBe(2);
});

test('a folded chain is one line', () => {
  const layout = new TreeLayout(forest, collapse(forest), true);
  expect(linesOf(forest, layout)).toEqual(['S', ' C', '  x', ' D', '  y']);
  expect(layout.lineOf(rowOf(forest, 'A'))).toBe(1);
  expect(layout.headOf(rowOf(forest, 'C'))).toBe(rowOf(forest, 'A'));
});

test('only the ancestors of a row are opened to show it', () => {
  const opened = withAncestorsOpen(forest, collapse(forest, 'A', 'C', 'D'), rowOf(forest, 'C'));
  expect(opened).toEqual(collapse(forest, 'C', 'D'));
});

test('a node stays collapsed when rows before it come and go', () => {
  const edited = forestOf(node('S', node('A', node('E', token('x'))), node('D', token('y'))));
  expect(carryOver(forest, collapse(forest, 'B', 'D'), edited)).toEqual(collapse(edited, 'D'));
});

test('a tree can be deeper than the call stack', () => {
  let root = node('N', token('x'));
  for (let i = 1; i < 200_000; i++) root = node('N', root);
  const deep = forestOf(root);
  const layout = new TreeLayout(deep, carryOver(deep, collapse(deep, 'x'), deep), false);
  expect(layout.levels.at(-1)).toBe(200_000);
  expect(deep.after(0)).toBe(200_001);
});
