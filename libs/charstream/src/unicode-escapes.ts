import { countBelow } from './source-text';

/** Text whose `\uXXXX` escapes are decoded as Java decodes them, before anything else is read. */
export class UnescapedText {
  readonly text: string;
  /** Where in `text` each backslash-u without four hex digits stands. Those are left as they are. */
  readonly malformed: number[] = [];
  /** Where in `text` each decoded character stands. */
  readonly indexes: number[] = [];
  /** How far the raw text is ahead after the escape at the same place in `indexes`. */
  readonly shifts: number[] = [];

  constructor(raw: string) {
    this.text = raw;
    if (!raw.includes('\\u')) return;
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
    const count = countBelow(this.indexes, index);
    return count === 0 ? index : index + this.shifts[count - 1];
  }
}
