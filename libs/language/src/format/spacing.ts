import { isGroup, isLeaf, isMark, type Part, type Zone, zoneOf } from '@jjlab/grammar/tree';

/** A line can end only at a `break`, which is otherwise a space. */
export type Gap = '' | ' ' | 'break';

function isAny(part: Part, marks: string): boolean {
  return isLeaf(part, 'punctuation') && marks.includes(part.text);
}

/** What stands between two neighbours in a group. */
export function gapBetween(before: Part, after: Part, zone: Zone): Gap {
  if (zone === 'parserItem' || zone === 'count') return '';
  if (isAny(after, ',;*+?.-)]') || isAny(before, '#~.-([')) return '';
  if (zoneOf(after) === 'count' || zoneOf(after) === 'lookahead') return '';
  if (zoneOf(after) === 'code' && isGroup(after) && after.open?.text === '(')
    return isMark(before, 'catch') ? ' ' : '';
  if (isLeaf(after, 'type') && isLeaf(before, 'production')) return '';
  if (isMark(after, ':')) return zone === 'pattern' ? '' : ' ';
  if (zone.endsWith('Item')) return isMark(before, 'JAVACODE') ? 'break' : ' ';
  if (isMark(before, ':')) return zone === 'pattern' ? 'break' : ' ';
  if (isMark(before, '=') || isAny(after, '=#') || zone === 'states') return ' ';
  return zone === 'options' && !isMark(before, ';') ? ' ' : 'break';
}

/** What stands inside the brackets of a group that is on one line. */
export function paddingOf(zone: Zone, first: Part | undefined): string {
  if (!first) return '';
  // Java's tokens, with which JavaCC reads a grammar, have `<<` as one.
  if (zone === 'pattern') return zoneOf(first) === 'pattern' ? ' ' : '';
  return zone === 'expansion' || zone === 'rules' || zone === 'options' ? ' ' : '';
}
