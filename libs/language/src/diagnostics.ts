import {
  type Diagnostic,
  type DiagnosticCode,
  type GrammarSource,
  helpUrl,
  inGrammar,
  type Range as InclusiveRange,
  textOf,
} from '@jjlab/model';
import {
  type Diagnostic as LspDiagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type Range,
  type TextEdit,
} from 'vscode-languageserver-types';
import { Positions } from './positions';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

const UNNECESSARY: readonly DiagnosticCode[] = ['unused-ignore', 'unused-production', 'unused-token'];

export interface QuickFix {
  title: string;
  /** Those without a file are in the grammar. */
  edits: (TextEdit & { file?: string })[];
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
export function toLspDiagnostic(
  diagnostic: Diagnostic,
  uriOf: (file: string | undefined) => string,
  manual?: URL | string,
): LspDiagnostic {
  const { code, severity, message, example, generated } = diagnostic;
  const related = [
    ...(generated ? [{ ...diagnostic, message: 'It comes from here in the template.' }] : []),
    ...(diagnostic.related ?? []).map(inGrammar),
  ];
  return {
    range: rangeOf(inGrammar(diagnostic)),
    severity: SEVERITIES[severity],
    code,
    ...(manual && { codeDescription: { href: helpUrl(code, manual) } }),
    source: 'jjlab',
    message: example ? `${message}\nExample for ${example.start}: ${example.input}` : message,
    ...(UNNECESSARY.includes(code) && { tags: [DiagnosticTag.Unnecessary] }),
    ...(related.length > 0 && {
      relatedInformation: related.map((it) => ({
        location: { uri: uriOf(it.file), range: rangeOf(it) },
        message: it.message,
      })),
    }),
  };
}

/** The fixes of the diagnostics on the lines of a range. They must be those of one file of `source`. */
export function quickFixes(
  diagnostics: readonly Diagnostic[],
  source: GrammarSource,
  { start, end }: Range,
): QuickFix[] {
  const known = new Map<string | undefined, Positions>();
  const positionsIn = (file: string | undefined): Positions => {
    const positions = known.get(file) ?? new Positions(textOf(source, file));
    known.set(file, positions);
    return positions;
  };
  return diagnostics
    .filter((it) => inGrammar(it).line - 1 <= end.line && inGrammar(it).endLine - 1 >= start.line)
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits, safe }) => ({
        title,
        edits: edits.map(({ file, offset, length, text }) => ({
          file,
          range: positionsIn(file).rangeOf({ start: offset, end: offset + length }),
          newText: text,
        })),
        isPreferred: safe,
        diagnostic,
      })),
    );
}
