// Embedded code and comments move as a whole. Within them, nothing changes but the margin that all lines share.
import { codeLexemes, type Grammar } from '@jjlab/grammar';
import { type Group, isLineMarker, type Leaf } from '@jjlab/grammar/tree';
import type { Page } from './page';
import { blanks, indentOf, LINE_END, lineBefore, widthOf } from './style';

function marginOf(line: string, tabWidth: number): number {
  return widthOf(indentOf(line), { tabWidth });
}

export class CodeWriter {
  constructor(
    private readonly grammar: Grammar,
    private readonly page: Page,
  ) {}

  /** The code with its brackets, if it is on one line. */
  flat({ open, children, close }: Group): string | undefined {
    const code = children.at(0) as Leaf | undefined;
    const isEmpty = !code || code.text.trim() === '';
    if (!isEmpty && /[\n\r]/.test(code.text)) return undefined;
    const padding = open?.text === '{' && !isEmpty ? ' ' : '';
    return `${open?.text}${padding}${isEmpty ? '' : code.written.trim()}${padding}${close?.text}`;
  }

  /** For code that spans lines. */
  write(group: Group, level: number): void {
    const { page } = this;
    const code = group.children[0] as Leaf;
    const isBraced = group.open?.text === '{';
    page.write(isBraced ? '{' : '(');
    if (!this.canMove(code)) page.write(code.written);
    else if (isBraced && group.parent?.zone !== 'lookahead') this.writeBlock(code, level);
    else this.writeRunningOn(code, level, isBraced ? ' ' : '');
    page.write(isBraced ? '}' : ')');
  }

  writeComment(comment: Leaf): void {
    const { page } = this;
    const text = comment.written;
    if (isLineMarker(comment)) return page.writeAlone(text);
    if (comment.text.startsWith('//')) return page.endWith(text.trimEnd());
    if (!/[\n\r]/.test(text)) return page.write(text);
    const shift = page.column - this.columnOf(comment.start);
    const moved = (line: string): string =>
      line.trim() === ''
        ? ''
        : blanks(Math.max(0, marginOf(line, page.style.tabWidth) + shift), page.style) +
          line.slice(indentOf(line).length);
    page.write(
      text
        .split(LINE_END)
        .map((line, i) => (i === 0 || shift === 0 ? line : moved(line)))
        .join('\n'),
    );
  }

  /** The margin of a string that spans lines is part of its value. A line end may also be written as an escape. */
  private canMove(code: Leaf): boolean {
    if (code.text.split(LINE_END).length !== code.written.split(LINE_END).length) return false;
    if (!/`|"""|\\[\n\r]/.test(code.text)) return true;
    return ![...codeLexemes(code.text, 0, this.grammar.language)].some(({ text }) => /[\n\r]/.test(text));
  }

  /** The braces get lines of their own. */
  private writeBlock(code: Leaf, level: number): void {
    const { page } = this;
    const [opening, ...rest] = code.written.split(LINE_END);
    const first = opening.trim();
    while (rest.at(-1)?.trim() === '') rest.pop();
    let restLevel = level + 1;
    if (first.startsWith('//')) {
      page.endWith(first);
    } else if (first !== '') {
      page.newLine(level + 1);
      page.write(first);
      // The lines below may all go on with the statement that the first one begins.
      const margins = this.marginsOf(rest);
      const returns = rest.some((line, i) => margins[i] === 0 && /^\s*([{})*]|else\b)/.test(line));
      if (!returns && !/[;}]\s*(\/[/*].*)?$|^\/\*/.test(first)) restLevel++;
    }
    while (rest.at(0)?.trim() === '' && first === '') rest.shift();
    this.writeLines(rest, restLevel);
    page.newLine(level);
  }

  /** Arguments and conditions keep their first and last lines where they are. */
  private writeRunningOn(code: Leaf, level: number, padding: string): void {
    const { page } = this;
    const [first, ...rest] = code.written.split(LINE_END);
    const closerStartsLine = rest.at(-1)?.trim() === '';
    if (first.trim() !== '') page.write(padding + first.trim());
    this.writeLines(closerStartsLine ? rest.slice(0, -1) : rest, level + 1);
    if (closerStartsLine) page.newLine(level);
    else page.write(padding);
  }

  private writeLines(lines: string[], level: number): void {
    const { page } = this;
    const margins = this.marginsOf(lines);
    for (const [i, line] of lines.entries()) {
      const text = line.trim();
      page.newLine(text === '' ? 0 : level);
      if (text !== '') page.write(blanks(margins[i], page.style) + text);
    }
  }

  /** Of each line, beyond the margin that all share. Code that is commented out at the left edge does not count. */
  private marginsOf(lines: string[]): number[] {
    const filled = lines.filter((line) => line.trim() !== '');
    const indented = filled.filter((line) => !/^(\/[/*]|\*\/)/.test(line));
    const measured = indented.length > 0 ? indented : filled;
    // Where tabs and spaces are mixed, the right width of a tab leaves no line to the left of the first.
    const { tabWidth: usual } = this.page.style;
    const least = (tabWidth: number): number =>
      measured.reduce((width, line) => Math.min(width, marginOf(line, tabWidth)), Infinity);
    const tabWidth = [usual, 8, 4].find((it) => marginOf(measured.at(0) ?? '', it) === least(it)) ?? usual;
    const shared = least(tabWidth);
    return lines.map((line) => Math.max(0, marginOf(line, tabWidth) - shared));
  }

  private columnOf(offset: number): number {
    return widthOf(lineBefore(this.grammar.text, offset).replace(/^\ufeff/, ''), this.page.style);
  }
}
