import { structuredPatch } from 'diff';
import { readRow } from './render';

/** Past this many changed lines, finding the shortest diff is slow and nobody would read it. */
const MAX_EDITS = 2000;
const CONTEXT = 3;
const FEWEST_FOLDED_LINES = 4;

/** Lines that begin with `-` (expected), `+` (actual) or a space, with `…` between hunks. */
export function diffLines(expected: string[], actual: string[]): string[] {
  const [before, after] = [expected, actual].map((lines) => lines.map((line) => `${line}\n`).join(''));
  const patch = structuredPatch('', '', before, after, '', '', {
    context: CONTEXT,
    maxEditLength: MAX_EDITS,
  });
  if (patch) return patch.hunks.flatMap(({ lines }, i) => (i === 0 ? lines : ['…', ...lines]));

  const mismatch = expected.findIndex((line, i) => line !== actual[i]);
  const first = mismatch < 0 ? expected.length : mismatch;
  return [
    ...expected.slice(Math.max(0, first - CONTEXT), first).map((line) => ` ${line}`),
    ...expected.slice(first, first + 10).map((line) => `-${line}`),
    ...actual.slice(first, first + 10).map((line) => `+${line}`),
    '…',
  ];
}

/** A line of a tree. Rows with the same `below` have the same lines under them, at whatever depth. */
interface Row {
  line: string;
  below: number;
  size: number;
}

/** As `diffLines`, but what lies under a node takes no room if both trees have it, even where the node has moved. */
export function diffTrees(expected: string[], actual: string[]): string[] {
  const shapes = new Map<string, number>();
  const [before, after] = [expected, actual].map((lines) => measure(lines, shapes));
  // The number keeps apart folded lines that look alike. No line of a tree holds a NUL.
  return diffLines(fold(before, after), fold(after, before)).map((line) => line.replace(/\0\d+$/, ''));
}

function measure(lines: string[], shapes: Map<string, number>): Row[] {
  const rows: Row[] = [];
  const orphans: { depth: number; label: string; row: Row }[] = [];
  for (const line of lines.toReversed()) {
    const { depth, label } = readRow(line);
    const children = orphans.splice(orphans.findLastIndex((it) => it.depth <= depth) + 1);
    const shape = children.map((it) => `${it.depth - depth} ${it.row.below} ${it.label}`).join('\n');
    const below = shapes.get(shape) ?? shapes.size;
    shapes.set(shape, below);
    const row = { line, below, size: children.reduce((sum, it) => sum + it.row.size + 1, 0) };
    rows.push(row);
    orphans.push({ depth, label, row });
  }
  return rows.reverse();
}

function fold(rows: Row[], others: Row[]): string[] {
  const shared = new Set(others.map(({ below }) => below));
  const lines: string[] = [];
  for (let at = 0; at < rows.length; at++) {
    const { line, below, size } = rows[at];
    const isFolded = size >= FEWEST_FOLDED_LINES && shared.has(below);
    lines.push(isFolded ? `${line} … ${size} lines\0${below}` : line);
    if (isFolded) at += size;
  }
  return lines;
}
