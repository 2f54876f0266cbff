/** A set of token kinds: bit k stands for kind k. */
export type KindSet = bigint;

export function onlyKind(kind: number): KindSet {
  return 1n << BigInt(kind);
}

/** In ascending order. */
export function kindsIn(set: KindSet): number[] {
  const digits = set.toString(16);
  const kinds: number[] = [];
  for (let i = digits.length - 1, kind = 0; i >= 0; i--, kind += 4) {
    const digit = digits[i] === '0' ? 0 : parseInt(digits[i], 16);
    for (let bit = 0; digit >> bit; bit++) if ((digit >> bit) & 1) kinds.push(kind + bit);
  }
  return kinds;
}
