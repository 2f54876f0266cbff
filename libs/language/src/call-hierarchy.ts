// Productions call productions and use tokens, and tokens use tokens.
import { type Group, isGroup, isLeaf, itemOf, type Leaf, lastStartingBefore } from '@jjlab/grammar/tree';
import { type CallHierarchyItem, type Position, type Range, SymbolKind } from 'vscode-languageserver-types';
import type { GrammarDocument } from './document';
import { signatureOf } from './outline';
import type { GrammarSymbol, Occurrence } from './symbols/symbol';
import { definitionsOf, extentOf } from './symbols/symbol-table';

export type CallItem = Omit<CallHierarchyItem, 'uri'>;

/** It names an item in any version of the text. */
export type CallKey = Pick<CallItem, 'name' | 'kind'>;

export interface Call {
  /** The caller or the callee. */
  item: CallItem;
  /** Where the caller names the callee. */
  fromRanges: Range[];
}

function itemFor(document: GrammarDocument, symbol: GrammarSymbol): CallItem | undefined {
  const definition = definitionsOf(symbol).at(0);
  if (!definition || symbol.type === 'state') return undefined;
  const extent = extentOf(definition);
  const isProduction = symbol.type === 'production' && isGroup(extent);
  return {
    name: symbol.name,
    kind: isProduction ? SymbolKind.Function : SymbolKind.Constant,
    detail: isProduction
      ? signatureOf(document, extent)
      : symbol.literal === symbol.name
        ? ''
        : (symbol.literal ?? ''),
    range: document.rangeOf(extent),
    selectionRange: document.rangeOf(definition),
  };
}

function symbolFor({ symbols }: GrammarDocument, { name, kind }: CallKey): GrammarSymbol | undefined {
  return symbols.find(kind === SymbolKind.Function ? 'production' : 'token', name);
}

/** The production or the token in whose definition a leaf stands. */
function ownerOf({ symbols }: GrammarDocument, leaf: Leaf): GrammarSymbol | undefined {
  const item = itemOf(leaf);
  let holder: Group | undefined = isGroup(item) ? item : undefined;
  if (holder?.zone !== 'productionItem') {
    for (holder = leaf.parent; holder && holder.parent?.zone !== 'rules';) holder = holder.parent;
  }
  const name = holder?.children.find(
    (it) => (isLeaf(it, 'production') || isLeaf(it, 'token')) && it.isDefinition,
  );
  return name && symbols.at(name.start)?.symbol;
}

/** A token that is defined inside a production is used there too. */
function isUse({ form, symbol, leaf }: Occurrence): boolean {
  const item = itemOf(leaf);
  return (
    form !== 'definition' || (symbol.type === 'token' && isGroup(item) && item.zone === 'productionItem')
  );
}

function callsBy(
  document: GrammarDocument,
  places: Occurrence[],
  other: (place: Occurrence) => GrammarSymbol | undefined,
): Call[] {
  const calls = new Map<GrammarSymbol, Call>();
  for (const place of places.filter(isUse)) {
    const symbol = other(place);
    const item = symbol && (calls.get(symbol)?.item ?? itemFor(document, symbol));
    if (!item) continue;
    if (!calls.has(symbol)) calls.set(symbol, { item, fromRanges: [] });
    calls.get(symbol)?.fromRanges.push(document.rangeOf(place));
  }
  return [...calls.values()];
}

/** The production or token that is named at the caret, or else the one that the caret is in. */
export function callItemAt(document: GrammarDocument, position: Position): CallItem | undefined {
  const offset = document.offsetAt(position);
  const named = document.symbols.at(offset)?.symbol;
  const { leaves } = document.tree;
  const leaf = leaves[lastStartingBefore(leaves, offset + 1)] as Leaf | undefined;
  const owner = leaf && itemOf(leaf).end >= offset ? ownerOf(document, leaf) : undefined;
  return (named && itemFor(document, named)) ?? (owner && itemFor(document, owner));
}

export function callItemNamed(document: GrammarDocument, key: CallKey): CallItem | undefined {
  const symbol = symbolFor(document, key);
  return symbol && itemFor(document, symbol);
}

export function callers(document: GrammarDocument, key: CallKey): Call[] {
  const symbol = symbolFor(document, key);
  return symbol
    ? callsBy(document, document.symbols.occurrencesOf(symbol), ({ leaf }) => ownerOf(document, leaf))
    : [];
}

export function callees(document: GrammarDocument, key: CallKey): Call[] {
  const symbol = symbolFor(document, key);
  const definition = symbol && definitionsOf(symbol).at(0);
  if (!definition) return [];
  const { start, end } = extentOf(definition);
  const inside = document.symbols
    .occurrencesOf()
    .filter((it) => it.start >= start && it.end <= end && it !== definition);
  const calls = callsBy(document, inside, (it) => it.symbol);
  return calls.sort((a, b) => a.item.kind - b.item.kind);
}
