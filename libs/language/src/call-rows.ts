import type { Range } from 'vscode-languageserver-types';
import { type Call, callees, callers, type CallItem, callItemNamed, type CallKey } from './call-hierarchy';
import type { GrammarDocument } from './document';

export type Direction = 'callers' | 'callees';

export interface CallRow {
  /** The names from the root down to it. */
  path: string;
  depth: number;
  item: CallItem;
  /** The calls, or for the root its definition. */
  places: Range[];
  /** It is among those above it, and so is not opened again. */
  isRecursive: boolean;
  isParent: boolean;
}

/** The rows that are in sight when the root and the rows at the `opened` paths are open. */
export function callRows(
  document: GrammarDocument,
  root: CallKey,
  direction: Direction,
  opened: string[],
): CallRow[] {
  const rows: CallRow[] = [];
  const add = ({ item, fromRanges }: Call, above: string[]): void => {
    const key = `${item.kind} ${item.name}`;
    const path = JSON.stringify([...above, key]);
    const isRecursive = above.includes(key);
    const calls = isRecursive ? [] : { callers, callees }[direction](document, item);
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
  const item = callItemNamed(document, root);
  if (item) add({ item, fromRanges: [item.selectionRange] }, []);
  return rows;
}
