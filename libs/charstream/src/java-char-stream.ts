import type { Provider, StreamOptions } from './char-stream';
import { SimpleCharStream } from './simple-char-stream';
import { countBelow, SourceText } from './source-text';
import { UnescapedText } from './unicode-escapes';

/** Decoded text. Its positions are those of the raw text, where a decoded character sits at its backslash. */
class UnescapedSource extends SourceText {
  private readonly raw: SourceText;
  /** As in `UnescapedText`. */
  private indexes: number[] = [];
  private shifts: number[] = [];

  constructor(raw: SourceText) {
    super('', raw.start, raw.tabSize, 0, 1, 1);
    this.raw = raw;
  }

  /** Call it before the decoded piece is added to `text`. */
  addRaw(piece: string, { indexes, shifts }: UnescapedText): void {
    const shift = this.shifts.at(-1) ?? 0;
    indexes.forEach((index, i) => {
      this.indexes.push(this.text.length + index);
      this.shifts.push(shift + shifts[i]);
    });
    this.raw.text += piece;
  }

  override offsetOf(index: number): number {
    return this.start + this.rawIndex(index);
  }

  /** As in JavaCC, this stream puts the end of an empty input just before the first position. */
  override lineAt(index: number): number {
    return this.raw.lineAt(this.rawIndex(Math.max(0, index)));
  }

  override columnAt(index: number): number {
    return index < 0 ? this.raw.columnAt(0) - 1 : this.raw.columnAt(this.rawIndex(index));
  }

  /** As in JavaCC, EOF after an escape sits on its last digit. */
  override columnBefore(index: number): number {
    const isEnd = index > 0 && index === this.text.length;
    return isEnd ? this.raw.columnAt(this.rawIndex(index) - 1) : super.columnBefore(index);
  }

  override fork(dropped: number, from: number, tabSize: number, line?: number, column?: number): SourceText {
    const rawDropped = this.rawIndex(dropped);
    const fork = new UnescapedSource(this.raw.fork(rawDropped, this.rawIndex(from), tabSize, line, column));
    const first = countBelow(this.indexes, dropped);
    const rest = (numbers: number[], less: number): number[] =>
      dropped === 0 ? numbers : numbers.slice(first).map((it) => it - less);
    fork.text = this.text.slice(dropped);
    fork.indexes = rest(this.indexes, dropped);
    fork.shifts = rest(this.shifts, rawDropped - dropped);
    return fork;
  }

  private rawIndex(index: number): number {
    const count = countBelow(this.indexes, index);
    return count === 0 ? index : index + this.shifts[count - 1];
  }
}

/** Where an escape that the next piece may finish begins, or else the length. */
function startOfOpenEscape(raw: string): number {
  const last = raw.lastIndexOf('\\');
  if (last < 0 || !/^(u+[\da-fA-F]{0,3})?$/.test(raw.slice(last + 1))) return raw.length;
  let first = last;
  while (raw[first - 1] === '\\') first--;
  return (last - first) % 2 === 0 ? last : raw.length;
}

/** Reads `\uXXXX` as one character, as Java does. */
export class JavaCharStream extends SimpleCharStream {
  declare jj_source: UnescapedSource;
  private jj_held = '';

  override reInit(input: string | Provider, options?: StreamOptions): void {
    super.reInit(input, options);
    this.jj_held = '';
  }

  protected override restart(options?: StreamOptions): void {
    super.restart(options);
    this.jj_source = new UnescapedSource(this.jj_source);
  }

  protected override readPiece(size: number): string | null {
    const piece = super.readPiece(size);
    if (piece !== null && typeof piece !== 'string') return piece;
    const all = this.jj_held + (piece ?? '');
    this.jj_ended ||= piece === null;
    const raw = this.jj_ended ? all : all.slice(0, startOfOpenEscape(all));
    this.jj_held = all.slice(raw.length);
    const unescaped = new UnescapedText(raw);
    this.jj_source.addRaw(raw, unescaped);
    if (unescaped.malformed.length > 0) this.fault = '\\u must be followed by four hex digits';
    return unescaped.text.slice(0, unescaped.malformed[0]);
  }
}
