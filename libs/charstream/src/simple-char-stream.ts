import { AbstractCharStream } from './abstract-char-stream';
import type { Provider, StreamOptions } from './char-stream';

/** Reads a Provider as far as it is needed, or a string at once. It decodes no escapes. */
export class SimpleCharStream extends AbstractCharStream {
  private jj_input: string | Provider;

  constructor(input: string | Provider, options?: StreamOptions) {
    super(options);
    this.jj_input = input;
  }

  reInit(input: string | Provider, options?: StreamOptions): void {
    this.restart(options);
    this.jj_input = input;
  }

  /** Closes the Provider. */
  override done(): void {
    super.done();
    (this.jj_input as Partial<Provider>).close?.();
  }

  protected override readPiece(size: number): string | null {
    const input = this.jj_input;
    if (typeof input === 'string') {
      this.jj_ended = true;
      return input;
    }
    if (!input.read) throw new TypeError('Expected a string or a Provider. For bytes, use a ByteCharStream');
    return input.read(size);
  }
}

/** Counts no lines: all is line 1, and a column is the offset plus 1. */
export class OffsetCharStream extends SimpleCharStream {
  constructor(input: string | Provider, options?: StreamOptions) {
    super(input, options);
    this.setTrackLineColumn(false);
  }
}
