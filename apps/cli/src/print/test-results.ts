import type { CaseResult } from '@jjlab/golden/node';
import { formatFailure, HOW_TO_SETTLE } from './run-notices';
import { SourceText } from './source-text';
import { plural, printable } from './style';
import type { Style } from './style';

export type Totals = Record<CaseResult['status'], number>;

/** Counts of cases that get one line between them, at the end. */
export type Remarks = Record<'blocked' | 'assuming' | 'updatable', number>;

const MOST_DIFF_LINES = 60;

export function formatCase(result: CaseResult, input: string | undefined, style: Style): string[] {
  const { file, name, mismatches, became, reason } = result;
  const line = mismatches[0]?.line ?? result.line;
  const title = printable(`${file}${line ? `:${line}` : ''}${name ? `  ${name}` : ''}`);
  switch (result.status) {
    case 'passed':
      return [`${style.green('pass')} ${title}`];
    case 'skipped':
      return [`${style.yellow('skip')} ${title}${reason ? style.dim(` (${printable(reason)})`) : ''}`];
    case 'updated':
      return [`${style.cyan('updated')} ${title}${became ? style.yellow(` (now ${became})`) : ''}`];
    case 'failed': {
      const details = mismatches.flatMap(({ message, diff, error }) => [
        printable(message),
        ...(diff ? formatDiff(diff, style) : []),
        ...(error && input !== undefined
          ? formatFailure(error, new SourceText(inputName(result), input), style)
          : []),
      ]);
      return [`${style.red('FAIL')} ${style.bold(title)}`, ...details.map((detail) => `  ${detail}`), ''];
    }
  }
}

function inputName({ file, name }: CaseResult): string {
  return name === undefined ? file.replace(/\.golden$/, '') : 'input';
}

function formatDiff(diff: string[], style: Style): string[] {
  const shown = diff.slice(0, MOST_DIFF_LINES).map((line) => {
    const paint = line.startsWith('-') ? style.red : line.startsWith('+') ? style.green : style.dim;
    return paint(printable(line.replace(/^[-+ ]/, '$& ')));
  });
  const rest = diff.length - shown.length;
  return [
    `${style.red('- expected')}  ${style.green('+ actual')}`,
    ...shown,
    ...(rest > 0 ? [`… and ${plural(rest, 'more line')}`] : []),
  ];
}

/** The last line is always `N passed, N failed`, in which an updated case counts as passed. */
export function formatTotals(
  { passed, failed, skipped, updated }: Totals,
  { blocked, assuming, updatable }: Remarks,
  style: Style,
): string[] {
  const counts = `${passed + updated} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
  return [
    blocked > 0 && style.red(`${plural(blocked, 'case')} could not run because of errors in a grammar.`),
    assuming > 0 &&
      style.yellow(`Assumptions were made in ${plural(assuming, 'case')}; --json says in which.`),
    assuming > 0 && style.dim(HOW_TO_SETTLE),
    updatable > 0 && 'If the differences are intended, --update records them.',
    updated > 0 && `${plural(updated, 'case')} updated. Review the changes before you commit them.`,
    (failed > 0 ? style.red : style.green)(counts),
  ].filter((line) => line !== false);
}
