// The author's line breaks stay. Indentation, spaces, the places of bars and brackets, and long lines are ours.
import type { Grammar } from '@jjlab/grammar';
import {
  type Group,
  isGroup,
  isLeaf,
  isLineComment,
  isMark,
  type Part,
  type SyntaxTree,
  withoutComments,
  type Zone,
} from '@jjlab/grammar/tree';
import { CodeWriter } from './code';
import { canBreak, Measure } from './measure';
import { Page } from './page';
import { gapBetween } from './spacing';
import { styleOf, WIDTH, widthOf } from './style';

const isBar = (part: Part | undefined): boolean => isMark(part, '|');

function alternativesIn(parts: Part[]): Part[][] {
  const alternatives: Part[][] = [[]];
  for (const part of withoutComments(parts)) {
    if (isBar(part)) alternatives.push([]);
    else alternatives[alternatives.length - 1].push(part);
  }
  return alternatives;
}

/** Lays out a grammar that has no syntax error. */
export class Layout {
  private readonly page: Page;
  private readonly code: CodeWriter;
  private readonly measure: Measure;

  constructor(
    grammar: Grammar,
    private readonly tree: SyntaxTree,
  ) {
    this.page = new Page(styleOf(grammar.text, tree));
    this.code = new CodeWriter(grammar, this.page);
    this.measure = new Measure(grammar.text, this.code);
  }

  /** A blank line stands before and after each item that spans lines, outside the comments that lead it. */
  run(): string {
    const { page, measure } = this;
    const parts = this.tree.root.children;
    /** The first line after the previous item. */
    let gapAt: number | undefined;
    let followsItem = false;
    let followsTallItem = false;
    for (const [i, part] of parts.entries()) {
      const startsLine =
        measure.startsLine(part) || isLineComment(parts[i - 1]) || (isGroup(part) && followsItem);
      if (i > 0 && startsLine) {
        if (followsItem) gapAt = page.lineCount;
        page.newLine(0, measure.followsBlankLine(part) || followsTallItem);
        followsItem = followsTallItem = false;
      } else if (!isLineComment(part)) {
        page.space();
      }
      const firstLine = page.lineCount;
      if (!isGroup(part)) {
        this.code.writeComment(part);
        continue;
      }
      this.writeRun(part.children, part.zone, 0);
      followsItem = true;
      followsTallItem = page.lineCount > firstLine;
      if (followsTallItem && gapAt !== undefined) page.separateAt(gapAt);
    }
    page.newLine(0);
    return page.toString();
  }

  private writePart(part: Part, level: number): void {
    const { page, measure } = this;
    const flat = measure.flat(part);
    if (!isGroup(part)) {
      // The class between PARSER_BEGIN and PARSER_END stays byte for byte.
      return part.role === 'comment' ? this.code.writeComment(part) : page.write(part.written);
    }
    if (flat !== undefined && (page.fits(flat) || part.zone === 'code' || !canBreak(part)))
      return page.write(flat);
    if (part.zone === 'code') return this.code.write(part, level);
    if (part.zone === 'lookahead' && !measure.isBroken(part) && (flat === undefined || isCondition(part))) {
      page.write('(');
      part.children.forEach((child, i) => {
        if (i > 0) page.write(measure.spaceBetween(part.children[i - 1], child, part.zone));
        const text = measure.flat(child);
        if (text === undefined) this.writePart(child, level);
        else page.write(text);
      });
      return page.write(')');
    }
    this.writeBroken(part, level);
  }

  private writeBroken(group: Group, level: number): void {
    const { page } = this;
    const { open, close, zone } = group;
    let parts = group.children;
    const hangs = page.isAtLineStart && this.mayHang(group);
    if (hangs) page.hang(open?.text ?? '');
    else page.write(open?.text ?? '');
    // A token's label stays beside its bracket.
    const labelEnd = zone === 'pattern' ? parts.findIndex((it) => isMark(it, ':')) + 1 : 0;
    if (labelEnd > 0 && !parts.slice(0, labelEnd).some((it) => isLeaf(it, 'comment'))) {
      page.write(this.measure.flatRun(parts.slice(0, labelEnd), zone) ?? '');
      parts = parts.slice(labelEnd);
    }
    // So does a comment that ends the bracket's line.
    const ownLine = parts.findIndex((it) => !isLeaf(it, 'comment') || this.measure.startsLine(it));
    const beside =
      hangs || !(isLineComment(parts[ownLine - 1]) || this.measure.startsLine(parts[ownLine]))
        ? 0
        : Math.max(ownLine, 0);
    for (const comment of parts.slice(0, beside)) {
      if (!isLineComment(comment)) page.space();
      this.writePart(comment, level);
    }
    if (!hangs) page.newLine(level + 1);
    this.writeRun(parts.slice(beside), zone, level + 1);
    page.newLine(level);
    page.write(close?.text ?? '');
  }

  /** Whether the first part shares the bracket's line, as in `( a`, `| b`, `)`. */
  private mayHang({ open, children: [first], zone }: Group): boolean {
    const isRound = (zone === 'expansion' && open?.text !== '{') || zone === 'regex' || zone === 'characters';
    return isRound && !isLeaf(first, 'comment') && !this.measure.startsLine(first);
  }

  private writeRun(written: Part[], zone: Zone, level: number): void {
    const { page, measure } = this;
    const parts = this.withBarsAfterComments(written);
    const alternatives = alternativesIn(parts);
    const isOneToALine = this.needsOneToALine(written, alternatives, zone, level);
    let alternative = 0;
    for (const [i, part] of parts.entries()) {
      const [before, next] = [parts[i - 1], parts[i + 1]] as (Part | undefined)[];
      if (isBar(part)) {
        const flat = measure.flatRun(alternatives[++alternative], zone);
        const breaks = measure.startsLine(part) || measure.startsLine(next) || isLineComment(before);
        if (!breaks && !isOneToALine && page.fits(` | ${flat}`)) {
          page.write(' |');
          continue;
        }
        const isAlone = measure.startsLine(part) && measure.startsLine(next);
        page.newLine(
          level - 1,
          measure.followsBlankLine(part) || (!isAlone && measure.followsBlankLine(next)),
        );
        if (isAlone) {
          page.write('|');
          page.newLine(level);
        } else {
          page.hang('|');
        }
        continue;
      }
      if (before && !page.isAtLineStart) {
        if (!isBar(before) && this.breaksBefore(parts, i, zone))
          page.newLine(level, measure.followsBlankLine(part) && level > 0);
        else if (!isLineComment(part)) page.write(measure.spaceBetween(before, part, zone));
      }
      this.writePart(part, level);
    }
  }

  /** A bar that ends a line will start the next one, and the comments after it must stay where they are. */
  private withBarsAfterComments(written: Part[]): Part[] {
    const parts = [...written];
    for (let i = 0; i < parts.length; i++) {
      if (!isBar(parts[i]) || this.measure.startsLine(parts[i])) continue;
      let end = i + 1;
      while (isLeaf(parts[end], 'comment')) end++;
      while (end > i && !this.measure.startsLine(parts[end]) && !isLineComment(parts[end - 1])) end--;
      for (; i < end - 1; i++) [parts[i], parts[i + 1]] = [parts[i + 1], parts[i]];
    }
    return parts;
  }

  /** Otherwise alternatives share a line where they did, and while there is room. */
  private needsOneToALine(parts: Part[], alternatives: Part[][], zone: Zone, level: number): boolean {
    if (alternatives.length === 1) return false;
    const { measure, page } = this;
    const room = WIDTH - widthOf(page.style.unit.repeat(level), page.style);
    if (alternatives.some((it) => (measure.flatRun(it, zone)?.length ?? Infinity) > room)) return true;
    const isTooLong = (measure.flatRun(withoutComments(parts), zone)?.length ?? 0) > room;
    return isTooLong && alternatives.some((it) => it.length > 1 || zone === 'rules');
  }

  private breaksBefore(parts: Part[], index: number, zone: Zone): boolean {
    const { page, measure } = this;
    const [before, part] = [parts[index - 1], parts[index]];
    if (isLineComment(before)) return true;
    if (isLeaf(part, 'comment') || (isLeaf(before, 'comment') && measure.startsLine(part)))
      return measure.startsLine(part);
    if (zone.endsWith('Item') && isGroup(part) && part.open?.text === '{')
      return this.braceStartsLine(part, zone);
    if (isLeaf(before, 'comment') || gapBetween(before, part, zone) !== 'break') return false;
    if (measure.startsLine(part) || zone === 'options') return true;
    if (isGroup(part) && measure.flat(part) === undefined) return this.mayHang(part);
    let end = index + 1;
    while (
      end < parts.length &&
      !isLeaf(parts[end], 'comment') &&
      gapBetween(parts[end - 1], parts[end], zone) !== 'break'
    )
      end++;
    const phrase = measure.flatRun(parts.slice(index, end), zone);
    return phrase !== undefined && !page.fits(` ${phrase}`);
  }

  private braceStartsLine(block: Group, item: Zone): boolean {
    const { page, measure } = this;
    if (item === 'optionsItem') return false;
    const habit = page.style.bracesStartLine[item === 'productionItem' ? 'productions' : 'tokens'];
    const flat = measure.flat(block);
    if (flat === undefined) return habit;
    if (block.zone === 'code') return flat !== '{}' && !page.fits(` ${flat}`);
    if (measure.startsLine(block) ? flat.length <= WIDTH : page.fits(` ${flat}`))
      return measure.startsLine(block);
    measure.breakUp(block);
    return habit;
  }
}

/** Breaking it would gain next to nothing, as its code stays on one line. */
function isCondition({ children }: Group): boolean {
  return (
    children.every((it) => !isGroup(it) || it.zone === 'code') &&
    children.some(isGroup) &&
    children.length <= 3
  );
}
