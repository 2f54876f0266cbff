// Tokens, parse trees and ASTs cross to the page in one form: rows of integers, in document order.
// Nested objects would not do, since postMessage recurses and trees can be thousands of levels deep.

/** The place of each cell in a row. */
export const Cell = {
  depth: 0,
  /** An index into `names`. */
  name: 1,
  role: 2,
  offset: 3,
  length: 4,
  kind: 5,
  /** Only in a list of tokens. */
  line: 6,
  column: 7,
  /** Of an AST node; -1 where there is none. */
  grammarOffset: 8,
} as const;

export const ROW_SIZE = Object.keys(Cell).length;

export const Role = { node: 0, token: 1, special: 2 } as const;

/** A list of more rows would be taller than the 17.8 million pixels that Firefox can scroll. */
export const MAX_ROWS = 700_000;

export interface Rows {
  cells: Int32Array;
  names: string[];
  /** By row: the image of a token where it is not the input's text, and the value of an AST node. */
  texts: Map<number, string>;
  /** Whether rows past the limit were left out. */
  cut: boolean;
}
