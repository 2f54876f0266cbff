import { structuredPatch } from 'diff';

/** Past this many changed lines, finding the shortest diff is slow and nobody would read it. */
const MAX_EDITS = 2000;
const CONTEXT = 3;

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
