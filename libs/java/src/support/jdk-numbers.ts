/** Lays out `d.ddde±n` as Java does: plainly from 0.001 up to 10 million, otherwise with an exponent. */
function layOutFloating(exponential: string): string {
  const [mantissa, power] = exponential.split('e');
  const exponent = Number(power);
  if (exponent < -3 || exponent >= 7) return `${mantissa}E${exponent}`;
  const plain = String(Number(exponential));
  return plain.includes('.') ? plain : `${plain}.0`;
}

/** `size / 10^scale` with an exponent. */
function scientificText(isNegative: boolean, size: bigint, scale: number): string {
  const digits = String(size);
  const fraction = digits.slice(1).replace(/0+$/, '') || '0';
  return `${isNegative ? '-' : ''}${digits[0]}.${fraction}E${digits.length - 1 - scale}`;
}

/**
 * Java 17 prints a whole number that fits a long with every digit down to a quarter of the gap between
 * neighbouring values, even where fewer would do. Null for any other number.
 */
function largeWholeText(value: number, significantBits: number): string | null {
  const size = Math.abs(value);
  if (size < 2 ** significantBits || size >= 2 ** 63) return null;
  const whole = BigInt(size);
  const quarterGap = (1n << BigInt(whole.toString(2).length - significantBits)) / 4n;
  const unit = 10n ** BigInt(String(quarterGap).length - 1);
  return scientificText(value < 0, ((whole + unit / 2n) / unit) * unit, 0);
}

/**
 * Java 17 can print other digits than the fewest for a huge number, a tiny one and a power of two. It takes digits until
 * the rest is within a margin, which for a power of two is the smaller gap on both sides. Null for any other number.
 */
function cautiousText(value: number, significantBits: number, leastPower: number): string | null {
  const size = Math.abs(value);
  const near = Math.round(Math.log2(size));
  const isPowerOfTwo = size === 2 ** near;
  if (size < 2 ** 63 && near > leastPower + 10 && (!isPowerOfTwo || near > -20)) return null;
  const magnitude = size < 2 ** near ? near - 1 : near;
  const gapPower = Math.max(leastPower, magnitude - significantBits + 1);
  // Its guess at the exponent can be one too high.
  const exponent = Math.floor(
    Math.log10(1.5) + (size / 2 ** magnitude / 1.5 - 1) / Math.LN10 + magnitude * Math.log10(2),
  );
  const [up, down] = [gapPower - 2, 2 - gapPower].map(
    (twos, side) => 2n ** BigInt(Math.max(twos, 0)) * 10n ** BigInt(Math.max(side ? exponent : -exponent, 0)),
  );
  let [rest, margin, unit] = [BigInt(size / 2 ** gapPower) * 4n * up, isPowerOfTwo ? up : 2n * up, down];
  while (((rest | margin | unit) & 1n) === 0n) [rest, margin, unit] = [rest / 2n, margin / 2n, unit / 2n];
  // Where the terms fit a long, the sums overflow as a long's do.
  const fitsLong = rest < 2n ** 63n && 10n * unit < 2n ** 63n;
  const wrap = (sum: bigint): bigint => (fitsLong ? BigInt.asIntN(64, sum) : sum);
  for (let digits = 0n, count = 1; ; count++) {
    digits = 10n * digits + rest / unit;
    rest = 10n * (rest % unit);
    margin = wrap(10n * margin);
    const mayDrop = margin <= 0n || rest < margin;
    const mayRaise = margin <= 0n || wrap(rest + margin) > 10n * unit - (fitsLong ? 0n : 1n);
    if (count < 2 || (!mayDrop && !mayRaise)) continue;
    const pastHalf = rest - 5n * unit;
    const roundsUp = mayRaise && (!mayDrop || pastHalf > 0n || (pastHalf === 0n && digits % 2n === 1n));
    return scientificText(value < 0, roundsUp ? digits + 1n : digits, count - 1 - exponent);
  }
}

export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return 1 / value < 0 ? '-0.0' : '0.0';
  const shortest = value.toExponential();
  // Java picks among the decimals of at least two digits: the least double is 4.9E-324, not 5E-324.
  return (
    largeWholeText(value, 53) ??
    cautiousText(value, 53, -1074) ??
    layOutFloating(shortest.includes('.') ? shortest : value.toExponential(1))
  );
}

export function floatText(value: number): string {
  if (!Number.isFinite(value) || value === 0) return doubleText(value);
  const whole = largeWholeText(value, 24) ?? cautiousText(value, 24, -149);
  if (whole) return whole;
  for (let decimals = 1; ; decimals++) {
    const candidate = value.toExponential(decimals);
    if (Math.fround(Number(candidate)) !== value) continue;
    // toExponential rounds a tie away from zero, and Java to the even digit.
    const even = value.toExponential(decimals + 20).replace(/(?<=[02468])50{19}e/, 'e');
    const isTie = even.length === candidate.length && Math.fround(Number(even)) === value;
    return layOutFloating(isTie ? even : candidate);
  }
}

/** The number nearest to `numerator / denominator` that has at most `bits` bits, none below 2^`leastPower`. */
function nearestBinary(numerator: bigint, denominator: bigint, bits: number, leastPower: number): number {
  const estimate = numerator.toString(2).length - denominator.toString(2).length - bits;
  for (let power = Math.max(estimate, leastPower); ; power++) {
    const top = power < 0 ? numerator << BigInt(-power) : numerator;
    const bottom = power < 0 ? denominator : denominator << BigInt(power);
    const quotient = top / bottom;
    if (quotient >> BigInt(bits) > 0n) continue;
    const excess = (top % bottom) * 2n - bottom;
    const roundsUp = excess > 0n || (excess === 0n && quotient % 2n === 1n);
    return Number(roundsUp ? quotient + 1n : quotient) * 2 ** power;
  }
}

/** Reads the syntax of `Double.valueOf`, without surrounding space. Null means that the text is malformed. */
export function parseFloating(text: string, single: boolean): number | null {
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return Number(text);
  const decimal = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?(?=[fd]?$)/i.exec(text);
  const parts = decimal ?? /^[+-]?0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i.exec(text);
  if (!parts) return null;
  if (decimal) {
    const value = Number(decimal[0]);
    if (!single || value === 0 || !Number.isFinite(value)) return value;
  }
  // Rounding to a double and then to a float could round twice, so a float comes from the exact fraction.
  const [, whole, fraction = '', exponent = '0'] = parts;
  const digits = BigInt((decimal ? '' : '0x') + whole + fraction);
  const limit = 4 * text.length + 1100;
  const power = Math.max(-limit, Math.min(limit, Number(exponent) - fraction.length * (decimal ? 1 : 4)));
  const scale = (decimal ? 10n : 2n) ** BigInt(Math.abs(power));
  const [top, bottom] = power < 0 ? [digits, scale] : [digits * scale, 1n];
  const size = single
    ? Math.fround(nearestBinary(top, bottom, 24, -149))
    : nearestBinary(top, bottom, 53, -1074);
  return text.startsWith('-') ? -size : size;
}

/** IEEE 754 remainder: the quotient is rounded to the nearest integer, and a tie to the even one. */
export function nearestRemainder(dividend: number, divisor: number): number {
  const size = Math.abs(divisor);
  let rest = Math.abs(dividend % (2 * size));
  if (2 * rest > size) {
    rest -= size;
    if (2 * rest >= size) rest -= size;
  }
  return dividend < 0 || 1 / dividend < 0 ? -rest : rest;
}

/** Some JavaScript engines are a last digit off for powers such as 10 ** 23, so small integer powers are exact. */
export function raiseToPower(base: number, exponent: number): number {
  const rough = base ** exponent;
  const isSmall = Number.isInteger(base) && Number.isInteger(exponent) && Math.abs(exponent) <= 1100;
  if (!isSmall || rough === 0 || !Number.isFinite(rough) || Math.abs(base) === 1) return rough;
  if (exponent >= 0 && Number.isSafeInteger(rough)) return rough;
  const exact = BigInt(Math.abs(base)) ** BigInt(Math.abs(exponent));
  return Math.sign(rough) * (exponent < 0 ? nearestBinary(1n, exact, 53, -1074) : Number(exact));
}
