import { locate } from '@jjlab/grammar';
import type { Diagnostic } from '@jjlab/model';
import { diffArrays } from 'diff';
import type { TextEdit } from 'vscode-languageserver-types';
import { GrammarDocument } from '../document';
import type { Refusal } from '../words';
import { fingerprintOf } from './fingerprint';
import { Layout } from './layout';

/** Past so many changed lines, one edit replaces the whole text. */
const MOST_CHANGES = 1000;

export type Formatting = { text: string } | (Refusal & { diagnostics: Diagnostic[] });

/** It reads its own result, and gives it only if the grammar is the same. */
export function format(document: GrammarDocument): Formatting {
  const diagnostics = locate(document.syntaxErrors, { grammar: document.text });
  if (diagnostics.length > 0) {
    const [{ line, message }] = diagnostics;
    return {
      refusal: `A grammar with a syntax error is not formatted. Line ${line}: ${message}`,
      diagnostics,
    };
  }
  const laidOut = new Layout(document.grammar, document.tree).run();
  // A byte-order mark and the Ctrl-Z of DOS editors are no lexemes.
  const text = `${document.text.startsWith('\ufeff') ? '\ufeff' : ''}${laidOut}${document.text.endsWith('\x1a') ? '\x1a' : ''}`;
  if (text === document.text) return { text };
  const result = new GrammarDocument({ ...document.source, grammar: text });
  if (
    result.problems.length === document.problems.length &&
    fingerprintOf(result) === fingerprintOf(document)
  )
    return { text };
  return {
    refusal: 'Formatting would change this grammar. That is a fault in jjlab; please report it.',
    diagnostics,
  };
}

/** Edits of whole lines, so that an editor keeps its caret and its marks on the others. */
export function formattingEdits(document: GrammarDocument): TextEdit[] | Refusal {
  const result = format(document);
  if ('refusal' in result) return { refusal: result.refusal };
  const [before, after] = [document.text, result.text].map((text) => text.split(/(?<=\n|\r(?!\n))/));
  const changes = diffArrays(before, after, { maxEditLength: MOST_CHANGES });
  if (!changes)
    return [{ range: document.rangeOf({ start: 0, end: document.text.length }), newText: result.text }];
  const edits: { start: number; end: number; newText: string }[] = [];
  let offset = 0;
  for (const { added, removed, value } of changes) {
    const lines = value.join('');
    if (added || removed) {
      if (edits.at(-1)?.end !== offset) edits.push({ start: offset, end: offset, newText: '' });
      const edit = edits[edits.length - 1];
      if (added) edit.newText += lines;
      else edit.end += lines.length;
    }
    if (!added) offset += lines.length;
  }
  return edits.map((edit) => ({ range: document.rangeOf(edit), newText: edit.newText }));
}
