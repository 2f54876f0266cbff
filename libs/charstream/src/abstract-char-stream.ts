import type { CharStream, StreamOptions } from './char-stream';
import { SourceText } from './source-text';

/** Up to this length a token makes the stream read one piece at a time, so that it never waits for input in vain. */
const SHORT_TOKEN = 1024;

function positive(size: number): number {
  if (!(Number.isInteger(size) && size > 0))
    throw new RangeError(`The size ${size} is not a whole number above 0`);
  return size;
}

function keepsMethods(stream: CharStream, base: CharStream): boolean {
  return (
    stream.beginToken === base.beginToken &&
    stream.readChar === base.readChar &&
    stream.backup === base.backup &&
    stream.getImage === base.getImage &&
    stream.getBeginLine === base.getBeginLine &&
    stream.getBeginColumn === base.getBeginColumn &&
    stream.getEndLine === base.getEndLine &&
    stream.getEndColumn === base.getEndColumn &&
    stream.getBeginOffset === base.getBeginOffset &&
    stream.getEndOffset === base.getEndOffset
  );
}

/** Buffers, backs up and counts lines. It holds the token under way and a few buffers; a subclass supplies the text. */
export abstract class AbstractCharStream implements CharStream {
  fault: string | undefined;
  declare jj_source: SourceText;
  /** Indexes in `jj_source`: of the next character, and of the token's first. */
  jj_position = 0;
  jj_tokenStart = 0;
  /** Whether a token manager may read `jj_source` itself, since no subclass has changed what the methods give. */
  readonly jj_isDirect: boolean = keepsMethods(this, AbstractCharStream.prototype);
  protected jj_ended = false;
  #hasDropped = false;
  #bufferSize = 4096;
  #tabSize = 1;
  #tracks = true;

  constructor(options?: StreamOptions) {
    this.restart(options);
  }

  /** The next piece of the input, of any length, or null at its end. To end at an error, set `fault` as well. */
  protected abstract readPiece(size: number): string | null;

  /** Forgets all input, for a `reInit`. The sizes stay unless they are given. */
  protected restart({ line = 1, column = 1, offset = 0, tabSize, bufferSize }: StreamOptions = {}): void {
    this.#tabSize = positive(tabSize ?? this.#tabSize);
    this.#bufferSize = positive(bufferSize ?? this.#bufferSize);
    this.jj_source = new SourceText('', offset, this.#tracks ? this.#tabSize : 0, 0, line, column);
    this.jj_position = this.jj_tokenStart = 0;
    this.jj_ended = this.#hasDropped = false;
    this.fault = undefined;
  }

  beginToken(): number {
    this.jj_tokenStart = this.jj_position;
    return this.#read();
  }

  readChar(): number {
    return this.#read();
  }

  backup(amount: number): void {
    if (amount > this.jj_position && this.#hasDropped)
      throw new RangeError(`Backing up by ${amount} needs a larger bufferSize`);
    this.jj_position = Math.max(0, this.jj_position - amount);
  }

  getImage(): string {
    return this.jj_source.slice(this.jj_tokenStart, this.jj_position);
  }

  getSuffix(length: number): string {
    return this.jj_source.slice(Math.max(0, this.jj_position - length), this.jj_position);
  }

  getBeginLine(): number {
    return this.jj_source.lineAt(Math.min(this.jj_tokenStart, this.jj_source.text.length - 1));
  }

  getBeginColumn(): number {
    return this.jj_source.columnAt(Math.min(this.jj_tokenStart, this.jj_source.text.length - 1));
  }

  getEndLine(): number {
    return this.jj_source.lineAt(this.jj_position - 1);
  }

  getEndColumn(): number {
    return this.jj_source.columnAt(this.jj_position - 1);
  }

  getBeginOffset(): number {
    return this.jj_source.offsetOf(this.jj_tokenStart);
  }

  getEndOffset(): number {
    return this.jj_source.offsetOf(this.jj_position);
  }

  getTabSize(): number {
    return this.#tabSize;
  }

  /** It holds from the start of the current token on. */
  setTabSize(size: number): void {
    this.#tabSize = positive(size);
    this.#recount();
  }

  getTrackLineColumn(): boolean {
    return this.#tracks;
  }

  /** While it is off, all is line 1, and a column is the offset plus 1. */
  setTrackLineColumn(tracks: boolean): void {
    this.#tracks = tracks;
    this.#recount();
  }

  /** Says where the current token starts. What follows is counted from there; tokens already made keep their place. */
  adjustBeginLineColumn(line: number, column: number): void {
    this.#recount(line, column);
  }

  /** Nothing more will be read. */
  done(): void {
    this.jj_ended = true;
  }

  /** Adds text, and says whether there was any. It may replace `jj_source` and shift the indexes. */
  jj_fill(): boolean {
    if (this.jj_ended) return false;
    // Two more are kept: an empty token sits on the character before it, and a lexical error backs up by two.
    const spent = Math.min(this.jj_tokenStart, this.jj_position) - this.#bufferSize - 2;
    if (spent > this.#bufferSize) this.jj_drop(spent);
    const source = this.jj_source;
    const { length } = source.text;
    // Each filling copies the token under way, so a long one doubles to keep the cost linear.
    const wanted = length + Math.max(1, length - this.jj_tokenStart - SHORT_TOKEN);
    while (!this.jj_ended && source.text.length < wanted) {
      const piece = this.readPiece(this.#bufferSize);
      if (typeof piece === 'string') source.text += piece;
      else if (piece !== null) throw new TypeError('A piece of input must be a string, or null at the end');
      if (piece === null || this.fault) this.jj_ended = true;
    }
    return source.text.length > length;
  }

  protected jj_drop(count: number): void {
    this.jj_source = this.jj_source.fork(count, count, this.jj_source.tabSize);
    this.jj_position -= count;
    this.jj_tokenStart -= count;
    this.#hasDropped = true;
  }

  #read(): number {
    const hasMore = this.jj_position < this.jj_source.text.length || this.jj_fill();
    return hasMore ? this.jj_source.text.charCodeAt(this.jj_position++) : -1;
  }

  #recount(line?: number, column?: number): void {
    const tabSize = this.#tracks ? this.#tabSize : 0;
    this.jj_source = this.jj_source.fork(0, this.jj_tokenStart, tabSize, line, column);
  }
}

export function isDirect(stream: CharStream): stream is AbstractCharStream {
  return (stream as Partial<AbstractCharStream>).jj_isDirect === true;
}
