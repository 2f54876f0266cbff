import type { Diagnostic, Fix, Range as InclusiveRange } from '@jjlab/grammar';
import {
  type Diagnostic as LspDiagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type Range,
  type TextEdit,
} from 'vscode-languageserver-types';
import type { Positions } from './positions';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export interface QuickFix {
  title: string;
  edits: TextEdit[];
  isPreferred: boolean;
  diagnostic: Diagnostic;
}

function rangeOf({ line, column, endLine, endColumn }: InclusiveRange): Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn },
  };
}

/** LSP has no field for an example, so it joins the message. */
export function toLspDiagnostic(diagnostic: Diagnostic, uri: string): LspDiagnostic {
  const { code, severity, message, related, example } = diagnostic;
  return {
    range: rangeOf(diagnostic),
    severity: SEVERITIES[severity],
    code,
    source: 'jjlab',
    message: example ? `${message}\nExample for ${example.start}: ${example.input}` : message,
    ...(code.startsWith('unused-') && { tags: [DiagnosticTag.Unnecessary] }),
    ...(related && {
      relatedInformation: related.map((it) => ({
        location: { uri, range: rangeOf(it) },
        message: it.message,
      })),
    }),
  };
}

function editsOf({ edits }: Fix, positions: Positions): TextEdit[] {
  return edits.map(({ offset, length, text }) => ({
    range: positions.rangeOf({ start: offset, end: offset + length }),
    newText: text,
  }));
}

/** The fixes of the diagnostics on the lines of a range. They must be of the same text as `positions`. */
export function quickFixes(
  diagnostics: readonly Diagnostic[],
  positions: Positions,
  { start, end }: Range,
): QuickFix[] {
  return diagnostics
    .filter(({ line, endLine }) => line - 1 <= end.line && endLine - 1 >= start.line)
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map((fix) => ({
        title: fix.title,
        edits: editsOf(fix, positions),
        isPreferred: fix.safe,
        diagnostic,
      })),
    );
}
