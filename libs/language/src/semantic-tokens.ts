import type { Span } from '@jjlab/grammar';
import type { Role } from '@jjlab/grammar/tree';
import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver-types';
import type { GrammarDocument } from './document';
import type { Occurrence, SymbolType } from './symbols/symbol';
import { isBuiltIn, isPrivate } from './symbols/symbol-table';

const TYPES = {
  production: 'function',
  token: 'enumMember',
  state: 'namespace',
  node: 'decorator',
  parser: 'class',
  option: 'property',
  keyword: 'keyword',
  string: 'string',
  number: 'number',
  comment: 'comment',
} satisfies Partial<Record<Role, string>>;
const ROLES: string[] = Object.keys(TYPES);

/** `readonly` marks a private token, and `defaultLibrary` EOF and DEFAULT. */
const MODIFIERS = { declaration: 1, readonly: 2, defaultLibrary: 4 };

export const SEMANTIC_LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(TYPES),
  tokenModifiers: Object.keys(MODIFIERS),
};

interface Colour extends Span {
  role: Role | SymbolType;
  modifiers: number;
}

/**
 * Names by what they mean, in embedded code too. `withLexical` adds keywords, strings, numbers and comments, for an
 * editor that has no highlighting of its own for grammars.
 */
export function semanticTokens(document: GrammarDocument, withLexical: boolean): SemanticTokens {
  const { symbols, tree, lines } = document;
  const privates = new Set(symbols.defined('token').filter(isPrivate));
  const colourOf = ({ start, end, symbol, form }: Occurrence): Colour => ({
    start,
    end,
    role: symbol.type,
    modifiers:
      (form === 'definition' ? MODIFIERS.declaration : 0) |
      (privates.has(symbol) ? MODIFIERS.readonly : 0) |
      (isBuiltIn(symbol) ? MODIFIERS.defaultLibrary : 0),
  });
  const otherRoles = ROLES.slice(ROLES.indexOf('node'), withLexical ? undefined : ROLES.indexOf('keyword'));
  const colours = [
    ...symbols.occurrencesOf().flatMap((it) => (it.leaf.role === 'string' ? [] : colourOf(it))),
    ...tree.leaves.flatMap(({ start, end, role }) =>
      otherRoles.includes(role) ? { start, end, role, modifiers: 0 } : [],
    ),
  ].sort((a, b) => a.start - b.start);

  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const { start, end, role, modifiers } of colours) {
    // Not every editor takes a token that spans lines.
    for (let from = start; from < end;) {
      const at = document.positionAt(from);
      const length = document.text.slice(from, end).search(/[\n\r]|$/);
      const column = at.line === last.line ? at.character - last.character : at.character;
      if (length > 0) {
        data.push(at.line - last.line, column, length, ROLES.indexOf(role), modifiers);
        last = at;
      }
      from = lines.offsetAt(at.line + 2, 1);
    }
  }
  return { data };
}
