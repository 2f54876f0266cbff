import { countMissing, type Diagnostic, groupMissing, type Missing } from '@jjlab/model';
import type { FileError, GrammarFile } from '@jjlab/project/node';
import { formatDiagnostics, placeOfDiagnostic } from '../print/diagnostics';
import { formatExcerpt } from '../print/excerpt';
import { ProjectTexts } from '../print/project-texts';
import { HOW_TO_SETTLE } from '../print/run-notices';
import { SourceText } from '../print/source-text';
import type { Place } from '../print/source-text';
import { PLAIN } from '../print/style';

const MOST_NAMES = 3;

/** What Vite shows in the terminal and over the page. */
export interface BuildError {
  message: string;
  id: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

function errorAt(where: Place | string, message: string): BuildError {
  if (typeof where === 'string') return { message: `${where}: ${message}`, id: where };
  const { source, name, line, column } = where;
  return {
    message: `${name}:${line}:${column}: ${message}`,
    id: source.name,
    // A bundler counts columns from 0.
    loc: { file: name, line, column: column - 1 },
    // The overlay trims the frame, which would shift an indented first line against its carets.
    frame: formatExcerpt(where, (text) => text, PLAIN)
      .map((row) => row.slice(2))
      .join('\n'),
  };
}

export function errorOfFile({ file, message, place }: FileError): BuildError {
  return errorAt(place ? new SourceText(file, place.text).at(place.line, place.column) : file, message);
}

/** It is placed at the first error, and tells of the others. */
export function errorOfGrammar(grammar: GrammarFile, diagnostics: Diagnostic[]): BuildError {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const [first, ...others] = errors;
  const advice = errors.some(({ code }) => code === 'assumption')
    ? [HOW_TO_SETTLE, "To get a parser that guesses at these places, set the plugin's allowAssumptions."]
    : [];
  const lines = [`${first.message} [${first.code}]`, ...formatDiagnostics(grammar, others, PLAIN), ...advice];
  return errorAt(placeOfDiagnostic(new ProjectTexts(grammar), first), lines.join('\n').trimEnd());
}

export function warningsOf(grammar: GrammarFile, diagnostics: Diagnostic[]): string {
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  return [...formatDiagnostics(grammar, warnings, PLAIN)].join('\n').trimEnd();
}

/** One line, since it comes with every build. */
export function warningOfMissing({ name }: GrammarFile, missing: Missing[]): string {
  const names = groupMissing(missing).map(
    ({ owner, source, members }) => (source && owner) ?? members[0].missing,
  );
  const some = [...names.slice(0, MOST_NAMES), ...(names.length > MOST_NAMES ? ['…'] : [])].join(', ');
  return `${name}: Its parser lacks ${countMissing(missing)} (${some}). "jjlab generate" says what to supply.`;
}
