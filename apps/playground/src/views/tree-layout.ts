import { NO_ROW, type Forest } from '../run/forest';

/** Which nodes are collapsed: 1 or 0 for each row. */
export type Collapsed = Uint8Array;

/** The lines that a tree shows. With folding, a chain of nodes that each hold only the next is one line. */
export class TreeLayout {
  /** For each line, its row. For a chain, that is the innermost node. */
  readonly rows: Int32Array;
  /** For each line, how far it is indented. */
  readonly levels: Int32Array;

  constructor(
    private readonly forest: Forest,
    collapsed: Collapsed,
    private readonly foldsChains: boolean,
  ) {
    const rows = new Int32Array(forest.size);
    const levels = new Int32Array(forest.size);
    const levelOfChildren = new Int32Array(forest.size);
    let count = 0;
    for (let row = 0; row < forest.size;) {
      const parent = forest.parent(row);
      const level = parent === NO_ROW ? 0 : levelOfChildren[parent];
      if (this.isFolded(row)) {
        levelOfChildren[row++] = level;
        continue;
      }
      levelOfChildren[row] = level + 1;
      rows[count] = row;
      levels[count++] = level;
      row = collapsed[row] ? forest.after(row) : row + 1;
    }
    this.rows = rows.subarray(0, count);
    this.levels = levels.subarray(0, count);
  }

  /** The line that shows a row, or else that of its nearest visible ancestor; -1 for NO_ROW. */
  lineOf(row: number): number {
    if (row === NO_ROW) return -1;
    let innermost = row;
    while (this.isFolded(innermost)) innermost++;
    let low = 0;
    let high = this.rows.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.rows[middle] <= innermost) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The outermost node of the chain that ends in a row. The chain is all rows from there to this one. */
  headOf(row: number): number {
    let head = row;
    while (head > 0 && this.isFolded(head - 1)) head--;
    return head;
  }

  private isFolded(row: number): boolean {
    return this.foldsChains && this.forest.childCount(row) === 1 && this.forest.isNode(row + 1);
  }
}

/** Gives the same array back if the row is in sight already. */
export function withAncestorsOpen(forest: Forest, collapsed: Collapsed, row: number): Collapsed {
  let result = collapsed;
  for (let above = forest.parent(row); above !== NO_ROW; above = forest.parent(above)) {
    if (!collapsed[above]) continue;
    if (result === collapsed) result = collapsed.slice();
    result[above] = 0;
  }
  return result;
}

/** Keeps nodes collapsed across an edit: those that have the same names and positions from the root down. */
export function carryOver(before: Forest, collapsed: Collapsed, after: Forest): Collapsed {
  const result = new Uint8Array(after.size);
  if (!collapsed.includes(1)) return result;
  const pending = [[NO_ROW, NO_ROW]];
  for (let parents = pending.pop(); parents; parents = pending.pop()) {
    const [oldParent, newParent] = parents;
    const shared = Math.min(before.childCount(oldParent), after.childCount(newParent));
    let oldRow = oldParent + 1;
    let newRow = newParent + 1;
    for (let i = 0; i < shared; i++, oldRow = before.after(oldRow), newRow = after.after(newRow)) {
      if (before.name(oldRow) !== after.name(newRow)) continue;
      result[newRow] = collapsed[oldRow];
      pending.push([oldRow, newRow]);
    }
  }
  return result;
}
