// Two noncharacters enclose a grammar offset. `finishCode` takes them out again.
const MARK_START = '\ufdd0';
const MARK_END = '\ufdd1';

/** Put anywhere in a line of code, says which offset in the grammar the line came from. */
export function markOrigin(offset: number): string {
  return MARK_START + offset + MARK_END;
}

/** Keeps text from the grammar from being taken for a mark. */
export function escapeMarks(code: string): string {
  return code.replace(/[\ufdd0\ufdd1]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
}

/** Stands for a line break inside a literal, after which nothing may be indented. */
export const LITERAL_LINE_BREAK = MARK_START + MARK_END;

export interface FinishedCode {
  text: string;
  /**
   * The grammar offset behind a line of `text`. Lines count from 1. A script has those of embedded code, and a module
   * also those of production heads, terminals, calls, decisions and scans.
   */
  origins: Map<number, number>;
}

export function finishCode(marked: string): FinishedCode {
  const origins = new Map<number, number>();
  const pieces: string[] = [];
  let line = 1;
  for (let from = 0; ;) {
    const start = marked.indexOf(MARK_START, from);
    const piece = marked.slice(from, start < 0 ? undefined : start);
    pieces.push(piece);
    if (start < 0) return { text: pieces.join(''), origins };
    for (let at = -1; (at = piece.indexOf('\n', at + 1)) >= 0;) line++;
    from = start + 1;
    let offset = 0;
    for (let digit; (digit = marked.charCodeAt(from) - 48) >= 0 && digit <= 9; from++)
      offset = offset * 10 + digit;
    if (marked[from] !== MARK_END) {
      // It is no mark, but a character of a comment or a literal.
      pieces.push(marked.slice(start, from));
    } else if (from++ === start + 1) {
      pieces.push('\n');
      line++;
    } else if (!origins.has(line)) origins.set(line, offset);
  }
}

/** Collects indented lines of code. */
export class Writer {
  private readonly lines: string[] = [];
  private depth = 0;

  /** Nobody reads a script, and its text is made much sooner if it is not indented. */
  constructor(private readonly indents = true) {}

  /** `text` may hold several lines. Nothing is written for undefined or an empty string. */
  line(text: string | undefined): void {
    if (!text) return;
    if (!this.indents) return void this.lines.push(text);
    // A long chain of tests nests deeply, and would otherwise take space by the square of its length.
    const indent = '  '.repeat(Math.min(this.depth, 24));
    for (const line of text.split('\n')) this.lines.push(line && indent + line);
  }

  blank(): void {
    if (this.indents && this.lines.length > 0 && !/^$|\{$/.test(this.lines[this.lines.length - 1]))
      this.lines.push('');
  }

  open(head: string): void {
    this.line(head ? `${head} {` : '{');
    this.depth++;
  }

  /** Closes a block and opens the one that belongs to it, as in `} else {`. */
  reopen(head: string): void {
    this.depth--;
    this.open(`} ${head}`);
  }

  close(count = 1): void {
    for (let i = 0; i < count; i++) {
      this.depth--;
      this.line('}');
    }
  }

  block(head: string, emitBody: () => void): void {
    this.open(head);
    emitBody();
    this.close();
  }

  toString(): string {
    return this.lines.join('\n');
  }
}
