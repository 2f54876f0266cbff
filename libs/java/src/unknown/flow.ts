/** Names something that holds values: a variable, a field, a parameter or a result. It is the same in each translation. */
export type Slot = string;

/** A source of unknown values: the class or member that is `missing`, if its name is known. */
export function outside(missing: string): Slot {
  return `?${missing}`;
}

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
  /** Each slot that is reached, with a source that reaches it. */
  private readonly reached = new Map<Slot, Slot>();

  pass(from: readonly Slot[], to: Slot): void {
    for (const source of from)
      this.targets.set(source, (this.targets.get(source) ?? new Set<Slot>()).add(to));
  }

  mayBeUnknown(slots: readonly Slot[]): boolean {
    return slots.some((slot) => slot.startsWith('?') || this.reached.has(slot));
  }

  /** The name of something missing that reaches these slots, or an empty string. */
  causeOf(slots: readonly Slot[]): string {
    return (
      slots
        .map((slot) => this.reached.get(slot) ?? slot)
        .find((it) => /^\?./.test(it))
        ?.slice(1) ?? ''
    );
  }

  /** Gives whether more slots are reached than before. */
  solve(): boolean {
    const { size } = this.reached;
    // The sources with names go first.
    for (const source of [...this.targets.keys()]
      .filter((it) => it.startsWith('?'))
      .sort()
      .reverse()) {
      const found = new Set([source]);
      for (const slot of found) {
        for (const target of this.targets.get(slot) ?? []) {
          if (target.startsWith('?') || this.reached.has(target)) continue;
          this.reached.set(target, source);
          found.add(target);
        }
      }
    }
    return this.reached.size > size;
  }
}
