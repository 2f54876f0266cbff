import { LineIndex } from '@jjlab/charstream';
import type { Span } from '@jjlab/grammar';
import type { Position, Range } from 'vscode-languageserver-types';

/** Converts offsets to LSP's positions, which count from 0 and in UTF-16 units, and back. */
export class Positions {
  readonly lines: LineIndex;

  constructor(text: string) {
    this.lines = new LineIndex(text);
  }

  /** A character past the end of its line means that end. */
  offsetAt({ line, character }: Position): number {
    return this.lines.offsetAt(line + 1, Math.min(character, this.lines.lineText(line + 1).length) + 1);
  }

  positionAt(offset: number): Position {
    return { line: this.lines.lineAt(offset) - 1, character: this.lines.columnAt(offset) - 1 };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }
}
