import type { Provider, StreamOptions } from './char-stream';
import { SimpleCharStream } from './simple-char-stream';

/** Holds the whole text, and so knows the line and column of every offset, and the reverse. */
export class StringCharStream extends SimpleCharStream {
  constructor(text: string | Provider, options?: StreamOptions) {
    super(text, options);
    this.jj_takeAll();
  }

  override reInit(text: string | Provider, options?: StreamOptions): void {
    super.reInit(text, options);
    this.jj_takeAll();
  }

  /** The offset after the text has a position too. */
  positionAt(offset: number): { line: number; column: number } {
    const source = this.jj_source;
    const index = offset - source.start;
    if (!(Number.isInteger(index) && index >= 0 && index <= source.text.length))
      throw new RangeError(`The text has no offset ${offset}`);
    return { line: source.lineAt(index), column: source.columnAt(index) };
  }

  /** The offset of the character that covers a position. A tab covers the columns up to its own. */
  offsetAt(line: number, column: number): number {
    const source = this.jj_source;
    let low = 0;
    let high = source.text.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((source.lineAt(middle) - line || source.columnAt(middle) - column) < 0) low = middle + 1;
      else high = middle;
    }
    const found = source.columnAt(low);
    const isCovered = found === column || (source.text[low] === '\t' && column > 0 && column < found);
    if (source.lineAt(low) !== line || !isCovered)
      throw new RangeError(`The text has no line ${line}, column ${column}`);
    return source.start + low;
  }

  private jj_takeAll(): void {
    let text = '';
    for (let piece; !this.jj_ended && (piece = this.readPiece(1 << 16)) !== null;) text += piece;
    this.jj_source.text = text;
    this.jj_ended = true;
  }
}
