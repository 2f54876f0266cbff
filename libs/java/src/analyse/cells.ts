import type { MissingMember } from '../tree/tree';

/** The value may be unknown. */
export const IS = 1;
/** It may be an object of an unknown class. That is not null, and equals only itself. */
export const OPAQUE = 2;
/** It may be an array or an object from which the JDK can get an unknown value. */
export const HOLDS = 4;
/** An unknown value may be put into it. This alone flows backwards, to all that may be the same object. */
export const WRITTEN = 8;
export const UNKNOWN = IS | OPAQUE;
export const TAINTED = UNKNOWN | HOLDS;
/** As what an edge gives: whatever came in. */
export const SAME = 0;

interface Edge {
  mask: number;
  gives: number;
  to: Cell | (() => void);
}

/** What is known of a variable or an expression. Facts spread along edges as soon as they are known. */
export class Cell {
  bits = 0;
  /** Set for a source of unknown values. */
  member: MissingMember | undefined;
  edges: Edge[] | undefined;
  /** The cells whose facts have reached it. */
  causes: Cell[] | undefined;
}

export class CellGraph {
  private readonly changed: Cell[] = [];
  /** Edges that were added after their cell had changed. */
  private readonly fresh: [Cell, Edge][] = [];

  source(bits: number, member: MissingMember | undefined): Cell {
    const cell = new Cell();
    cell.member = member;
    this.raise(cell, bits);
    return cell;
  }

  /** Once `from` has one of the bits of `mask`, `to` gets those of `gives`. */
  connect(from: Cell | undefined, mask: number, to: Cell | undefined, gives: number): void {
    if (to) this.addEdge(from, mask, to, gives);
  }

  /** Runs `action` once, when the cell gets one of these bits. */
  when(cell: Cell | undefined, mask: number, action: () => void): void {
    let isDone = false;
    const once = (): void => {
      if (!isDone) action();
      isDone = true;
    };
    this.addEdge(cell, mask, once, SAME);
  }

  solve(): void {
    while (this.changed.length + this.fresh.length > 0) {
      for (const [cell, edge] of this.fresh.splice(0)) this.follow(cell, edge);
      for (let cell = this.changed.pop(); cell; cell = this.changed.pop())
        for (const edge of cell.edges ?? []) this.follow(cell, edge);
    }
  }

  /** The causes of the missing members from which something has come to these cells, each with one of those. */
  membersBehind(cells: readonly Cell[]): Map<string, Cell> {
    const firstOf = new Map(cells.map((it) => [it, it]));
    const members = new Map<string, Cell>();
    for (const [cell, first] of firstOf) {
      if (cell.member && !members.has(cell.member.cause)) members.set(cell.member.cause, first);
      for (const cause of cell.causes ?? []) if (!firstOf.has(cause)) firstOf.set(cause, first);
    }
    return members;
  }

  private follow(cell: Cell, { mask, gives, to }: Edge): void {
    const bits = cell.bits & mask;
    if (bits === 0) return;
    if (typeof to === 'function') return to();
    (to.causes ??= []).push(cell);
    this.raise(to, gives === SAME ? bits : gives);
  }

  private addEdge(from: Cell | undefined, mask: number, to: Cell | (() => void), gives: number): void {
    if (!from) return;
    const edge = { mask, gives, to };
    (from.edges ??= []).push(edge);
    if (from.bits & mask) this.fresh.push([from, edge]);
  }

  private raise(cell: Cell, bits: number): void {
    const all = cell.bits | bits | (bits & WRITTEN ? HOLDS : 0);
    if (all !== cell.bits) this.changed.push(cell);
    cell.bits = all;
  }
}
