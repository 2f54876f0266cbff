import type { DecisionProfile, Profile } from '@jjlab/model';
import type { SourceText } from './source-text';
import { plural, printable, type Style } from './style';

const COLUMNS = {
  reached: 'reached',
  lookahead: 'totalLookahead',
  deepest: 'deepestLookahead',
  rescanned: 'rescanned',
  comparisons: 'comparisons',
} as const satisfies Record<string, keyof DecisionProfile>;

export type ProfileOrder = keyof typeof COLUMNS;

export function formatProfile(
  { decisions, tokens, unreached }: Profile,
  text: SourceText,
  order: ProfileOrder,
  top: number,
  style: Style,
): string[] {
  const shown = decisions.toSorted((a, b) => b[COLUMNS[order]] - a[COLUMNS[order]]).slice(0, top);
  const rows = shown.map((it) => [
    ...Object.values(COLUMNS).map((key) => it[key].toLocaleString('en')),
    it.deepestAt && it.deepestLookahead > 1 ? `${it.deepestAt.line}:${it.deepestAt.column}` : '',
  ]);
  const heads = [...Object.keys(COLUMNS), 'deepest at'];
  const widths = heads.map((head, i) => Math.max(head.length, ...rows.map((row) => row[i].length)));
  const align = (cells: string[]): string => cells.map((cell, i) => cell.padStart(widths[i])).join('  ');
  const lines = shown.map(({ production, form, grammar: { line, column } }, i) => {
    return `${align(rows[i])}  ${style.blue(printable(production))} ${style.dim(`${form} at ${printable(text.label(line, column, true))}`)}`;
  });
  const more = decisions.length > shown.length ? `; --top ${decisions.length} shows them all` : '';
  const summary = `${plural(tokens, 'token')}, ${decisions.length} of ${plural(decisions.length + unreached, 'decision')} reached${more}`;
  return [
    ...(lines.length > 0 ? [style.bold(`${align(heads)}  decision`)] : []),
    ...lines,
    style.dim(summary),
  ];
}
