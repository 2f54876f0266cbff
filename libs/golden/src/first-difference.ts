import { LineIndex } from '@jjlab/charstream';
import type { ParseResult, TokensResult } from '@jjlab/model';
import { treeRows } from './notation';
import { readRow } from './render';
import type { FirstDifference } from './schemas';
import type { Expectation } from './test-file';

type Extent = Pick<FirstDifference, 'offset' | 'length'>;

interface Observed {
  input: string;
  parse?: ParseResult;
  tokens?: TokensResult;
}

/** The two sections must differ. Gives nothing for a kind of section that has no places. */
export function findFirstDifference(
  expected: Expectation,
  actual: Expectation,
  observed: Observed,
): FirstDifference | undefined {
  const extents = extentsOf(actual, observed);
  if (!extents) return undefined;
  let index = 0;
  while (index < actual.body.length && actual.body[index] === expected.body[index]) index++;
  const rows = [expected, actual].map(({ body }) => (index < body.length ? readRow(body[index]) : undefined));
  // The deeper of the two lines is a child that the other side lacks.
  const depth = Math.max(...rows.map((row) => row?.depth ?? 0));
  const namesIn = (label: string): string[] =>
    actual.aspect === 'tree' && !/^["<]/.test(label) ? label.split(' > ') : [label];
  const [wanted, found] = rows.map((row) => (row?.depth === depth ? namesIn(row.label) : []));
  let agreed = 0;
  while (agreed + 1 < Math.min(wanted.length, found.length) && wanted[agreed] === found[agreed]) agreed++;

  const above: string[][] = [];
  for (let at = index - 1, level = depth; at >= 0 && level > 0; at--) {
    const row = readRow(actual.body[at]);
    if (row.depth >= level) continue;
    level = row.depth;
    above.push(namesIn(row.label));
  }
  const { input } = observed;
  const extent = extents.at(index) ?? { offset: input.length, length: 0 };
  const offset = Math.max(0, Math.min(extent.offset, input.length));
  const lines = new LineIndex(input);
  return {
    path: [...above.reverse().flat(), ...found.slice(0, agreed)],
    expected: wanted.slice(agreed).join(' > ') || undefined,
    actual: found.slice(agreed).join(' > ') || undefined,
    line: lines.lineAt(offset),
    column: lines.columnAt(offset),
    offset,
    length: found.length > 0 ? Math.max(0, extent.length) : 0,
  };
}

/** One for each line of the section. */
function extentsOf({ aspect }: Expectation, { parse, tokens }: Observed): Extent[] | undefined {
  if (aspect === 'tokens' && tokens) {
    const read = tokens.tokens.flatMap((token) => [...(token.special ?? []), token]);
    return tokens.error ? [...read, tokens.error] : read;
  }
  const roots = aspect === 'tree' ? parse?.tree && [parse.tree] : aspect === 'ast' ? parse?.ast : undefined;
  if (!roots) return undefined;
  const rows = treeRows(roots, () => aspect === 'tree');
  return Array.from(rows, (row) => ('token' in row ? row.token : row.chain[0]));
}
