import { expect, test } from 'vitest';
import { flattenAst } from '../worker/flatten';
import { runReply } from './protocol';
import { Cell, MAX_ROWS, ROW_SIZE } from './rows';

const leaf = { name: 'A', offset: 0, length: 0, children: [] };
const rowsOf = (children) => flattenAst([{ ...leaf, children }]);
const accepts = (change) =>
  runReply.safeParse({
    tokens: flattenAst([]),
    tree: rowsOf([leaf]),
    output: '',
    assumptions: [],
    skipped: [],
    parseMilliseconds: 1,
    ...change,
  }).success;

function withCell(cell, value) {
  const rows = rowsOf([leaf]);
  rows.cells[ROW_SIZE + cell] = value;
  return rows;
}

test('a sound reply is accepted', () => {
  expect(accepts({})).toBe(true);
});

test.each([
  ['a row that skips a level', { tree: withCell(Cell.depth, 2) }],
  ['a negative depth', { tree: withCell(Cell.depth, -1) }],
  ['an unknown name', { tree: withCell(Cell.name, 9) }],
  ['half a row', { tree: { ...rowsOf([]), cells: new Int32Array(3) } }],
  ['cells that are no typed array', { tree: { ...rowsOf([]), cells: { length: 0 } } }],
  ['output that is no text', { output: { html: '<b>' } }],
])('a reply with %s is refused', (_, change) => {
  expect(accepts(change)).toBe(false);
});

test('rows past the limit are left out, and the reply says so', () => {
  const full = rowsOf(Array(MAX_ROWS - 1).fill(leaf));
  const over = rowsOf(Array(MAX_ROWS).fill(leaf));
  expect([full.cut, over.cut]).toEqual([false, true]);
  expect(over.cells.length).toBe(MAX_ROWS * ROW_SIZE);
  expect(accepts({ tree: over })).toBe(true);
});
