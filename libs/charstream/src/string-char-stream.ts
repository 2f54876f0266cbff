import type { CharStream } from './char-stream';
import { SourceText } from './source-text';

/** A stream over a whole string. Token managers read its text directly, which makes it the fastest one. */
export class StringCharStream implements CharStream {
  readonly source: SourceText;
  /** The index of the next character. */
  position = 0;
  tokenStart = 0;

  /** With `unicodeEscapes`, `\uXXXX` is read as one character. */
  constructor(text: string | SourceText, unicodeEscapes = false) {
    this.source = typeof text === 'string' ? new SourceText(text, unicodeEscapes) : text;
  }

  beginToken(): number {
    this.tokenStart = this.position;
    return this.readChar();
  }

  readChar(): number {
    const { text } = this.source;
    return this.position < text.length ? text.charCodeAt(this.position++) : -1;
  }

  backup(amount: number): void {
    this.position = Math.max(0, this.position - amount);
  }

  getImage(): string {
    return this.source.text.slice(this.tokenStart, this.position);
  }

  getSuffix(length: number): string {
    return this.source.text.slice(Math.max(0, this.position - length), this.position);
  }

  getBeginLine(): number {
    return this.source.lineAt(Math.min(this.tokenStart, this.source.text.length - 1));
  }

  getBeginColumn(): number {
    return this.source.columnAt(Math.min(this.tokenStart, this.source.text.length - 1));
  }

  getEndLine(): number {
    return this.source.lineAt(this.position - 1);
  }

  getEndColumn(): number {
    return this.source.columnAt(this.position - 1);
  }
}
