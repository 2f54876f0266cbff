import type { FirstDifference } from '@jjlab/golden';
import type { CaseResult } from '@jjlab/golden/node';
import { formatNotice } from './notice';
import { formatFailure, HOW_TO_SETTLE } from './run-notices';
import { SourceText } from './source-text';
import { plural, printable } from './style';
import type { Style } from './style';

export type Totals = Record<CaseResult['status'], number>;

/** Counts of cases that get one line between them, at the end. */
export type Remarks = Record<'blocked' | 'assuming' | 'skipping' | 'updatable', number>;

const MOST_DIFF_LINES = 60;
const MOST_PATH_STEPS = 5;
const MOST_COLUMNS = 1000;

/** A case as a report has it. A failure has a `link` that reproduces it, or else a command that prints one. */
export interface ReportedCase extends CaseResult {
  link?: string;
  linkCommand?: string;
}

/** The line of the section that differs, or else of the case. */
export function lineOf({ mismatches, line }: CaseResult): number | undefined {
  return mismatches[0]?.line ?? line;
}

export function formatCase(result: ReportedCase, input: string | undefined, style: Style): string[] {
  const { file, name, became, reason } = result;
  const line = lineOf(result);
  const title = printable(`${file}${line ? `:${line}` : ''}${name ? `  ${name}` : ''}`);
  switch (result.status) {
    case 'passed':
      return [`${style.green('pass')} ${title}`];
    case 'skipped':
      return [`${style.yellow('skip')} ${title}${reason ? style.dim(` (${printable(reason)})`) : ''}`];
    case 'updated':
      return [`${style.cyan('updated')} ${title}${became ? style.yellow(` (now ${became})`) : ''}`];
    case 'failed': {
      const details = formatDetails(result, input, style).map((detail) => `  ${detail}`);
      return [`${style.red('FAIL')} ${style.bold(title)}`, ...details, ''];
    }
  }
}

/** Why a case failed. */
export function formatDetails(result: ReportedCase, input: string | undefined, style: Style): string[] {
  const { grammar = '', mismatches, link, linkCommand } = result;
  const source = input === undefined ? undefined : new SourceText(inputName(result), input);
  return [
    ...mismatches.flatMap(({ message, diff, error, first }) => [
      ...message.split('\n').map(printable),
      ...(diff ? formatDiff(diff, style) : []),
      ...(error && source ? formatFailure(error, source, style, grammar) : []),
      ...(first && source ? formatFirstDifference(first, source, style) : []),
    ]),
    ...(link ? [style.dim(`In the playground: ${link}`)] : []),
    ...(linkCommand ? [style.dim(`For a playground link: ${printable(linkCommand)}`)] : []),
  ];
}

function formatFirstDifference(first: FirstDifference, input: SourceText, style: Style): string[] {
  const { path, expected = 'nothing more', actual = 'nothing more' } = first;
  const steps = path.length > MOST_PATH_STEPS ? ['…', ...path.slice(-MOST_PATH_STEPS)] : path;
  const within = steps.length > 0 ? `in ${steps.map(shorten).join(' > ')}, ` : '';
  const message = `${within}expected ${shorten(expected)} but found ${shorten(actual)}`;
  return formatNotice(
    { where: input.over(first), severity: 'note', label: 'first difference', message },
    style,
  );
}

function shorten(line: string): string {
  return line.length > MOST_COLUMNS
    ? `${line.slice(0, MOST_COLUMNS).replace(/[\ud800-\udbff]$/, '')}…`
    : line;
}

function inputName({ file, name }: CaseResult): string {
  return name === undefined ? file.replace(/\.golden$/, '') : 'input';
}

function formatDiff(diff: string[], style: Style): string[] {
  const shown = diff.slice(0, MOST_DIFF_LINES).map((line) => {
    const paint = line.startsWith('-') ? style.red : line.startsWith('+') ? style.green : style.dim;
    return paint(printable(shorten(line).replace(/^[-+ ]/, '$& ')));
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
  { blocked, assuming, skipping, updatable }: Remarks,
  style: Style,
): string[] {
  const counts = `${passed + updated} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
  return [
    blocked > 0 && style.red(`${plural(blocked, 'case')} could not run because of errors in a grammar.`),
    assuming > 0 &&
      style.yellow(`Assumptions were made in ${plural(assuming, 'case')}; --json says in which.`),
    assuming > 0 && style.dim(HOW_TO_SETTLE),
    skipping > 0 &&
      style.yellow(`Missing code was skipped in ${plural(skipping, 'case')}; --json says in which.`),
    updatable > 0 && 'If the differences are intended, --update records them.',
    updated > 0 && `${plural(updated, 'case')} updated. Review the changes before you commit them.`,
    (failed > 0 ? style.red : style.green)(counts),
  ].filter((line) => line !== false);
}
