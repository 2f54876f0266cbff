import { AbstractCharStream } from './abstract-char-stream';
import { type ByteFile, latin1Of } from './bytes';
import type { StreamOptions } from './char-stream';

/**
 * Reads each byte as the character of that number, with random access. In a string, each character is such a byte.
 * A ByteFile is read only where it is needed, so there no lines are counted.
 */
export class BinaryCharStream extends AbstractCharStream {
  private jj_file: ByteFile | undefined;
  /** The offset of the first byte. */
  private jj_first = 0;

  constructor(input: string | Uint8Array | ByteFile, options?: StreamOptions) {
    super();
    this.jj_open(input, options);
  }

  reInit(input: string | Uint8Array | ByteFile, options?: StreamOptions): void {
    if (this.jj_file) this.setTrackLineColumn(true);
    this.jj_open(input, options);
  }

  /** The offset of the next byte. */
  getLocation(): number {
    return this.getEndOffset();
  }

  /** The offset after the last byte. */
  getLength(): number {
    return this.jj_first + (this.jj_file ?? this.jj_source.text).length;
  }

  /** Goes on at an offset. A parser must forget what it has read ahead: `token.next = null`, or `ReInit(stream)`. */
  seek(offset: number): void {
    if (!(Number.isInteger(offset) && offset >= this.jj_first && offset <= this.getLength()))
      throw new RangeError(
        this.fault ?? `The offset ${offset} is outside the input, which ends at ${this.getLength()}`,
      );
    const { start, text } = this.jj_source;
    if (offset < start || offset > start + text.length) {
      this.restart({ offset });
      // So that `backup` knows that this is not the start of the input.
      if (offset > this.jj_first) this.jj_drop(0);
    }
    this.jj_position = this.jj_tokenStart = offset - this.jj_source.start;
  }

  /** Takes the next bytes as they are, without matching them. */
  readBytes(count: number): Uint8Array {
    const left = this.getLength() - this.getLocation();
    if (!(Number.isInteger(count) && count >= 0 && count <= left))
      throw new RangeError(
        this.fault ?? `Cannot take ${count} bytes at offset ${this.getLocation()}: ${left} are left`,
      );
    while (this.jj_source.text.length - this.jj_position < count)
      if (!this.jj_fill()) throw new RangeError('The file is shorter than its length');
    const { text } = this.jj_source;
    const bytes = new Uint8Array(count);
    for (let i = 0; i < count; i++) bytes[i] = text.charCodeAt(this.jj_position++);
    return bytes;
  }

  /** Closes the ByteFile. */
  override done(): void {
    super.done();
    this.jj_file?.close?.();
  }

  protected override readPiece(size: number): string | null {
    const { start, text } = this.jj_source;
    const offset = start + text.length;
    const buffer = new Uint8Array(Math.min(size, this.getLength() - offset));
    const count = buffer.length > 0 ? (this.jj_file?.readAt(buffer, offset - this.jj_first) ?? 0) : 0;
    return count > 0 ? latin1Of(buffer.subarray(0, count)) : null;
  }

  private jj_open(input: string | Uint8Array | ByteFile, options?: StreamOptions): void {
    this.restart(options);
    this.jj_first = this.jj_source.start;
    this.jj_file = undefined;
    if (typeof input !== 'string' && 'readAt' in input) {
      this.jj_file = input;
      return this.setTrackLineColumn(false);
    }
    const text = typeof input === 'string' ? input : latin1Of(input);
    const misfit = text.search(/[\u0100-\uffff]/);
    if (misfit >= 0)
      this.fault = `${JSON.stringify(String.fromCodePoint(text.codePointAt(misfit) ?? 0))} is not a byte; binary input must be read as ISO-8859-1`;
    this.jj_source.text = misfit < 0 ? text : text.slice(0, misfit);
    this.jj_ended = true;
  }
}
