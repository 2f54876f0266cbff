import { type Group, isGroup, isLeaf, isLineComment, type Part, type Zone } from '@jjlab/grammar/tree';
import type { CodeWriter } from './code';
import { gapBetween, paddingOf } from './spacing';
import { lineEndsBefore } from './style';

/** Tells how parts look on one line. They have no such form where their author broke a line at a gap that allows it. */
export class Measure {
  private readonly known = new Map<Group, string | undefined>();

  constructor(
    private readonly text: string,
    private readonly code: CodeWriter,
  ) {}

  startsLine(part: Part | undefined): boolean {
    return part !== undefined && lineEndsBefore(this.text, part.start) > 0;
  }

  followsBlankLine(part: Part | undefined): boolean {
    return part !== undefined && lineEndsBefore(this.text, part.start) > 1;
  }

  flat(part: Part): string | undefined {
    if (!isGroup(part)) {
      return isLineComment(part) || /[\n\r]/.test(part.text) ? undefined : part.written;
    }
    if (!this.known.has(part))
      this.known.set(part, part.zone === 'code' ? this.code.flat(part) : this.flatGroup(part));
    return this.known.get(part);
  }

  /** From now on the group has no form on one line. */
  breakUp(group: Group): void {
    this.known.set(group, undefined);
  }

  flatRun(parts: Part[], zone: Zone): string | undefined {
    let text = '';
    for (const [i, part] of parts.entries()) {
      const flat = this.flat(part);
      if (flat === undefined || (i > 0 && this.breaksBetween(parts[i - 1], part, zone))) return undefined;
      text += (i === 0 ? '' : this.spaceBetween(parts[i - 1], part, zone)) + flat;
    }
    return text;
  }

  /** Whether a group has line ends of its own, as against those in the code of a condition. */
  isBroken({ children, close, zone }: Group): boolean {
    const isTall = (part: Part): boolean =>
      !(isGroup(part) && part.zone === 'code') && this.flat(part) === undefined;
    return (
      this.startsLine(children.at(0)) ||
      this.startsLine(close) ||
      children.some((part, i) => isTall(part) || (i > 0 && this.breaksBetween(children[i - 1], part, zone)))
    );
  }

  spaceBetween(before: Part, after: Part, zone: Zone): string {
    return isLeaf(before, 'comment') || isLeaf(after, 'comment') || gapBetween(before, after, zone) !== ''
      ? ' '
      : '';
  }

  private breaksBetween(before: Part, after: Part, zone: Zone): boolean {
    const mayBreak =
      isLeaf(before, 'comment') || isLeaf(after, 'comment') || gapBetween(before, after, zone) === 'break';
    return mayBreak && this.startsLine(after);
  }

  private flatGroup(group: Group): string | undefined {
    const { open, children, close, zone } = group;
    if (zone === 'options' && children.length > 0) return undefined;
    if (canBreak(group) && (this.startsLine(children[0]) || this.startsLine(close))) return undefined;
    const inside = this.flatRun(children, zone);
    const padding = paddingOf(zone, children.at(0));
    return inside === undefined ? undefined : `${open?.text}${padding}${inside}${padding}${close?.text}`;
  }
}

/** A name in angle brackets, a count and a list of states stay on one line, unless a comment prevents it. */
export function canBreak({ zone, children }: Group): boolean {
  if (children.some((it) => isLeaf(it, 'comment'))) return true;
  if (zone === 'pattern') return !isLeaf(children.at(-1), 'token');
  return children.length > 0 && zone !== 'count' && zone !== 'states';
}
