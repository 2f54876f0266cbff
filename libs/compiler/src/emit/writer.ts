// Two noncharacters enclose a grammar offset. `finishCode` takes them out again.
const MARKS = /\ufdd0(\d+)\ufdd1/g;

/** Put anywhere in a line of code, says which offset in the grammar the line came from. */
export function markOrigin(offset: number): string {
  return `\ufdd0${offset}\ufdd1`;
}

/** Keeps text from the grammar from being taken for a mark. */
export function escapeMarks(code: string): string {
  return code.replace(/[\ufdd0\ufdd1]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
}

/** Stands for a line break inside a literal, after which nothing may be indented. */
export const LITERAL_LINE_BREAK = '\ufdd0\ufdd1';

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
  const lines = marked.replaceAll(LITERAL_LINE_BREAK, '\n').split('\n');
  const unmark = (line: string, index: number): string =>
    line.replace(MARKS, (_, offset: string) => {
      if (!origins.has(index + 1)) origins.set(index + 1, Number(offset));
      return '';
    });
  return { text: lines.map(unmark).join('\n'), origins };
}

/** Collects indented lines of code. */
export class Writer {
  private readonly lines: string[] = [];
  private depth = 0;

  /** `text` may hold several lines. Nothing is written for undefined or an empty string. */
  line(text: string | undefined): void {
    if (!text) return;
    // A long chain of tests nests deeply, and would otherwise take space by the square of its length.
    const indent = '  '.repeat(Math.min(this.depth, 24));
    for (const line of text.split('\n')) this.lines.push(line && indent + line);
  }

  blank(): void {
    if (this.lines.length > 0 && !/^$|\{$/.test(this.lines[this.lines.length - 1])) this.lines.push('');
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
