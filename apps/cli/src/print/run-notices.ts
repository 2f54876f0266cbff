// What there is to say about a run, besides its tokens and tree.
import type { Assumption, Failure, ParseResult } from '@jjlab/engine';
import { formatNotice } from './notice';
import type { SourceText } from './source-text';
import type { Style } from './style';

const FAILURE_LABELS: Record<Failure['kind'], string> = {
  lexical: 'lexical error',
  syntax: 'syntax error',
  action: 'error in an action',
  limit: 'stopped',
};

export const HOW_TO_SETTLE =
  'To settle an assumption, give "sources", "answers", "fields" or "arguments" in the grammar\'s .jjlab.json file.';

export function formatFailure(
  failure: Failure,
  input: SourceText,
  style: Style,
  grammar?: SourceText,
): string[] {
  const { kind, message, thrownAt } = failure;
  const lines = formatNotice(
    { where: input.over(failure), severity: 'error', label: FAILURE_LABELS[kind], message },
    style,
  );
  if (!thrownAt || !grammar) return lines;
  const where = grammar.at(thrownAt.line, thrownAt.column);
  return [...lines, ...formatNotice({ where, severity: 'note', message: 'It was thrown here.' }, style)];
}

export function formatAssumptions(assumptions: Assumption[], grammar: SourceText, style: Style): string[] {
  return assumptions.flatMap(({ line, column, message }) =>
    formatNotice(
      { where: grammar.at(line, column), severity: 'warning', label: 'assumption', message },
      style,
    ),
  );
}

export function formatUnread(
  unread: NonNullable<ParseResult['unread']>,
  input: SourceText,
  style: Style,
): string[] {
  const message =
    'The parse ended before the input did, and this text was not read. To demand all of it, end the start production with <EOF>.';
  return formatNotice({ where: input.over(unread), severity: 'warning', message }, style);
}
