// It is loaded when asked for, which keeps the reader of grammars out of the page's first load.
import { bnfText, readReference, referencePage } from '@jjlab/diagrams';
import type { Project } from '@jjlab/model';

export function exportReference(
  project: Project,
  format: 'html' | 'bnf',
  lookaheads: boolean,
): { name: string; text: string } {
  const reference = readReference(project, { lookaheads });
  return {
    name: `${reference.name}.${format}`,
    text: format === 'html' ? referencePage(reference) : bnfText(reference),
  };
}
