import { quote } from '@jjlab/golden';
import type { Difference } from '@jjlab/inputs';
import { caveatsOf, type ParseResult } from '@jjlab/model';
import { printable, type Style } from './style';
import { formatTree } from './tree';

const TITLES: Record<Difference['change'], string> = {
  'now-rejected': 'No longer accepted',
  'now-accepted': 'Newly accepted',
  tree: 'Another tree',
  ast: 'Another AST',
};
const MOST_ROWS = 30;
const WIDTH = 100;

export function* formatDifference(difference: Difference, style: Style): Generator<string> {
  const { change, input, start } = difference;
  yield `${style.bold(TITLES[change])}${start === undefined ? '' : ` from ${start}`}: ${style.green(quote(input))}`;
  for (const side of ['old', 'new'] as const) {
    const result = difference[side];
    yield `  ${side}: ${verdictOf(result, style)}`;
    if (!result.ok || result.unread || !result.tree) continue;
    const rows = [
      ...(change === 'ast'
        ? formatTree(result.ast ?? [], style, 0)
        : formatTree([result.tree], style, WIDTH)),
    ];
    for (const row of rows.slice(0, MOST_ROWS)) yield `    ${row}`;
    if (rows.length > MOST_ROWS) yield `    … and ${rows.length - MOST_ROWS} more rows`;
  }
  yield '';
}

function verdictOf(result: ParseResult, style: Style): string {
  const { error, unread } = result;
  const caveats = caveatsOf(result).join(', ');
  const caveat = caveats && style.yellow(` (${caveats})`);
  if (error)
    return `${style.red('rejected')} at ${error.line}:${error.column}: ${printable(error.message)}${caveat}`;
  return (
    (unread ? style.yellow(`accepted only up to ${unread.line}:${unread.column}`) : style.green('accepted')) +
    caveat
  );
}
