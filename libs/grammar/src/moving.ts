// Edits that move a part of a list, with its comments. The parts are alternatives or rules with bars between them, or
// the productions and blocks of a file.
import type { Edit } from '@jjlab/model';
import { breakBefore, inserting, lineEndOf, replacing } from './edits';
import type { Span } from './model';
import { isLeaf, lastStartingBefore, leavesBetween, type SyntaxTree } from './syntax/tree';

/** A part on its way, with the comments that stood above or before it, and behind it on its line. */
export interface Moved {
  leading: string[];
  text: string;
  trailing: string[];
}

const LINE_END = /[\r\n]/;

export class List {
  private readonly text: string;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly parts: readonly Span[],
    private readonly hasBars = true,
  ) {
    this.text = tree.text;
  }

  movedOf(index: number): Moved {
    const textOf = ({ start, end }: Span): string => this.text.slice(start, end);
    const [leading, trailing] = [this.gap(index).leading, this.gap(index + 1).trailing];
    return { leading: leading.map(textOf), text: textOf(this.parts[index]), trailing: trailing.map(textOf) };
  }

  /** From the first comment of the first part to the last comment of the last. */
  get extent(): Span {
    const { parts } = this;
    const last = this.gap(parts.length).trailing.at(-1) ?? parts[parts.length - 1];
    return { start: (this.gap(0).leading.at(0) ?? parts[0]).start, end: last.end };
  }

  removing(index: number): Edit[] {
    const { text } = this;
    const [before, after] = [this.gap(index), this.gap(index + 1)];
    const bar = before.bar ?? after.bar;
    const spans = [...before.leading, this.parts[index], ...after.trailing, ...(bar ? [bar] : [])];
    const merged: Span[] = [];
    for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
      const last = merged.at(-1);
      if (last && text.slice(last.end, start).trim() === '') last.end = end;
      else merged.push({ start, end });
    }
    return merged.map(({ start, end }) => {
      const left = text.slice(0, start).trimEnd().length;
      const space = /\s*/y;
      space.lastIndex = end;
      const right = space.exec(text)?.[0] ?? '';
      // The line end after a `//` comment must stay.
      const takesLeft = index > 0 && (LINE_END.test(right) || !LINE_END.test(text.slice(left, start)));
      return replacing(takesLeft ? { start: left, end } : { start, end: end + right.length }, '');
    });
  }

  insertingBefore(index: number, { leading, text: own, trailing }: Moved): Edit {
    const { text } = this;
    const { leading: above, bar } = this.gap(index);
    const { start } = above.at(0) ?? this.parts[index];
    const barStart =
      bar && bar.start < start && !LINE_END.test(text.slice(bar.end, start)) ? bar.start : start;
    const hasComments = leading.length + trailing.length + above.length > 0;
    const gap = breakBefore(text, barStart);
    const next = gap === ' ' && hasComments ? lineEndOf(text) : gap;
    const head = leading.map((it) => it + next).join('');
    const tail = trailing.map((it) => ` ${it}`).join('');
    if (!this.hasBars) return inserting(start, head + own + tail + next);
    if (barStart < start || (bar && bar.start > start))
      return inserting(
        barStart,
        `${head}${barStart < start ? text.slice(barStart, start) : '| '}${own}${tail}${next}`,
      );
    // A bar in front would part the next one from the comments above it.
    if (above.length > 0) return inserting(start, `${head}${own} |${tail}${next}`);
    return inserting(start, `${head}${own}${tail}${next.replace(/(?<=[\r\n].*?) {0,2}$/, '')}| `);
  }

  appending({ leading, text: own, trailing }: Moved): Edit {
    const { text, parts } = this;
    const last = parts.length - 1;
    const gap = breakBefore(text, this.gap(last).bar?.start ?? parts[last].start);
    const hasComments = leading.length + trailing.length + this.gap(last + 1).trailing.length > 0;
    const next = gap === ' ' && hasComments ? lineEndOf(text) : gap;
    const { end } = this.extent;
    const closing = trailing.length > 0 && !/^[ \t]*[\r\n]/.test(text.slice(end, end + 200)) ? next : '';
    return inserting(
      end,
      `${[...leading, `| ${own}`].map((it) => next + it).join('')}${trailing.map((it) => ` ${it}`).join('')}${closing}`,
    );
  }

  /** What stands before a part, or after the last one. `trailing` are the comments of the part before. */
  private gap(index: number): { trailing: Span[]; bar?: Span; leading: Span[] } {
    const { text, parts } = this;
    const start = index > 0 ? parts[index - 1].end : (this.neighbour(parts[0].start, -1)?.end ?? 0);
    const end = parts.at(index)?.start ?? this.neighbour(start, 1)?.start ?? text.length;
    const gap: ReturnType<List['gap']> = { trailing: [], leading: [] };
    for (const leaf of leavesBetween(this.tree, start, end)) {
      const isOnSameLine = start > 0 && !LINE_END.test(text.slice(start, leaf.start));
      const endsLine = LINE_END.test(text.slice(leaf.end, end));
      if (leaf.role !== 'comment') gap.bar = leaf;
      else if (isOnSameLine && (endsLine || (index > 0 && !gap.bar))) gap.trailing.push(leaf);
      else gap.leading.push(leaf);
    }
    return gap;
  }

  /** The nearest leaf before or after an offset that is no comment. */
  private neighbour(offset: number, step: -1 | 1): Span | undefined {
    const { leaves } = this.tree;
    let index = lastStartingBefore(leaves, offset) + Math.max(step, 0);
    while (isLeaf(leaves[index], 'comment')) index += step;
    return leaves[index];
  }
}
