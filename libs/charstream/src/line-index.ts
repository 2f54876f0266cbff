/**
 * Converts between offsets and positions. Lines and columns start at 1, and every UTF-16 unit is one column.
 * CR, LF and CRLF each end a line and belong to it.
 */
export class LineIndex {
  private readonly starts: number[] = [0];
  private recent = 0;

  constructor(private readonly text: string) {
    for (let i = 0; i < text.length; i++) {
      const char = text.charCodeAt(i);
      if (char === 10 || (char === 13 && text.charCodeAt(i + 1) !== 10)) this.starts.push(i + 1);
    }
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    const { starts, recent } = this;
    if (offset >= starts[recent] && offset < (starts[recent + 1] ?? Infinity)) return recent + 1;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    this.recent = low;
    return low + 1;
  }

  columnAt(offset: number): number {
    return offset - this.starts[this.lineAt(offset) - 1] + 1;
  }

  /** A position outside the text gives the nearer end of the text. */
  offsetAt(line: number, column: number): number {
    if (line < 1) return 0;
    return Math.min((this.starts[line - 1] ?? Infinity) + Math.max(column, 1) - 1, this.text.length);
  }

  /** The text of a line, without its line end. */
  lineText(line: number): string {
    return this.text.slice(this.offsetAt(line, 1), this.offsetAt(line + 1, 1)).replace(/\r?\n$|\r$/, '');
  }
}
