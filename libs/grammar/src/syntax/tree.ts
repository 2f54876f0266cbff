// A grammar as it is laid out. Unlike the model it keeps every character: white space, comments, brackets, and all of
// a half-typed item. The file holds items, and below those each group is a pair of brackets.
import type { Span, TokenRole } from '../model';

export const TOKEN_ROLES: readonly string[] = [
  'TOKEN',
  'SKIP',
  'MORE',
  'SPECIAL_TOKEN',
] satisfies TokenRole[];

export type Role =
  | 'keyword'
  | 'comment'
  | 'string'
  | 'number'
  | 'punctuation'
  | 'option'
  | 'parser'
  | 'production'
  | 'token'
  | 'state'
  | 'node'
  /** A name that stands for nothing in the grammar, or not yet. */
  | 'word'
  /** A result type or type arguments. */
  | 'type'
  /** Embedded code without its delimiters, or the target of an assignment. */
  | 'code';

export type ItemZone = 'optionsItem' | 'parserItem' | 'managerItem' | 'tokensItem' | 'productionItem';

export type Zone =
  | 'file'
  | ItemZone
  | 'options'
  | 'states'
  | 'rules'
  /** In angle brackets. */
  | 'pattern'
  /** In parentheses inside a pattern. */
  | 'regex'
  | 'characters'
  | 'count'
  | 'expansion'
  | 'lookahead'
  | 'code';

export interface Leaf extends Span {
  role: Role;
  /** With `\u` escapes decoded, in a Java grammar. */
  text: string;
  /** As it stands in the file. */
  written: string;
  /** What stands between the previous leaf and this one. */
  spaceBefore: string;
  parent: Group;
  /** It gives a production, a token or a state its name, or an option its value. */
  isDefinition: boolean;
}

/** One that is never closed reaches as far as text could still be added to it. */
export interface Group extends Span {
  zone: Zone;
  parent: Group | undefined;
  open: Leaf | undefined;
  children: Part[];
  close: Leaf | undefined;
  /** Only on an item with a syntax error: the model has what ends at this offset or before it. */
  brokenAt: number | undefined;
}

export type Part = Leaf | Group;

export interface SyntaxTree {
  text: string;
  root: Group;
  /** In file order, brackets and comments included. */
  leaves: Leaf[];
  /** In the order in which they open. */
  groups: Group[];
  /** What follows the last leaf. */
  spaceAtEnd: string;
}

export function isGroup(part: Part): part is Group {
  return 'zone' in part;
}

export function isLeaf(part: Part | undefined, role: Role): part is Leaf {
  return part !== undefined && !isGroup(part) && part.role === role;
}

export function isMark(part: Part | undefined, text: string): boolean {
  return (isLeaf(part, 'punctuation') || isLeaf(part, 'keyword')) && part.text === text;
}

export function zoneOf(part: Part | undefined): Zone | undefined {
  return part && isGroup(part) ? part.zone : undefined;
}

/** A line marker of the C preprocessor. */
export function isLineMarker(part: Part | undefined): boolean {
  return isLeaf(part, 'comment') && part.text.startsWith('#');
}

/** A comment that ends its line. */
export function isLineComment(part: Part | undefined): boolean {
  return isLeaf(part, 'comment') && !part.text.startsWith('/*');
}

export function withoutComments(parts: Part[]): Part[] {
  return parts.filter((part) => !isLeaf(part, 'comment'));
}

/** The top-level item that holds a part. */
export function itemOf(part: Part): Part {
  let item = part;
  while (item.parent?.parent) item = item.parent;
  return item;
}

/** The index of the last span that starts before an offset, or -1. */
export function lastStartingBefore(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The leaves that lie between two offsets. */
export function leavesBetween({ leaves }: SyntaxTree, start: number, end: number): Leaf[] {
  return leaves.slice(lastStartingBefore(leaves, start) + 1, lastStartingBefore(leaves, end) + 1);
}

/** What a caret touches: first what it is in or before, and then what it is just after. */
export function touching<T extends Span>(spans: readonly T[], offset: number): T[] {
  const last = lastStartingBefore(spans, offset + 1);
  return [spans[last], spans[last - 1]].filter((span) => span && span.end >= offset);
}

/** The innermost group to which text typed at an offset would belong. */
export function groupAt({ root }: SyntaxTree, offset: number): Group {
  for (let group = root; ;) {
    const inner = group.children[lastStartingBefore(group.children, offset)] as Part | undefined;
    if (!inner || !isGroup(inner) || (inner.close && offset >= inner.end)) return group;
    if (!inner.open && offset >= inner.end && isFinished(inner)) return group;
    group = inner;
  }
}

function isFinished({ zone, children }: Group): boolean {
  const last = children[children.length - 1];
  if (zone === 'parserItem') return isMark(last, ')') && children.some((it) => isMark(it, 'PARSER_END'));
  if (!isGroup(last) || last.close?.text !== '}') return false;
  return zone !== 'productionItem' || last.zone === 'expansion' || isMark(children[0], 'JAVACODE');
}
