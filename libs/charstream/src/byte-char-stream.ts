import { AbstractCharStream } from './abstract-char-stream';
import type { ByteReader } from './bytes';
import type { StreamOptions } from './char-stream';
import { markedCharset, type PieceDecoder, pieceDecoderFor } from './piece-decoder';

export type LineEnd = 'CR' | 'LF' | 'CRLF';

export interface ByteStreamOptions extends StreamOptions {
  /** By default UTF-8. A byte-order mark overrides it. */
  charset?: string;
}

/** Decodes bytes, and notes which kinds of line end they hold. A string counts as already decoded. */
export class ByteCharStream extends AbstractCharStream {
  private jj_input: string | Uint8Array | ByteReader = '';
  private jj_charset = 'UTF-8';
  private jj_decode: PieceDecoder | undefined;
  /** How many bytes have been taken. */
  private jj_taken = 0;
  private jj_lineEnds = new Set<LineEnd>();
  /** The index up to which line ends have been noted. */
  private jj_noted = 0;

  constructor(input: string | Uint8Array | ByteReader, options?: ByteStreamOptions) {
    super();
    this.jj_open(input, options);
  }

  reInit(input: string | Uint8Array | ByteReader, options?: ByteStreamOptions): void {
    this.jj_open(input, options);
  }

  /** The kinds of line end before the current location, in the order in which they first came. */
  getLineEnds(): LineEnd[] {
    const { text } = this.jj_source;
    if (this.jj_position === text.length && text.endsWith('\r')) this.jj_fill();
    this.jj_note(this.jj_position);
    return [...this.jj_lineEnds];
  }

  /** Closes the ByteReader. */
  override done(): void {
    super.done();
    (this.jj_input as Partial<ByteReader>).close?.();
  }

  protected override readPiece(size: number): string | null {
    if (typeof this.jj_input === 'string' || !this.jj_decode) {
      this.jj_ended = true;
      return this.jj_input as string;
    }
    const isFirst = this.jj_taken === 0;
    let bytes = this.jj_take(this.jj_input, size);
    // A byte-order mark has up to three bytes, and starts with one of the highest.
    for (let more = bytes; isFirst && more.length > 0 && bytes.length < 3 && bytes[0] >= 0xef;)
      bytes = Uint8Array.from([...bytes, ...(more = this.jj_take(this.jj_input, size))]);
    this.jj_ended = bytes.length === 0;
    const [marked, markLength] = (isFirst && markedCharset(bytes)) || [];
    if (marked) this.jj_decode = pieceDecoderFor((this.jj_charset = marked));
    const { text, fits } = this.jj_decode(this.jj_ended ? undefined : bytes.subarray(markLength));
    if (!fits) this.fault = `The bytes here are not ${this.jj_charset}`;
    return text;
  }

  protected override jj_drop(count: number): void {
    this.jj_note(count);
    this.jj_noted -= count;
    super.jj_drop(count);
  }

  private jj_open(input: string | Uint8Array | ByteReader, options: ByteStreamOptions = {}): void {
    this.restart(options);
    this.jj_input = input;
    this.jj_charset = options.charset ?? 'UTF-8';
    this.jj_decode = typeof input === 'string' ? undefined : pieceDecoderFor(this.jj_charset);
    this.jj_taken = this.jj_noted = 0;
    this.jj_lineEnds = new Set();
  }

  private jj_take(input: Uint8Array | ByteReader, size: number): Uint8Array {
    const buffer =
      'read' in input ? new Uint8Array(size) : input.subarray(this.jj_taken, this.jj_taken + size);
    const bytes = 'read' in input ? buffer.subarray(0, Math.max(0, input.read(buffer))) : buffer;
    this.jj_taken += bytes.length;
    return bytes;
  }

  private jj_note(end: number): void {
    const { text } = this.jj_source;
    let i = this.jj_noted;
    for (; i < end; i++) {
      const char = text.charCodeAt(i);
      if (char === 10) this.jj_lineEnds.add('LF');
      if (char !== 13) continue;
      const isPair = text[i + 1] === '\n';
      this.jj_lineEnds.add(isPair ? 'CRLF' : 'CR');
      if (isPair) i++;
    }
    this.jj_noted = i;
  }
}
