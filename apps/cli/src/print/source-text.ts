import { LineIndex } from '@jjlab/charstream';

/** A stretch of a text, from `start` up to but not including `end`. */
export interface Place {
  source: SourceText;
  /** As it is reported, which for the end of an input is not where the carets go. */
  line: number;
  column: number;
  start: number;
  end: number;
}

/** A named text that messages point into. */
export class SourceText {
  private index?: LineIndex;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  get lines(): LineIndex {
    return (this.index ??= new LineIndex(this.text));
  }

  /** The end is inclusive. */
  at(line: number, column: number, endLine: number = line, endColumn: number = column): Place {
    const { lines } = this;
    return {
      source: this,
      line,
      column,
      start: lines.offsetAt(line, column),
      end: lines.offsetAt(endLine, endColumn) + 1,
    };
  }

  over({
    line,
    column,
    offset,
    length,
  }: {
    line: number;
    column: number;
    offset: number;
    length: number;
  }): Place {
    // At the very end, the caret goes behind the last text and not on an empty line below it.
    const start = offset < this.text.length ? offset : this.text.trimEnd().length;
    return { source: this, line, column, start, end: start + length };
  }
}
