import type { LineIndex } from '@jjlab/charstream';
import type { Span } from './model';

export type Severity = 'error' | 'warning' | 'info';

/** Lines and columns start at 1, and the end is inclusive. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** Replaces `length` UTF-16 units of the grammar's text. The edits of one fix do not overlap. */
export interface Edit {
  offset: number;
  length: number;
  text: string;
}

export interface Fix {
  title: string;
  edits: Edit[];
  /** It needs no judgement, so `check --fix` applies it. */
  safe: boolean;
}

/** A whole input that shows a problem. */
export interface Example {
  start: string;
  input: string;
  /** Where in the input the parser goes wrong. */
  offset?: number;
}

/**
 * What the search for a conflict's example found: an input that the parser rejects though the grammar allows it, one
 * with two readings, that no input can go wrong, or nothing within its budget.
 */
export type Outcome = 'rejected' | 'ambiguous' | 'harmless' | 'unknown';

export interface Diagnostic extends Range {
  code: string;
  severity: Severity;
  message: string;
  /** Other places that take part, such as the first of two definitions. */
  related?: (Range & { message: string })[];
  example?: Example;
  outcome?: Outcome;
  fixes?: Fix[];
}

/** A diagnostic before its offsets are turned into lines and columns. */
export interface Problem {
  code: string;
  severity: Severity;
  message: string;
  span: Span;
  related?: { message: string; span: Span }[];
  example?: Example;
  outcome?: Outcome;
  fixes?: Fix[];
}

export function error(code: string, span: Span, message: string, related?: Problem['related']): Problem {
  return { code, severity: 'error', message, span, related };
}

export function warning(code: string, span: Span, message: string, related?: Problem['related']): Problem {
  return { code, severity: 'warning', message, span, related };
}

export function note(code: string, span: Span, message: string, related?: Problem['related']): Problem {
  return { code, severity: 'info', message, span, related };
}

export function hasErrors(problems: readonly { severity: Severity }[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

function rangeOf({ start, end }: Span, lines: LineIndex): Range {
  const last = Math.max(start, end - 1);
  return {
    line: lines.lineAt(start),
    column: lines.columnAt(start),
    endLine: lines.lineAt(last),
    endColumn: lines.columnAt(last),
  };
}

/** The problems as diagnostics, in file order. */
export function locate(problems: readonly Problem[], lines: LineIndex): Diagnostic[] {
  return problems
    .toSorted((a, b) => a.span.start - b.span.start)
    .map(({ code, severity, message, span, related, example, outcome, fixes }) => ({
      code,
      severity,
      message,
      ...rangeOf(span, lines),
      ...(related && { related: related.map((it) => ({ message: it.message, ...rangeOf(it.span, lines) })) }),
      ...(example && { example }),
      ...(outcome && { outcome }),
      ...(fixes?.length && { fixes }),
    }));
}
