import { codeLexemes, type Span } from '@jjlab/grammar';
import {
  type Group,
  groupAt,
  isGroup,
  isLeaf,
  isMark,
  itemOf,
  type Leaf,
  type Part,
  TOKEN_ROLES,
  touching,
  zoneOf,
} from '@jjlab/grammar/tree';
import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  type Position,
} from 'vscode-languageserver-types';
import type { GrammarDocument } from '../document';
import { type Offer, Offers, snippets, words } from './offers';
import {
  expansionSnippets,
  ITEM_SNIPPETS,
  JJTREE_MEMBERS,
  MANAGER_MEMBERS,
  OPTIONS_SNIPPET,
  PARSER_MEMBERS,
  parserSnippet,
  RULE_SNIPPETS,
  withoutPlaceholders,
} from './snippets';

export const COMPLETION_TRIGGERS = ['<', '#'];

const WORD_END = /[\p{L}\p{N}_$]*$/u;
const WORD_START = /^[\p{L}\p{N}_$]*/u;

/** Where the caret is. */
class Place {
  /** What an offer replaces: the half-typed word or string. */
  readonly span: Span;
  readonly leaf: Leaf | undefined;
  readonly group: Group;
  /** The parts of the group before the half-typed word, without comments. */
  readonly before: Part[];
  readonly offers: Offers;

  constructor(
    readonly document: GrammarDocument,
    readonly offset: number,
  ) {
    const { text, tree } = document;
    const word = WORD_END.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';
    this.leaf = touching(tree.leaves, offset).find(
      (it) => it.role === 'code' || (it.start < offset && !hasEndedAt(it, offset)),
    );
    const string = this.leaf?.role === 'string' ? this.leaf : undefined;
    // A string that is still open has swallowed the rest of its line.
    const end = string && hasEndedAt(string, string.end) ? string.end : offset;
    this.span = { start: string?.start ?? offset - word.length, end };
    this.group = this.leaf?.parent ?? groupAt(tree, offset);
    this.before = this.group.children.filter((it) => it.end <= this.span.start && !isLeaf(it, 'comment'));
    this.offers = new Offers(document, this.leaf);
  }

  get previous(): Part | undefined {
    return this.before.at(-1);
  }

  /** The first character after the word, spaces aside. */
  get following(): string {
    return this.document.text
      .slice(this.offset, this.offset + 200)
      .replace(WORD_START, '')
      .replace(/^[ \t]*/, '')
      .charAt(0);
  }
}

/** Typing just after a word, a line comment or an open string adds to it. */
function hasEndedAt({ role, text, end }: Leaf, offset: number): boolean {
  if (offset < end) return false;
  if (role === 'string') return /^(["'])(\\.|[^\\])*\1$/.test(text);
  return role === 'punctuation' || (role === 'comment' && /^\/\*[^]*\*\/$/.test(text));
}

function atTopLevel({ document, offset, offers }: Place): Offer[] {
  const { tree, grammar, source } = document;
  const has = (zone: string): boolean => tree.root.children.some((it) => zoneOf(it) === zone);
  const isFirst = !tree.root.children.some((it) => isGroup(it) && it.end < offset);
  const name = /^[A-Za-z_]\w*/.exec(source.fileName ?? '')?.[0] ?? 'MyParser';
  return [
    ...offers.missingProductions(),
    ...snippets([
      ...(isFirst && !has('optionsItem') ? [OPTIONS_SNIPPET] : []),
      ...(grammar.parserName ? [] : [parserSnippet(grammar.language, name)]),
      ...ITEM_SNIPPETS.filter(([label]) => label !== 'TOKEN_MGR_DECLS' || !grammar.tokenManagerCode),
    ]),
  ];
}

function inCode(place: Place): Offer[] {
  const { document, leaf, offset, offers, group, span } = place;
  const code = document.text.slice(leaf?.start ?? span.start, span.start);
  // A mark in the caret's place shows whether that lies in a comment or a string.
  const lexemes = [...codeLexemes(`${code}@`, 0, document.grammar.language)]
    .map(({ text }) => text)
    .slice(0, -1);
  if (lexemes.pop() !== '@' || (leaf && leaf.end < offset)) return [];
  const before = lexemes.slice(-3).join(' ');
  if (/SwitchTo \($/.test(before)) return offers.states();
  const isLexical = ['tokensItem', 'managerItem'].includes(zoneOf(itemOf(group)) ?? '');
  const constants = [...offers.tokens('code'), ...offers.states()];
  const productions = isLexical ? [] : offers.productions(place.following !== '(');
  if (before.endsWith('.'))
    return /Constants \.$/.test(before) ? constants : /this \.$/.test(before) ? productions : [];
  const members = isLexical
    ? MANAGER_MEMBERS
    : [...PARSER_MEMBERS, ...(document.isJJTree ? JJTREE_MEMBERS : [])];
  return [
    ...words(members, CompletionItemKind.Field),
    ...constants,
    ...(document.grammar.language === 'java' ? productions : []),
  ];
}

function inExpansion(place: Place): Offer[] {
  const { offers, previous, leaf, document } = place;
  if (leaf?.role === 'string') return offers.literals();
  if (isMark(previous, '#')) return offers.nodes();
  if (isMark(previous, '.'))
    return words(['image', 'kind', 'beginLine', 'beginColumn'], CompletionItemKind.Field);
  return [
    ...offers.productions(place.following !== '('),
    ...offers.tokens('production', '<', '>'),
    ...(isMark(previous, '=') ? [] : snippets(expansionSnippets(document.grammar.language))),
  ];
}

function inPattern(place: Place): Offer[] {
  const { offers, group, previous, leaf } = place;
  if (leaf?.role === 'string' || leaf?.isDefinition || isMark(previous, '#') || isLeaf(previous, 'token'))
    return [];
  if (group.zone === 'regex' || previous) return offers.tokens('regex', '<', '>');
  // Here a new token gets its name.
  if (zoneOf(group.parent) === 'rules') return [];
  const isInRegex = zoneOf(group.parent) === 'pattern' || zoneOf(group.parent) === 'regex';
  // An open `<` in a regular expression takes the `>` of the one around it.
  const isClosed = place.following === '>' && (!isInRegex || outermostPattern(group).close !== undefined);
  return offers.tokens(isInRegex ? 'regex' : 'production', '', isClosed ? '' : '>');
}

function outermostPattern(group: Group): Group {
  const { parent } = group;
  return parent && (parent.zone === 'pattern' || parent.zone === 'regex') ? outermostPattern(parent) : group;
}

function inOptions(place: Place): Offer[] {
  const { offers, previous, before, leaf } = place;
  const name = before.at(-2);
  if (isMark(previous, '='))
    return isLeaf(name, 'option') ? offers.optionValues(name.text.toUpperCase()) : [];
  return leaf?.role === 'string' ? [] : offers.options(place.following !== '=');
}

function offersAt(place: Place): Offer[] {
  const { leaf, group, previous, offers } = place;
  if (leaf?.role === 'comment' || leaf?.role === 'number') return [];
  if (group.zone === 'code' || leaf?.role === 'code')
    return leaf?.parent.zone === 'expansion' ? inExpansion(place) : inCode(place);
  if (group.zone === 'file' || (!group.open && !previous)) return atTopLevel(place);
  switch (group.zone) {
    case 'options':
      return inOptions(place);
    case 'states':
      return isLeaf(previous, 'state') ? [] : offers.states();
    case 'tokensItem':
      return words(
        isMark(previous, '[') ? ['IGNORE_CASE'] : zoneOf(previous) === 'states' ? [...TOKEN_ROLES] : [],
      );
    case 'rules':
      if (leaf?.role === 'string') return [];
      return isMark(previous, ':') ? offers.states() : snippets(RULE_SNIPPETS);
    case 'pattern':
    case 'regex':
      return inPattern(place);
    case 'expansion':
    case 'lookahead':
      return inExpansion(place);
    case 'productionItem':
      if (isMark(previous, '#')) return offers.nodes();
      // The reader has taken a word on a line of its own for more of the item above.
      return zoneOf(previous) === 'expansion' ? atTopLevel(place) : [];
    default:
      return [];
  }
}

/** The editor filters them by what has been typed. */
export function completions(
  document: GrammarDocument,
  position: Position,
  hasSnippets = true,
): CompletionItem[] {
  const place = new Place(document, document.offsetAt(position));
  const range = document.rangeOf(place.span);
  const offers = offersAt(place);
  const kinds = [...new Set(offers.map(({ kind }) => kind))];
  return offers.map(({ snippet, ...offer }) => ({
    ...offer,
    sortText: `${kinds.indexOf(offer.kind)}${offer.label}`,
    textEdit: {
      range,
      newText: snippet === undefined ? offer.label : hasSnippets ? snippet : withoutPlaceholders(snippet),
    },
    ...(snippet !== undefined && hasSnippets && { insertTextFormat: InsertTextFormat.Snippet }),
  }));
}
