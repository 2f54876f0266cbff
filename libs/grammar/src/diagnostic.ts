import { LineIndex } from '@jjlab/charstream';
import {
  type Diagnostic,
  type DiagnosticCode,
  findSetting,
  type GrammarSource,
  inGrammar,
  type Range,
  type Span,
  textOf,
} from '@jjlab/model';
import { LineMarkers } from './line-markers';

/** A diagnostic before its offsets are turned into lines and columns. */
export interface Problem extends Omit<Diagnostic, keyof Range | 'related'> {
  /** In the grammar. A problem that lies elsewhere is sorted and silenced as if it stood here. */
  span: Span;
  /** Where it is, if that is in a Java file. */
  inFile?: { name: string; span: Span };
  related?: { message: string; span: Span }[];
}

type Related = Problem['related'];

export function error(code: DiagnosticCode, span: Span, message: string, related?: Related): Problem {
  return { code, severity: 'error', message, span, related };
}

export function warning(code: DiagnosticCode, span: Span, message: string, related?: Related): Problem {
  return { code, severity: 'warning', message, span, related };
}

export function note(code: DiagnosticCode, span: Span, message: string, related?: Related): Problem {
  return { code, severity: 'info', message, span, related };
}

/** The problems as diagnostics, in the order of the grammar. */
export function locate(problems: readonly Problem[], source: GrammarSource): Diagnostic[] {
  const indexes = new Map<string | undefined, LineIndex>();
  const markers = new LineMarkers(problems.length > 0 ? source.grammar : '');
  const rangeOf = ({ start, end }: Span, file?: string): Range => {
    const lines = indexes.get(file) ?? new LineIndex(textOf(source, file));
    indexes.set(file, lines);
    const last = Math.max(start, end - 1);
    return markers.follow({
      ...(file !== undefined && { file }),
      line: lines.lineAt(start),
      column: lines.columnAt(start),
      endLine: lines.lineAt(last),
      endColumn: lines.columnAt(last),
    });
  };
  return problems
    .toSorted((a, b) => a.span.start - b.span.start)
    .map(({ code, severity, message, span, inFile, setting, related, example, outcome, fixes }) => {
      const elsewhere = inFile ?? (setting && findSetting(source, setting));
      const range = rangeOf(elsewhere?.span ?? span, elsewhere?.name);
      return {
        code,
        severity,
        message,
        // The range of a setting that no file holds is only a stand-in, and belongs to no template.
        ...(setting && !elsewhere ? inGrammar(range) : range),
        ...(setting && { setting }),
        ...(related && { related: related.map((it) => ({ message: it.message, ...rangeOf(it.span) })) }),
        ...(example && { example }),
        ...(outcome && { outcome }),
        ...(fixes?.length && { fixes }),
      };
    });
}
