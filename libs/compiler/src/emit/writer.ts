import { isList, type Snippet } from '../snippet';

export interface FinishedCode {
  text: string;
  /**
   * The grammar offset behind a line of `text`. Lines count from 1. A script has those of embedded code, and a module
   * also those of production heads, terminals, calls, decisions and scans.
   */
  origins: Map<number, number>;
}

/** A long chain of tests nests deeply, and would otherwise take space by the square of its length. */
const INDENTS = Array.from({ length: 26 }, (_, depth) => '  '.repeat(depth));

/** Lays snippets out in lines, and notes where each line came from. */
export class Writer {
  private text = '';
  /** Pairs of an index in `text` and an origin. */
  private readonly marks: number[] = [];
  /** An origin that waits for the text after it, since a blank line may come first. */
  private origin: number | undefined;
  private depth = 0;
  /** What came last, of all that has shown. A blank line shows only between two things in a block. */
  private last: 'opening' | 'statement' | 'blank' | 'text' = 'opening';
  private isIndented = false;

  /** Nobody reads a script, and its text is made sooner without indentation and blank lines. */
  constructor(private readonly isForReading = true) {}

  /** `code` may hold several lines. Nothing is written if it has no text. */
  line(code: Snippet | undefined): void {
    if (code !== undefined) this.write(code);
    if (this.last === 'text') {
      this.endLine();
      this.last = 'statement';
    }
    this.origin = undefined;
  }

  blank(): void {
    if (this.isForReading && this.last === 'statement') this.last = 'blank';
  }

  /** Without a head, it opens a plain block. */
  open(head?: Snippet): void {
    if (head !== undefined) this.write(head);
    this.line(head === undefined ? '{' : ' {');
    this.last = 'opening';
    this.depth++;
  }

  /** Closes a block and opens the one that belongs to it, as in `} else {`. */
  reopen(head: Snippet): void {
    this.leave();
    this.write('} ');
    this.open(head);
  }

  close(count = 1): void {
    for (let i = 0; i < count; i++) {
      this.leave();
      this.line('}');
    }
  }

  indented(writeLines: () => void): void {
    this.depth++;
    writeLines();
    this.depth--;
  }

  /** Each line ends with a line break. `before` is whole lines, which come first and have no origins. */
  finish(before = ''): FinishedCode {
    const text = before + this.text;
    const origins = new Map<number, number>();
    let line = 1;
    let lineEnd = text.indexOf('\n');
    for (let i = 0; i < this.marks.length; i += 2) {
      for (; lineEnd < before.length + this.marks[i]; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
      if (!origins.has(line)) origins.set(line, this.marks[i + 1]);
    }
    return { text, origins };
  }

  private leave(): void {
    this.depth--;
    this.last = 'statement';
  }

  private write(code: Snippet): void {
    if (typeof code === 'string') {
      if (code !== '') this.writeText(code);
    } else if (isList(code)) {
      for (const part of code) this.write(part);
    } else if (code.mark === 'origin') {
      this.origin ??= code.offset;
    } else {
      this.endLine();
      this.isIndented = true;
    }
  }

  private writeText(text: string): void {
    if (this.last === 'blank') this.text += '\n';
    this.last = 'text';
    this.placeOrigin();
    if (!this.isForReading) return void (this.text += text);
    let from = 0;
    for (let end; (end = text.indexOf('\n', from)) >= 0; from = end + 1) {
      if (end > from) this.append(text.slice(from, end));
      this.endLine();
    }
    if (from < text.length) this.append(text.slice(from));
  }

  private append(piece: string): void {
    if (!this.isIndented) this.text += INDENTS[Math.min(this.depth, INDENTS.length - 1)];
    this.isIndented = true;
    this.text += piece;
  }

  private endLine(): void {
    this.placeOrigin();
    this.text += '\n';
    this.isIndented = false;
  }

  private placeOrigin(): void {
    if (this.origin !== undefined) this.marks.push(this.text.length, this.origin);
    this.origin = undefined;
  }
}
