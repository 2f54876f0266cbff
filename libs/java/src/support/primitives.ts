export function toInt(value: number): number {
  return Math.max(-0x80000000, Math.min(0x7fffffff, value)) | 0;
}

export function toLong(value: number): bigint {
  if (Math.abs(value) >= 2 ** 63) return value < 0 ? -(2n ** 63n) : 2n ** 63n - 1n;
  return BigInt(Math.trunc(value) || 0);
}

/** By way of a double it would be rounded twice. So the bits that a double drops are first gathered into one. */
export function longToFloat(value: bigint): number {
  const isExact = BigInt.asIntN(54, value) === value || (value & 0xfffn) === 0n;
  return Math.fround(Number(isExact ? value : (value & ~0xfffn) | 0x800n));
}
