import { touching } from '@jjlab/grammar/tree';
import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Position,
  type Range,
} from 'vscode-languageserver-types';
import type { GrammarDocument } from './document';
import type { Occurrence } from './symbols/symbol';
import { definitionsOf } from './symbols/symbol-table';

function occurrencesAt(document: GrammarDocument, position: Position): Occurrence[] {
  const found = document.symbols.at(document.offsetAt(position));
  return found ? document.symbols.occurrencesOf(found.symbol) : [];
}

/** A lexical state has one for each block of tokens that lists it. */
export function definitions(document: GrammarDocument, position: Position): Range[] {
  const found = document.symbols.at(document.offsetAt(position));
  return found ? definitionsOf(found.symbol).map((it) => document.rangeOf(it)) : [];
}

export function references(document: GrammarDocument, position: Position, withDefinitions: boolean): Range[] {
  return occurrencesAt(document, position)
    .filter(({ form }) => withDefinitions || form !== 'definition')
    .map((it) => document.rangeOf(it));
}

/** All places of the name at the caret, or else the bracket there and its partner, angle brackets included. */
export function highlights(document: GrammarDocument, position: Position): DocumentHighlight[] {
  const places = occurrencesAt(document, position).map((it) => ({
    range: document.rangeOf(it),
    kind: it.form === 'definition' ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
  if (places.length > 0) return places;
  for (const leaf of touching(document.tree.leaves, document.offsetAt(position))) {
    const { open, close } = leaf.parent;
    if (open && close && (leaf === open || leaf === close))
      return [open, close].map((it) => ({ range: document.rangeOf(it), kind: DocumentHighlightKind.Text }));
  }
  return [];
}
