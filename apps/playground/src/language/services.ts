// What the page can ask about a grammar. It runs in a worker, and none of the grammar's code runs.
import * as language from '@jjlab/language';
import type { Range } from 'vscode-languageserver-types';

export type Direction = 'callers' | 'callees';

export interface CallRow {
  /** The names from the root down to it. */
  path: string;
  depth: number;
  item: language.CallItem;
  /** The calls, or for the root its definition. */
  places: Range[];
  /** It is among those above it, and so is not opened again. */
  isRecursive: boolean;
  isParent: boolean;
}

/** The rows that are in sight when the root and the rows at the `opened` paths are open. */
function callRows(
  document: language.GrammarDocument,
  root: language.CallKey,
  direction: Direction,
  opened: string[],
): CallRow[] {
  const rows: CallRow[] = [];
  const add = ({ item, fromRanges }: language.Call, above: string[]): void => {
    const key = `${item.kind} ${item.name}`;
    const path = JSON.stringify([...above, key]);
    const isRecursive = above.includes(key);
    const calls = isRecursive ? [] : language[direction](document, item);
    rows.push({
      path,
      depth: above.length,
      item,
      places: fromRanges,
      isRecursive,
      isParent: calls.length > 0,
    });
    if (above.length === 0 || opened.includes(path)) for (const call of calls) add(call, [...above, key]);
  };
  const item = language.callItemNamed(document, root);
  if (item) add({ item, fromRanges: [item.selectionRange] }, []);
  return rows;
}

export const SERVICES = {
  callItemAt: language.callItemAt,
  callRows,
  completions: language.completions,
  definitions: language.definitions,
  foldingRanges: language.foldingRanges,
  formattingEdits: language.formattingEdits,
  highlights: language.highlights,
  hover: language.hover,
  indentLine: language.indentLine,
  outline: language.outline,
  prepareRename: language.prepareRename,
  references: language.references,
  rename: language.rename,
  semanticTokens: language.semanticTokens,
  signatureHelp: language.signatureHelp,
};

export type Service = keyof typeof SERVICES;
export type ArgumentsOf<S extends Service> =
  Parameters<(typeof SERVICES)[S]> extends [unknown, ...infer Rest] ? Rest : never;
export type AnswerOf<S extends Service> = ReturnType<(typeof SERVICES)[S]>;
