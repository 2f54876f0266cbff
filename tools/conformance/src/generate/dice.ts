import { createHash } from 'node:crypto';

/** Seeded chance. It is the tool's own, so that no change to jjlab alters the grammars and empties the cache. */
export class Dice {
  private bytes: Buffer = Buffer.alloc(0);
  private used = 0;
  private round = 0;

  constructor(private readonly seed: string) {}

  below(count: number): number {
    if (this.used === this.bytes.length) {
      this.bytes = createHash('shake256', { outputLength: 4096 })
        .update(`${this.seed} ${this.round++}`)
        .digest();
      this.used = 0;
    }
    return this.bytes.readUInt32LE((this.used += 4) - 4) % count;
  }

  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** Makes one of the things, each as often as its whole-numbered weight says. */
  oneOf<Item>(...makers: [weight: number, make: () => Item][]): Item {
    let left = this.below(makers.reduce((sum, [weight]) => sum + weight, 0));
    return (makers.find(([weight]) => (left -= weight) < 0) ?? makers[0])[1]();
  }

  several<Item>(low: number, high: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index));
  }

  shuffled<Item>(items: Iterable<Item>): Item[] {
    const left = [...items];
    return Array.from({ length: left.length }, () => left.splice(this.below(left.length), 1)[0]);
  }
}
