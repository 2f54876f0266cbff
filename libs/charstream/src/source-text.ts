/** How many of the ascending `numbers` are below `limit`. */
export function countBelow(numbers: readonly number[], limit: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The stretch of the input that tokens are cut from. An index counts in `text`, and an offset in the input as it was
 * given. Tokens work their positions out late, so `text` may grow but nothing else changes: a stream that drops text
 * or counts differently goes on with another SourceText.
 */
export class SourceText {
  declare text: string;
  /** The offset of the first character. */
  declare readonly start: number;
  /** 0 if lines are not counted. Then all is line 1, and a column is the offset plus 1. */
  declare readonly tabSize: number;
  /** The index from which lines are counted, and the line there. */
  declare private readonly from: number;
  declare private readonly line: number;
  /** For each line before `scanned`, the index of column 1. The first may lie before the text. */
  declare private readonly starts: number[];
  /** The index of each wide tab before `scanned`, and the column in which it ends. */
  private readonly tabs: number[] = [];
  private readonly stops: number[] = [];
  declare private scanned: number;
  private recent = 0;

  constructor(text: string, start: number, tabSize: number, from: number, line: number, column: number) {
    this.text = text;
    this.start = start;
    this.tabSize = tabSize;
    this.from = this.scanned = from;
    this.line = line;
    this.starts = [from - column + 1];
  }

  /** A slice keeps its whole parent alive, so one of a passing stretch is copied. */
  slice(from: number, to: number): string {
    const slice = this.text.slice(from, to);
    return this.start > 0 ? ` ${slice}`.slice(1) : slice;
  }

  offsetOf(index: number): number {
    return this.start + index;
  }

  /** As in JavaCC, before the first character lies line 0, column 0. */
  lineAt(index: number): number {
    if (this.tabSize === 0) return 1;
    return index < 0 ? 0 : this.line + this.rowAt(index);
  }

  columnAt(index: number): number {
    return this.columnOf(index, index + 1);
  }

  /** The column of an empty token, such as EOF: that of the character before it. */
  columnBefore(index: number): number {
    return this.columnAt(index - 1);
  }

  /** The same text without its first `dropped` characters, whose lines are counted anew from the index `from` on. */
  fork(dropped: number, from: number, tabSize: number, line?: number, column?: number): SourceText {
    if (line === undefined) from = Math.max(from, this.from);
    line ??= this.lineAt(from);
    column ??= this.columnOf(from, from);
    return new SourceText(
      this.text.slice(dropped),
      this.start + dropped,
      tabSize,
      from - dropped,
      line,
      column,
    );
  }

  /** Only the tabs before `end` count as wide. */
  private columnOf(index: number, end: number): number {
    if (this.tabSize === 0) return this.start + index + 1;
    if (index < 0) return 0;
    const start = this.starts[this.rowAt(index)];
    const tab = countBelow(this.tabs, end) - 1;
    return tab >= 0 && this.tabs[tab] >= start ? this.stops[tab] + index - this.tabs[tab] : index - start + 1;
  }

  private rowAt(index: number): number {
    if (index >= this.scanned) this.scan(index);
    const { starts, recent } = this;
    if (index >= starts[recent] && (recent + 1 === starts.length || index < starts[recent + 1]))
      return recent;
    return (this.recent = Math.max(0, countBelow(starts, index + 1) - 1));
  }

  /** CR, LF and CRLF each end a line and belong to it. */
  private scan(index: number): void {
    const { text, starts, tabSize } = this;
    // It looks only so far ahead, since a fork may soon take over. A CR at the end may yet get its LF.
    const end = Math.min(
      index + 1024,
      index < text.length && text.endsWith('\r') ? text.length - 1 : text.length,
    );
    const first = this.scanned;
    this.scanned = Math.max(first, end);
    for (let i = first; i < end; i++) {
      const char = text.charCodeAt(i);
      if (char === 10 || (char === 13 && text[i + 1] !== '\n')) starts.push(i + 1);
      if (char === 9 && tabSize > 1) {
        this.stops.push(Math.ceil(this.columnOf(i, i) / tabSize) * tabSize);
        this.tabs.push(i);
      }
    }
  }
}
