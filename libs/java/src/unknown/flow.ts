/** Names something that holds values: a variable, a field, a parameter or a result. It is the same in each translation. */
export type Slot = string;

/** The source of all unknown values. */
export const OUTSIDE: Slot = 'outside';

/** Methods that share a name and an arity share their slots, which covers overriding. */
export function parameterSlot(method: { name: string; parameters: readonly unknown[] }, index: number): Slot {
  return `${method.name}/${method.parameters.length} ${index}`;
}

export function fieldSlot(field: { name: string; owner: { qualifiedName: string } }): Slot {
  return `${field.owner.qualifiedName}.${field.name}`;
}

export function resultSlot(method: { name: string; parameters: readonly unknown[] }): Slot {
  return `${method.name}/${method.parameters.length}`;
}

/**
 * Which slots an unknown value can reach. Only code that reads those has to check for one.
 * A first translation records how values flow; if that finds anything, the code is translated again.
 */
export class Flow {
  private readonly targets = new Map<Slot, Set<Slot>>();
  private readonly reached = new Set([OUTSIDE]);

  pass(from: readonly Slot[], to: Slot): void {
    for (const source of from)
      this.targets.set(source, (this.targets.get(source) ?? new Set<Slot>()).add(to));
  }

  mayBeUnknown(slots: readonly Slot[]): boolean {
    return slots.some((slot) => this.reached.has(slot));
  }

  /** Gives whether more slots are reached than before. */
  solve(): boolean {
    const { size } = this.reached;
    for (const slot of this.reached)
      for (const target of this.targets.get(slot) ?? []) this.reached.add(target);
    return this.reached.size > size;
  }
}
