import { dirname, join } from 'node:path';
import type { Diagnostic } from '@jjlab/engine';
import { placeInFiles } from '@jjlab/project/node';
import type { GrammarFile } from '@jjlab/project/node';
import { formatNotice } from './notice';
import { SourceText } from './source-text';
import type { Place } from './source-text';
import { plural, printable } from './style';
import type { Style } from './style';

type NamedGrammar = Pick<GrammarFile, 'name' | 'source'>;
type Range = Pick<Diagnostic, 'line' | 'column' | 'endLine' | 'endColumn'>;

/** More related places than this are only listed. */
const MOST_EXCERPTS = 2;
const MOST_LINES = 20;

export function* formatDiagnostics(
  grammar: NamedGrammar,
  diagnostics: Diagnostic[],
  style: Style,
): Generator<string> {
  const source = new SourceText(grammar.name, grammar.source.grammar);
  for (const diagnostic of diagnostics) {
    const { severity, message, code, related = [], fixes = [] } = diagnostic;
    const isListed = related.length > MOST_EXCERPTS && severity !== 'error';
    const where = placeOfDiagnostic(grammar, source, diagnostic);
    yield* formatNotice({ where, severity, message, code }, style);
    for (const other of isListed ? [] : related) {
      yield* formatNotice({ where: placeOf(source, other), severity: 'note', message: other.message }, style);
    }
    if (isListed) {
      const lines = [...new Set(related.map(({ line }) => line))];
      yield style.dim(
        `  See also line ${lines.slice(0, MOST_LINES).join(', ')}${lines.length > MOST_LINES ? ', …' : '.'}`,
      );
    }
    for (const { title, safe } of fixes)
      yield `  ${style.green(safe ? 'fix:' : 'possible fix:')} ${printable(title)}`;
    yield '';
  }
}

/** `source` is the grammar's text. */
export function placeOfDiagnostic(
  grammar: NamedGrammar,
  source: SourceText,
  diagnostic: Diagnostic,
): Place | string {
  return placeOutside(grammar, diagnostic) ?? placeOf(source, diagnostic);
}

function placeOf(source: SourceText, { line, column, endLine, endColumn }: Range): Place {
  return source.at(line, column, endLine, endColumn);
}

/** For a diagnostic about a further file or the settings, where a line of the grammar would mislead. */
function placeOutside(
  { name, source }: NamedGrammar,
  { code, message }: Diagnostic,
): Place | string | undefined {
  const place = placeInFiles(message, source);
  if (!place) return code === 'bad-setting' ? name : undefined;
  const file = new SourceText(join(dirname(name), place.name), source.files?.[place.name] ?? '');
  return file.at(place.line, place.column);
}

export function countProblems(diagnostics: Diagnostic[]): string {
  const counts = ['error', 'warning'].flatMap((severity) => {
    const count = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return count > 0 ? [plural(count, severity)] : [];
  });
  const notes = diagnostics.filter(({ severity }) => severity === 'info').length;
  return (counts.join(', ') || 'no errors or warnings') + (notes > 0 ? `, ${plural(notes, 'note')}` : '');
}
