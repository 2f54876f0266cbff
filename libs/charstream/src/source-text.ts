import { LineIndex } from './line-index';
import { UnescapedText } from './unicode-escapes';

/** The text that tokens are cut from. An index counts in `text`; an offset counts in the input as it was given. */
export class SourceText {
  readonly text: string;
  /** Whether `text` stops short, at a backslash-u without four hex digits. */
  readonly endsAtBadEscape: boolean;
  private readonly unescaped: UnescapedText | undefined;
  private lines: LineIndex | undefined;

  constructor(
    private readonly input: string,
    unicodeEscapes = false,
  ) {
    this.unescaped = unicodeEscapes ? new UnescapedText(input) : undefined;
    this.text = this.unescaped?.text.slice(0, this.unescaped.malformed[0]) ?? input;
    this.endsAtBadEscape = this.unescaped?.malformed[0] !== undefined;
  }

  offsetOf(index: number): number {
    return this.unescaped?.rawOffset(index) ?? index;
  }

  /** Before the first character lies line 0, column 0. */
  lineAt(index: number): number {
    return index < 0 ? 0 : (this.lines ??= new LineIndex(this.input)).lineAt(this.offsetOf(index));
  }

  columnAt(index: number): number {
    return index < 0 ? 0 : (this.lines ??= new LineIndex(this.input)).columnAt(this.offsetOf(index));
  }
}
