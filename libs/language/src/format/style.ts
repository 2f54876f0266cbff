// What the formatter takes over from a file. Each is the file's most common habit, which formatting then makes its
// only one, so that a second run finds the same.
import { type Group, isLeaf, type Part, type SyntaxTree } from '@jjlab/grammar/tree';

export const WIDTH = 110;
export const LINE_END = /\r\n?|\n/g;

export interface Style {
  /** One level of indentation. */
  unit: string;
  tabWidth: number;
  lineEnd: string;
  /** Whether the brace of a body that spans lines starts a line. */
  bracesStartLine: { productions: boolean; tokens: boolean };
}

/** How many line ends lie in the white space before an offset. */
export function lineEndsBefore(text: string, offset: number): number {
  let from = offset;
  while (from > 0 && /\s/.test(text[from - 1])) from--;
  return offset - from === 0 ? 0 : (text.slice(from, offset).match(LINE_END)?.length ?? 0);
}

/** The text between the start of a line and an offset in it. */
export function lineBefore(text: string, offset: number): string {
  let from = offset;
  while (from > 0 && text[from - 1] !== '\n' && text[from - 1] !== '\r') from--;
  return text.slice(from, offset);
}

export function indentOf(line: string): string {
  return line.slice(0, line.search(/[^ \t]|$/));
}

export function widthOf(text: string, { tabWidth }: Pick<Style, 'tabWidth'>): number {
  if (!text.includes('\t')) return text.length;
  return text
    .split('')
    .reduce((width, char) => width + (char === '\t' ? tabWidth - (width % tabWidth) : 1), 0);
}

/** White space of a width, made of what the file indents with. */
export function blanks(width: number, { unit, tabWidth }: Style): string {
  const tabs = unit === '\t' ? Math.floor(width / tabWidth) : 0;
  return '\t'.repeat(tabs) + ' '.repeat(width - tabs * tabWidth);
}

/** Of equally common ones, the first in `candidates`. */
function mostCommon<T>(candidates: T[], votes: (T | undefined)[]): T {
  const counts = candidates.map((candidate) => votes.filter((vote) => vote === candidate).length);
  return candidates[counts.indexOf(Math.max(...counts))];
}

export function styleOf(text: string, { groups, root }: SyntaxTree): Style {
  const startsLine = (part: Part | undefined): part is Part =>
    part !== undefined && lineEndsBefore(text, part.start) > 0;
  const bodies = groups.filter(
    (it) =>
      it.parent?.parent === root &&
      (it.zone === 'expansion' || it.zone === 'rules') &&
      it.children.some(startsLine),
  );

  function unitOf({ children: [first], parent }: Group): string | undefined {
    if (!startsLine(first)) return undefined;
    const indent = lineBefore(text, first.start).slice(indentOf(lineBefore(text, parent?.start ?? 0)).length);
    return indent.includes('\t') ? '\t' : ' '.repeat(Math.min(indent.length, 4));
  }

  function braceStartsLine(body: Group): boolean | undefined {
    const before = body.parent?.children.at(-2);
    // A comment can leave no choice.
    return isLeaf(before, 'comment') ? undefined : startsLine(body);
  }

  const braces = (zone: Group['zone']): (boolean | undefined)[] =>
    bodies.filter((it) => it.zone === zone).map(braceStartsLine);
  const unit = mostCommon(['  ', '    ', '\t', '   '], bodies.map(unitOf));
  return {
    unit,
    // Where two spaces are a level, a tab mostly stands for eight.
    tabWidth: unit === '  ' ? 8 : 4,
    lineEnd: mostCommon(['\n', '\r\n', '\r'], text.match(LINE_END) ?? []),
    bracesStartLine: {
      productions: mostCommon([true, false], braces('expansion')),
      tokens: mostCommon([false, true], braces('rules')),
    },
  };
}
