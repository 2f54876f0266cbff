// Between LSP's types, which count from 0, and Monaco's, which count from 1.
import type { IPosition, IRange, languages } from 'monaco-editor/editor';
import * as lsp from 'vscode-languageserver-types';
import { monaco } from '../editors/monaco';

export function positionOf({ lineNumber, column }: IPosition): lsp.Position {
  return { line: lineNumber - 1, character: column - 1 };
}

export function toRange({ start, end }: lsp.Range): IRange {
  return new monaco.Range(start.line + 1, start.character + 1, end.line + 1, end.character + 1);
}

export function toEdit({ range, newText }: lsp.TextEdit): languages.TextEdit {
  return { range: toRange(range), text: newText };
}

export function toSymbol({
  name,
  detail = '',
  kind,
  range,
  selectionRange,
  children,
}: lsp.DocumentSymbol): languages.DocumentSymbol {
  return {
    name,
    detail,
    kind: kind - 1,
    tags: [],
    range: toRange(range),
    selectionRange: toRange(selectionRange),
    children: children?.map(toSymbol),
  };
}

/** The two have the same names for kinds, under other numbers. */
const KIND_NAMES = new Map(
  Object.entries(lsp.CompletionItemKind).map(([name, kind]) => [
    kind,
    name as keyof typeof lsp.CompletionItemKind,
  ]),
);

export function toSuggestion(item: lsp.CompletionItem): languages.CompletionItem {
  const { label, kind, detail, documentation, filterText, sortText, insertTextFormat } = item;
  const { range, newText } = item.textEdit as lsp.TextEdit;
  const { CompletionItemKind, CompletionItemInsertTextRule: Rule } = monaco.languages;
  return {
    label,
    detail,
    documentation,
    filterText,
    sortText,
    kind: CompletionItemKind[(kind && KIND_NAMES.get(kind)) ?? 'Text'],
    range: toRange(range),
    insertText: newText,
    insertTextRules: insertTextFormat === lsp.InsertTextFormat.Snippet ? Rule.InsertAsSnippet : Rule.None,
  };
}
