import type { Place } from './source-text';
import { printable } from './style';
import type { Paint, Style } from './style';

const MOST_LINES = 4;
/** A longer line, as in minified input, is cut down to a window around the place. */
const MOST_COLUMNS = 110;
const COLUMNS_BEFORE = 50;
const TAB = '    ';
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/u;

/** The lines of a place, with carets under it. */
export function formatExcerpt(
  { source, name, line: reported, start, end }: Place,
  paint: Paint,
  style: Style,
): string[] {
  const { lines } = source;
  const first = lines.lineAt(start);
  const last = lines.lineAt(Math.max(start, end - 1));
  const shift = name === source.name ? 0 : reported - first;
  const gutter = (label: number | string): string =>
    style.dim(
      `${String(typeof label === 'number' ? label + shift : label).padStart(String(last + shift).length + 2)} |`,
    );
  const result: string[] = [];
  for (let line = first; line <= last; line++) {
    if (line === first + 2 && last - first >= MOST_LINES) {
      result.push(gutter('…'));
      line = last;
    }
    const text = lines.lineText(line);
    const lineStart = lines.offsetAt(line, 1);
    const from = line === first ? start - lineStart : text.length - text.trimStart().length;
    const { before, marked, after } = cut(text, from, Math.max(from, end - lineStart));
    result.push(`${gutter(line)} ${before}${paint(marked)}${after}`.trimEnd());
    if (marked === '' && line !== first) continue;
    result.push(
      `${gutter('')} ${' '.repeat(widthOf(before))}${paint('^'.repeat(Math.max(1, widthOf(marked))))}`,
    );
  }
  return result;
}

function cut(text: string, from: number, to: number): Record<'before' | 'marked' | 'after', string> {
  const left = text.length > MOST_COLUMNS ? Math.max(0, from - COLUMNS_BEFORE) : 0;
  const right = left + MOST_COLUMNS;
  // A cut never falls between the halves of a surrogate pair.
  const whole = (at: number): number => (at > 0 && (text.codePointAt(at - 1) ?? 0) > 0xffff ? at + 1 : at);
  const show = (begin: number, end: number): string =>
    printable(text.slice(whole(begin), whole(Math.min(end, right)))).replaceAll('\t', TAB);
  return {
    before: (left > 0 ? '…' : '') + show(left, from),
    marked: show(from, to),
    after: show(to, right) + (right < text.length ? '…' : ''),
  };
}

/** How many cells of a terminal the text takes. */
function widthOf(text: string): number {
  return [...text].reduce(
    (width, char) => width + (ZERO_WIDTH.test(char) ? 0 : DOUBLE_WIDTH.test(char) ? 2 : 1),
    0,
  );
}
