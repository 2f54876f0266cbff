/** Text whose `\uXXXX` escapes are decoded as Java decodes them, before anything else is read. */
export class UnescapedText {
  readonly text: string;
  /** Where in `text` each backslash-u without four hex digits stands. Those are left as they are. */
  readonly malformed: number[] = [];
  private readonly indexes: number[] = [];
  /** How far the raw text is ahead after the escape at the same place in `indexes`. */
  private readonly shifts: number[] = [];

  constructor(raw: string) {
    let shift = 0;
    // A doubled backslash is matched first, since its second half starts no escape.
    this.text = raw.replace(/\\\\|\\u+([\da-fA-F]{4})?/g, (match, hex: string | undefined, at: number) => {
      if (hex === undefined) {
        if (match !== '\\\\') this.malformed.push(at - shift);
        return match;
      }
      this.indexes.push(at - shift);
      this.shifts.push((shift += match.length - 1));
      return String.fromCharCode(parseInt(hex, 16));
    });
  }

  /** A decoded character sits at its backslash. */
  rawOffset(index: number): number {
    let low = 0;
    let high = this.indexes.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.indexes[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? index : index + this.shifts[low - 1];
  }
}
