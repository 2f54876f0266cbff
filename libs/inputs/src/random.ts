/** A seeded source of numbers: a Weyl sequence through MurmurHash3's finaliser. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to but not including 1. */
  next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Never 0, which stands for "the simplest" wherever a seed is taken. */
  seed(): number {
    return 1 + this.below(2 ** 31 - 2);
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** `count` different items, drawn by their weights. */
  draw<Item>(items: readonly Item[], count: number, weightOf: (item: Item) => number): Item[] {
    return items
      .map((item) => ({ item, wait: -Math.log(1 - this.next()) / weightOf(item) }))
      .sort((a, b) => a.wait - b.wait)
      .slice(0, count)
      .map(({ item }) => item);
  }
}
