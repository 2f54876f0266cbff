import type { Span } from '@jjlab/grammar';
import {
  type Group,
  isGroup,
  isLeaf,
  isMark,
  type Leaf,
  type Part,
  withoutComments,
  zoneOf,
} from '@jjlab/grammar/tree';
import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver-types';
import type { GrammarDocument } from './document';
import { onOneLine } from './words';

/** A production's head, up to its colon or its code. */
export function signatureOf(document: GrammarDocument, { start, children }: Group): string {
  const body = children.findIndex((it) => isMark(it, ':') || (isGroup(it) && it.open?.text === '{'));
  const last = withoutComments(body < 0 ? children : children.slice(0, body)).at(-1);
  return onOneLine(document.slice({ start, end: last?.end ?? start }), 200);
}

/** The items of the file in order, with the options and the tokens inside theirs. */
export function outline(document: GrammarDocument): DocumentSymbol[] {
  const entry = (
    name: string,
    kind: SymbolKind,
    extent: Span,
    focus: Span,
    detail = '',
    children?: DocumentSymbol[],
  ): DocumentSymbol => ({
    name,
    detail,
    kind,
    range: document.rangeOf(extent),
    selectionRange: document.rangeOf(focus),
    ...(children && { children }),
  });

  function optionsIn(parts: Part[]): DocumentSymbol[] {
    return parts.flatMap((name, i) => {
      if (!isLeaf(name, 'option')) return [];
      const value = isMark(parts[i + 1], '=') && !isMark(parts[i + 2], ';') ? parts.at(i + 2) : undefined;
      const extent = { start: name.start, end: (value ?? name).end };
      return [entry(name.text, SymbolKind.Property, extent, name, value && onOneLine(document.slice(value)))];
    });
  }

  function ruleEntry(rule: Part): DocumentSymbol[] {
    if (zoneOf(rule) !== 'pattern' && !isLeaf(rule, 'string')) return [];
    const parts = isGroup(rule) ? withoutComments(rule.children) : [];
    const label = parts.find((it): it is Leaf => isLeaf(it, 'token'));
    if (!label) return [entry(onOneLine(document.slice(rule), 40), SymbolKind.String, rule, rule)];
    const regex = parts.at(parts.indexOf(label) + 2);
    const detail =
      regex && onOneLine(document.slice({ start: regex.start, end: parts[parts.length - 1].end }));
    return [
      entry(`${isMark(parts[0], '#') ? '#' : ''}${label.text}`, SymbolKind.Constant, rule, label, detail),
    ];
  }

  function itemEntry(item: Group): DocumentSymbol | undefined {
    const { children } = item;
    const body = withoutComments(
      children.filter(isGroup).findLast((it) => it.open?.text === '{')?.children ?? [],
    );
    const name = children.find((it): it is Leaf => isLeaf(it, 'production') || isLeaf(it, 'parser'));
    switch (item.zone) {
      case 'optionsItem':
        return entry('options', SymbolKind.Namespace, item, children[0], '', optionsIn(body));
      case 'managerItem':
        return entry('TOKEN_MGR_DECLS', SymbolKind.Class, item, children[0]);
      case 'tokensItem':
        return entry(
          signatureOf(document, item),
          SymbolKind.Enum,
          item,
          children[0],
          '',
          body.flatMap(ruleEntry),
        );
      case 'parserItem':
        return name && entry(name.text, SymbolKind.Class, item, name, 'PARSER_BEGIN');
      default:
        return name && entry(name.text, SymbolKind.Function, item, name, signatureOf(document, item));
    }
  }

  return document.tree.root.children.filter(isGroup).flatMap((item) => itemEntry(item) ?? []);
}
