import { LINE_END, type Style, WIDTH, widthOf } from './style';

interface Line {
  text: string;
  /** A line comment that follows the text. */
  comment?: string;
}

/** The lines that are being written. */
export class Page {
  private readonly lines: Line[] = [{ text: '' }];
  /** Nothing stands on the line but indentation and the marks that hang in it. */
  isAtLineStart = true;

  constructor(readonly style: Style) {}

  get lineCount(): number {
    return this.lines.length;
  }

  get column(): number {
    return widthOf(this.line.text, this.style);
  }

  fits(text: string): boolean {
    return this.column + text.length <= WIDTH;
  }

  /** Further lines of the text are kept as they are. */
  write(text: string): void {
    const [first, ...rest] = text.split(LINE_END);
    this.line.text += first;
    for (const line of rest) this.lines.push({ text: line });
    this.isAtLineStart = false;
  }

  space(): void {
    if (!this.isAtLineStart) this.line.text += ' ';
  }

  newLine(level: number, afterBlank = false): void {
    if (afterBlank) this.lines.push({ text: '' });
    this.lines.push({ text: this.style.unit.repeat(level) });
    this.isAtLineStart = true;
  }

  /** Writes a bar or a bracket that takes the place of one level of indentation. */
  hang(mark: string): void {
    const { unit } = this.style;
    this.line.text += mark + (unit === '\t' ? unit : unit.slice(1));
  }

  endWith(comment: string): void {
    if (this.isAtLineStart) this.write(comment);
    else this.line.comment = comment;
  }

  /** On a line of its own, at the left edge. */
  writeAlone(text: string): void {
    this.line.text = this.line.text.trimEnd();
    if (this.line.text !== '') this.newLine(0);
    this.write(text);
  }

  /** Puts a blank line before the line of that index, unless there is one. */
  separateAt(index: number): void {
    if (this.lines[index].text !== '') this.lines.splice(index, 0, { text: '' });
  }

  /** The comments at the ends of neighbouring lines are aligned. */
  toString(): string {
    const { lines, style } = this;
    const texts: string[] = [];
    for (let first = 0, end = 1; first < lines.length; first = end++) {
      while (lines[first].comment !== undefined && lines.at(end)?.comment !== undefined) end++;
      const run = lines.slice(first, end);
      const widths = run.map(({ text }) => widthOf(text, style));
      // One long line must not push the others' comments out of sight.
      const column = widths.reduce((most, width) => (width <= WIDTH * 0.7 ? Math.max(most, width) : most), 0);
      run.forEach(({ text, comment }, i) =>
        texts.push(
          comment === undefined ? text : `${text}${' '.repeat(Math.max(0, column - widths[i]))} ${comment}`,
        ),
      );
    }
    return texts.join(style.lineEnd);
  }

  private get line(): Line {
    return this.lines[this.lines.length - 1];
  }
}
