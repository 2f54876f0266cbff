const CHUNK_BITS = 14;
const CHUNK_ROWS = 1 << CHUNK_BITS;

/** Rows of integers in typed arrays. It grows by chunks, so that it never holds its data twice. */
export class IntRows {
  size = 0;
  private readonly chunks: Int32Array[] = [];

  constructor(private readonly width: number) {}

  /** Gives the number of a new row of zeros. */
  add(): number {
    if (this.size === this.chunks.length * CHUNK_ROWS)
      this.chunks.push(new Int32Array(this.width * CHUNK_ROWS));
    return this.size++;
  }

  get(row: number, column: number): number {
    return this.chunks[row >> CHUNK_BITS][(row & (CHUNK_ROWS - 1)) * this.width + column];
  }

  set(row: number, column: number, value: number): void {
    this.chunks[row >> CHUNK_BITS][(row & (CHUNK_ROWS - 1)) * this.width + column] = value;
  }
}

/** The first number below `count` that passes a test which all later ones pass too, or else `count`. */
export function firstThat(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
