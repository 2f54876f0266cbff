import type { Span } from '@jjlab/model';
import { Cell, Role, ROW_SIZE, type Rows } from '../sandbox/rows';

export const NO_ROW = -1;

/** A parse tree, an AST or a list of tokens. A row's number is its place in document order. */
export class Forest {
  readonly size: number;
  readonly cut: boolean;
  private readonly parents: Int32Array;
  private readonly ends: Int32Array;
  private readonly positions: Int32Array;
  /** Indexed by row + 1, so that the roots count as the children of NO_ROW. */
  private readonly childCounts: Int32Array;

  constructor(
    private readonly rows: Rows,
    private readonly input: string,
  ) {
    const size = rows.cells.length / ROW_SIZE;
    this.size = size;
    this.cut = rows.cut;
    const parents = (this.parents = new Int32Array(size));
    const ends = (this.ends = new Int32Array(size));
    const positions = (this.positions = new Int32Array(size));
    const childCounts = (this.childCounts = new Int32Array(size + 1));
    const { cells } = rows;
    let parent = NO_ROW;
    let openRows = 0;
    for (let row = 0; row <= size; row++) {
      const depth = row < size ? cells[row * ROW_SIZE + Cell.depth] : 0;
      for (; openRows > depth; openRows--, parent = parents[parent]) ends[parent] = row;
      if (row === size) break;
      parents[row] = parent;
      positions[row] = childCounts[parent + 1]++;
      parent = row;
      openRows++;
    }
  }

  depth(row: number): number {
    return this.cell(row, Cell.depth);
  }

  parent(row: number): number {
    return this.parents[row];
  }

  /** The first row that is not the row itself or a descendant. */
  after(row: number): number {
    return this.ends[row];
  }

  /** Among its siblings, from 0. */
  position(row: number): number {
    return this.positions[row];
  }

  childCount(row: number): number {
    return this.childCounts[row + 1];
  }

  name(row: number): string {
    return this.rows.names[this.cell(row, Cell.name)];
  }

  /** Equal for rows that have the same name. */
  nameNumber(row: number): number {
    return this.cell(row, Cell.name);
  }

  isNode(row: number): boolean {
    return this.cell(row, Cell.role) === Role.node;
  }

  isSpecial(row: number): boolean {
    return this.cell(row, Cell.role) === Role.special;
  }

  kind(row: number): number {
    return this.cell(row, Cell.kind);
  }

  start(row: number): number {
    return this.cell(row, Cell.offset);
  }

  end(row: number): number {
    return this.start(row) + this.cell(row, Cell.length);
  }

  span(row: number): Span {
    return { start: this.start(row), end: this.end(row) };
  }

  /** Where a token begins, as JavaCC reports it. */
  place(row: number): { line: number; column: number } {
    return { line: this.cell(row, Cell.line), column: this.cell(row, Cell.column) };
  }

  grammarOffset(row: number): number | undefined {
    const offset = this.cell(row, Cell.grammarOffset);
    return offset < 0 ? undefined : offset;
  }

  /** The input's text under the row, or the image that a token has instead. */
  text(row: number): string {
    const image = this.isNode(row) ? undefined : this.rows.texts.get(row);
    return image ?? this.input.slice(this.start(row), this.end(row));
  }

  /** The value of an AST node, as JSON text. */
  value(row: number): string | undefined {
    return this.isNode(row) ? this.rows.texts.get(row) : undefined;
  }

  /** The first row for which the test holds. */
  find(test: (row: number) => boolean): number {
    for (let row = 0; row < this.size; row++) if (test(row)) return row;
    return NO_ROW;
  }

  /** The deepest row that holds all of a span. */
  covering({ start, end }: Span): number {
    let found = NO_ROW;
    for (let row = 0; row < this.size;) {
      const covers = this.start(row) <= start && end <= this.end(row);
      if (covers) found = row;
      row = covers ? row + 1 : this.after(row);
    }
    return found;
  }

  /** In a list of tokens: the first that ends after an offset, or `size`. */
  firstEndingAfter(offset: number): number {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.end(middle) > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private cell(row: number, cell: number): number {
    return this.rows.cells[row * ROW_SIZE + cell];
  }
}
