import type { Edit, Fix } from '@jjlab/model';
import type { Span } from './model';

export function replacing({ start, end }: Span, text: string): Edit {
  return { offset: start, length: end - start, text };
}

export function inserting(offset: number, text: string): Edit {
  return { offset, length: 0, text };
}

/** Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.offset - b.offset || a.length - b.length)) {
    result += text.slice(done, edit.offset) + edit.text;
    done = edit.offset + edit.length;
  }
  return result + text.slice(done);
}

/** The first fixes that can be applied together. An edit that two of them share is made once. */
export function combineFixes(fixes: readonly Fix[]): { fixes: Fix[]; edits: Edit[] } {
  const combined: { fixes: Fix[]; edits: Edit[] } = { fixes: [], edits: [] };
  const isSame = (a: Edit, b: Edit): boolean =>
    a.offset === b.offset && a.length === b.length && a.text === b.text;
  const overlaps = (a: Edit, b: Edit): boolean =>
    a.offset < b.offset + b.length && b.offset < a.offset + a.length;
  for (const fix of fixes) {
    const news = fix.edits.filter((edit) => !combined.edits.some((it) => isSame(it, edit)));
    if (news.length === 0 || news.some((edit) => combined.edits.some((it) => overlaps(it, edit)))) continue;
    combined.fixes.push(fix);
    combined.edits.push(...news);
  }
  return combined;
}

/** What goes before something that is to stand in front of `offset`, on a line of its own if that does. */
export function breakBefore(text: string, offset: number): string {
  const lineStart = Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  const indentation = text.slice(lineStart, offset);
  return /^[ \t]*$/.test(indentation) ? lineEndOf(text) + indentation : ' ';
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
