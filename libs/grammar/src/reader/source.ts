import { UnescapedText } from '@jjlab/charstream';
import type { CodeLanguage, Span } from '../model';
import type { Cut } from './lexemes';

/** A file as it is written and as it is read. Indexes count in the text that is read, and offsets in the file. */
export class Source {
  /** In a Java grammar, `\u` escapes are decoded. */
  readonly text: string;
  /** The index of each `\u` that lacks its four hex digits. */
  readonly malformedEscapes: readonly number[];
  private readonly unescaped: UnescapedText | undefined;

  /** `repaired` is read in place of `written`, and has everything at the same offsets. */
  constructor(
    readonly written: string,
    readonly language: CodeLanguage,
    repaired = written,
  ) {
    this.unescaped = language === 'java' ? new UnescapedText(repaired) : undefined;
    this.text = this.unescaped?.text ?? repaired;
    this.malformedEscapes = this.unescaped?.malformed ?? [];
  }

  offsetOf(index: number): number {
    return this.unescaped?.rawOffset(index) ?? index;
  }

  spanOf({ from, to }: Cut): Span {
    return { start: this.offsetOf(from), end: this.offsetOf(to) };
  }

  writtenAt({ from, to }: Cut): string {
    return this.written.slice(this.offsetOf(from), this.offsetOf(to));
  }
}
