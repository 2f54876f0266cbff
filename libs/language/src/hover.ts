import type { KindSet, Options } from '@jjlab/compiler';
import type { Span } from '@jjlab/grammar';
import {
  type Group,
  isGroup,
  isLeaf,
  isLineMarker,
  isMark,
  itemOf,
  type Leaf,
  lastStartingBefore,
  type Part,
  touching,
  withoutComments,
} from '@jjlab/grammar/tree';
import { type Hover, MarkupKind, type Position } from 'vscode-languageserver-types';
import type { GrammarDocument } from './document';
import { indentOf, LINE_END, lineBefore, lineEndsBefore } from './format/style';
import { KEYWORD_NOTES, optionNote } from './glossary';
import { signatureOf } from './outline';
import type { GrammarSymbol, Occurrence } from './symbols/symbol';
import { definitionsOf, extentOf, isBuiltIn, isPrivate } from './symbols/symbol-table';
import { codeBlock, inlineCode, listed } from './words';

const MOST_LINES = 16;
const MOST_KINDS = 40;

function excerpt(text: string, margin = ''): string {
  const lines = text.split(LINE_END).filter((line) => line.trim() !== '');
  const shown = lines
    .slice(0, MOST_LINES)
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line).trimEnd().slice(0, 200));
  return [...shown, ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
}

/** The comments that stand right above a definition, or above the bar before it. */
function commentsAbove(document: GrammarDocument, { start }: Span): string[] {
  const { tree, text } = document;
  const comments: string[] = [];
  let index = lastStartingBefore(tree.leaves, start);
  for (
    let below = isMark(tree.leaves[index], '|') ? tree.leaves[index--].start : start;
    index >= 0;
    index--
  ) {
    const leaf = tree.leaves[index];
    const before = lineBefore(text, leaf.start);
    if (
      leaf.role !== 'comment' ||
      isLineMarker(leaf) ||
      lineEndsBefore(text, below) > 1 ||
      before.trim() !== ''
    )
      break;
    comments.unshift(leaf.written.replaceAll(`\n${before}`, '\n'));
    below = leaf.start;
  }
  return comments.length > 0 ? [excerpt(comments.join('\n'))] : [];
}

/** Actions are left out, but for `{}`, which may be all that an alternative has. */
function withoutActions(document: GrammarDocument, body: Group): string {
  const { groups } = document.tree;
  const inside = groups.slice(
    lastStartingBefore(groups, body.start) + 1,
    lastStartingBefore(groups, body.end) + 1,
  );
  let text = '';
  let from = body.start;
  for (const { zone, open, parent, start, end, children } of inside) {
    if (zone !== 'code' || open?.text !== '{' || parent?.zone !== 'expansion' || children.length === 0)
      continue;
    text += `${document.text.slice(from, start)}{ … }`;
    from = end;
  }
  return text + document.text.slice(from, body.end);
}

function definitionText(document: GrammarDocument, definition: Occurrence): string {
  const extent = extentOf(definition);
  let text = excerpt(document.slice(extent), indentOf(lineBefore(document.text, extent.start)));
  if (isGroup(extent) && definition.symbol.type === 'production') {
    const [declarations, body] = extent.children.filter(isGroup).filter(({ open }) => open?.text === '{');
    const rest = body
      ? ` : ${declarations.children.length > 0 ? '{ … }' : '{}'} ${withoutActions(document, body)}`
      : '';
    text = excerpt(signatureOf(document, extent) + rest);
  }
  return codeBlock([...commentsAbove(document, extent), text].join('\n'));
}

function setLine({ analysis }: GrammarDocument, title: string, kinds: KindSet, remark?: string): string {
  const names = analysis.describe(kinds);
  const more = names.length > MOST_KINDS ? [`and ${names.length - MOST_KINDS} more`] : [];
  const words = [...names.slice(0, MOST_KINDS).map(inlineCode), ...more].join(' ');
  return `**${title}** ${[words, remark].filter(Boolean).join(', or ') || 'no token'}`;
}

function caveat({ syntaxErrors }: GrammarDocument): string[] {
  return syntaxErrors.length > 0 ? ['The grammar has a syntax error, so the sets may be out of date.'] : [];
}

function describeProduction(document: GrammarDocument, { name }: GrammarSymbol): string[] {
  const { analysis } = document;
  const { sets, syntax } = analysis;
  const production = syntax.productions.get(name);
  if (!production) return [];
  const { expansion } = production;
  const first =
    expansion &&
    setLine(
      document,
      'FIRST',
      sets.first(expansion),
      sets.canBeEmpty(expansion) ? 'nothing at all' : undefined,
    );
  return [
    ...(first ? [first] : []),
    setLine(document, 'FOLLOW', analysis.followOfProduction(production)),
    ...caveat(document),
  ];
}

function describeToken(document: GrammarDocument, symbol: GrammarSymbol, { start }: Occurrence): string[] {
  const { analysis } = document;
  if (isPrivate(symbol)) return ['A private token: it serves only as a part of others.'];
  const token =
    analysis.tokens.labels.get(symbol.name) ??
    analysis.tokens.kinds.find(({ span }) => span?.start === start);
  if (!token) return [];
  const { role, kind, states, nextState, ignoreCase } = token;
  const where = `${states.length > 1 ? 'states' : 'state'} ${listed(states.map(inlineCode))}`;
  const facts = [`${inlineCode(role)} of kind ${kind}, in the ${where}.`];
  if (ignoreCase) facts.push('It ignores case.');
  if (nextState) facts.push(`It switches to ${inlineCode(nextState.text)}.`);
  return [
    facts.join(' '),
    ...(role === 'TOKEN'
      ? [setLine(document, 'FOLLOW', analysis.followOfToken(kind)), ...caveat(document)]
      : []),
  ];
}

function describeState({ analysis }: GrammarDocument, { name }: GrammarSymbol): string[] {
  const { kinds } = analysis.tokens;
  const setOf = (tokens: typeof kinds): string =>
    listed(
      analysis.describe(tokens.reduce((set, { kind }) => set | (1n << BigInt(kind)), 0n)).map(inlineCode),
    );
  const entries = kinds.filter(({ nextState }) => nextState?.text === name);
  return [
    `The lexical state ${inlineCode(name)}.`,
    `**Matches** ${setOf(kinds.filter((it) => it.states.includes(name) && !it.isPrivate)) || 'nothing'}`,
    ...(entries.length > 0 ? [`**Entered after** ${setOf(entries)}`] : []),
  ];
}

function describeSymbol(document: GrammarDocument, symbol: GrammarSymbol): string[] {
  const note = isBuiltIn(symbol) ? [KEYWORD_NOTES.get(symbol.name) ?? ''] : [];
  const definition = definitionsOf(symbol).at(0);
  if (symbol.type === 'state')
    return definition || note.length > 0 ? [...describeState(document, symbol), ...note] : [];
  if (!definition) return note;
  const facts =
    symbol.type === 'token'
      ? describeToken(document, symbol, definition)
      : describeProduction(document, symbol);
  return [definitionText(document, definition), ...facts];
}

function describeOption(document: GrammarDocument, written: string): string[] {
  const name = written.toUpperCase();
  const note = optionNote(name);
  if (!note) return [];
  const key = name as keyof Options;
  const isOverridden = Object.keys(document.source.settings?.options ?? {}).some(
    (it) => it.toUpperCase() === name,
  );
  const show = (options: Options): string => inlineCode(JSON.stringify(options[key]));
  return [
    note,
    `By default ${show(document.defaultOptions)}.${isOverridden ? ` The settings make it ${show(document.options)}.` : ''}`,
  ];
}

/** For the bracket of a group, that group with its operator. For a bar, the alternative after it. */
function expansionSpanAt(leaf: Leaf): Span | undefined {
  const { parent } = leaf;
  const item = itemOf(leaf);
  if (parent.zone !== 'expansion' || !isGroup(item) || item.zone !== 'productionItem') return undefined;
  const spanOf = (parts: Part[]): Span | undefined =>
    parts.length > 0 ? { start: parts[0].start, end: parts[parts.length - 1].end } : undefined;
  const parts = withoutComments(parent.children);
  if (leaf.text === '|') {
    const rest = parts.slice(parts.indexOf(leaf) + 1);
    const end = rest.findIndex((it) => isMark(it, '|'));
    return spanOf(end < 0 ? rest : rest.slice(0, end));
  }
  if (leaf !== parent.open && leaf !== parent.close) return undefined;
  const siblings = withoutComments(parent.parent?.children ?? []);
  const operator = siblings.at(siblings.indexOf(parent) + 1);
  if (isLeaf(operator, 'punctuation') && '*+?'.includes(operator.text)) return spanOf([parent, operator]);
  return parent.open?.text === '[' ? parent : spanOf(parts);
}

function describeLeaf(document: GrammarDocument, leaf: Leaf): string[] {
  if (leaf.role === 'option') return describeOption(document, leaf.text);
  if (leaf.role === 'keyword') return [KEYWORD_NOTES.get(leaf.text) ?? []].flat();
  const span = leaf.role === 'punctuation' ? expansionSpanAt(leaf) : undefined;
  const expansion = span && document.analysis.expansionAt(span);
  if (!expansion) return [];
  const { sets } = document.analysis;
  return [
    setLine(
      document,
      'FIRST',
      sets.first(expansion),
      sets.canBeEmpty(expansion) ? 'nothing at all' : undefined,
    ),
    setLine(document, 'FOLLOW', document.analysis.follow(expansion)),
    ...caveat(document),
  ];
}

export function hover(document: GrammarDocument, position: Position): Hover | undefined {
  const offset = document.offsetAt(position);
  const leaf = touching(document.tree.leaves, offset).at(0);
  const found = document.symbols.at(offset);
  // The bracket after a name has something of its own to say.
  const own = leaf && (!found || found.end === offset) ? describeLeaf(document, leaf) : [];
  const paragraphs = own.length > 0 || !found ? own : describeSymbol(document, found.symbol);
  const place = own.length > 0 ? leaf : found;
  if (paragraphs.length === 0 || !place) return undefined;
  return {
    contents: { kind: MarkupKind.Markdown, value: paragraphs.join('\n\n') },
    range: document.rangeOf(place),
  };
}
