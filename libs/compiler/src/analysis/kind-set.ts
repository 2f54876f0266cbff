/** A set of token kinds: bit k stands for kind k. */
export type KindSet = bigint;

export function onlyKind(kind: number): KindSet {
  return 1n << BigInt(kind);
}

/** In ascending order. */
export function kindsIn(set: KindSet): number[] {
  const bits = set.toString(2);
  const kinds: number[] = [];
  for (let i = bits.length - 1; i >= 0; i--) if (bits[i] === '1') kinds.push(bits.length - 1 - i);
  return kinds;
}
