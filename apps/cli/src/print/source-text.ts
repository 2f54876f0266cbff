import { LineIndex } from '@jjlab/charstream';

/** A stretch of a text, from `start` up to but not including `end`. */
export interface Place {
  source: SourceText;
  /** That of the source, or of the template that it was made from. `line` counts in the same file. */
  name: string;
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
      ...this.reported(line),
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
    return { source: this, ...this.reported(line), column, start, end: start + length };
  }

  /** `file:line:column`. With `isBrief`, the file is left out if it is this text's own. */
  label(own: number, column: number, isBrief = false): string {
    const { name, line } = this.reported(own);
    return `${isBrief && name === this.name ? '' : `${name}:`}${line}:${column}`;
  }

  /** The file and the line by which a line of the text is reported. */
  protected reported(line: number): { name: string; line: number } {
    return { name: this.name, line };
  }
}
