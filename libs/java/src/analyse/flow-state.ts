import type { JavaClass } from '../model/java-class';
import type { Field } from '../model/members';
import type { Type } from '../model/types';
import type { Expr, Local, Node, Routine, Site } from '../tree/tree';
import { Cell, CellGraph, HOLDS, IS, SAME, TAINTED, UNKNOWN, WRITTEN } from './cells';
import { hasState, mayBeContainer } from './declared-effects';
import type { Write } from './places';
import type { Reach } from './reach';
import type { Undecided } from './undecided';

/** Where unknown values can flow. Only there does code have to check for them. */
export class Flow extends CellGraph {
  /** For the nodes that may be skipped, or decided by a guess. */
  readonly plans = new Map<Node, Undecided>();
  /** Where an unknown value may steer the parse. */
  readonly steering = new Map<Cell, Site>();
  /** All exceptions. */
  readonly thrown = new Cell();
  private readonly cells = new Map<Expr | Local | Field | Routine | JavaClass, Cell>();

  constructor(readonly reach: Reach) {
    super();
  }

  mayBeUnknown(value: Expr): boolean {
    return this.has(value, UNKNOWN);
  }

  /** An object of an unknown class has an identity. */
  mayLackIdentity(value: Expr): boolean {
    return this.has(value, IS);
  }

  mayHoldUnknown(value: Expr): boolean {
    return this.has(value, HOLDS) && hasState(value.type);
  }

  /** A routine's is that of its result, and a class's that of all its instances. */
  cellOf(key: Local | Field | Routine | JavaClass): Cell {
    let cell = this.cells.get(key);
    if (!cell) this.cells.set(key, (cell = new Cell()));
    return cell;
  }

  record(value: Expr, cell: Cell): void {
    this.cells.set(value, cell);
  }

  /** A value of this type goes from one cell to another. */
  copy(from: Cell | undefined, to: Cell | undefined, type: Type): void {
    this.connect(from, hasState(type) ? TAINTED : UNKNOWN, to, SAME);
    if (from && mayBeContainer(type)) this.connect(to, WRITTEN, from, SAME);
  }

  /** A cell that is unknown if one of these is. */
  derive(inputs: readonly (Cell | undefined)[], mask = UNKNOWN): Cell | undefined {
    const cell = inputs.some(Boolean) ? new Cell() : undefined;
    for (const input of inputs) this.connect(input, mask, cell, IS);
    return cell;
  }

  /** Works out what to do about a node, once it is known that `subject` can be unknown. */
  plan(
    node: Node,
    site: Site,
    subject: Cell | undefined,
    result: Cell | undefined,
    planOf: () => Undecided,
  ): void {
    this.when(subject, UNKNOWN, () => {
      const plan = planOf();
      this.plans.set(node, plan);
      if (plan.steers) this.steers(subject, site);
      if (plan.jump?.kind === 'return') this.connect(subject, UNKNOWN, result, IS);
      for (const write of plan.writes)
        if (write.undeclared === undefined)
          this.connect(subject, UNKNOWN, this.cellAt(write), write.kind === 'assign' ? IS : WRITTEN);
    });
  }

  steers(subject: Cell | undefined, site: Site): void {
    if (subject)
      this.when(subject, UNKNOWN, () => this.steering.has(subject) || this.steering.set(subject, site));
  }

  private cellAt({ root, steps }: Write): Cell {
    return this.cellOf(
      steps.at(-1) ?? (root.kind === 'local' ? root.local : root.kind === 'field' ? root.field : root.class),
    );
  }

  private has(value: Expr, bits: number): boolean {
    return ((this.cells.get(value)?.bits ?? 0) & bits) !== 0;
  }
}
