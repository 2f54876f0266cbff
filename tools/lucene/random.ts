/** Seeded choices, by a 32-bit counter with a mixing step. */
export class Random {
  constructor(private state: number) {}

  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** From `least` to `most` pieces, joined. */
  several(least: number, most: number, piece: () => string, separator = ''): string {
    return Array.from({ length: least + this.below(most - least + 1) }, piece).join(separator);
  }

  digits(least: number, most: number): string {
    return this.several(least, most, () => String(this.below(10)));
  }
}
