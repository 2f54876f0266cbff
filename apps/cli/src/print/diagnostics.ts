import { type Diagnostic, helpUrl } from '@jjlab/model';
import { MANUAL } from '../built-files';
import { formatNotice } from './notice';
import { type NamedGrammar, ProjectTexts } from './project-texts';
import type { Place } from './source-text';
import { plural, printable } from './style';
import type { Style } from './style';

/** More related places than this are only listed. */
const MOST_EXCERPTS = 2;
const MOST_LINES = 20;

export function* formatDiagnostics(
  grammar: NamedGrammar,
  diagnostics: Diagnostic[],
  style: Style,
): Generator<string> {
  const texts = new ProjectTexts(grammar);
  for (const diagnostic of diagnostics) {
    const { severity, message, code, related = [], fixes = [] } = diagnostic;
    const isListed = related.length > MOST_EXCERPTS && severity !== 'error';
    const where = placeOfDiagnostic(texts, diagnostic);
    yield* formatNotice({ where, severity, message, code: style.link(code, helpUrl(code, MANUAL)) }, style);
    for (const other of isListed ? [] : related) {
      yield* formatNotice({ where: texts.at(other), severity: 'note', message: other.message }, style);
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

/** For a setting that no file holds, a line of the grammar would mislead. */
export function placeOfDiagnostic(texts: ProjectTexts, diagnostic: Diagnostic): Place | string {
  return diagnostic.setting && diagnostic.file === undefined ? texts.grammar.name : texts.at(diagnostic);
}

export function countProblems(diagnostics: Diagnostic[]): string {
  const counts = ['error', 'warning'].flatMap((severity) => {
    const count = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return count > 0 ? [plural(count, severity)] : [];
  });
  const notes = diagnostics.filter(({ severity }) => severity === 'info').length;
  return (counts.join(', ') || 'no errors or warnings') + (notes > 0 ? `, ${plural(notes, 'note')}` : '');
}
