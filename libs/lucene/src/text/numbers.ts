import { parseFloating } from '@jjlab/java/numbers';
import type { NumericType } from '../query/ranges';

/** Java's `Float.parseFloat`, with null for what is no number. */
export function parseFloat32(text: string): number | null {
  let [start, end] = [0, text.length];
  while (start < end && text[start] <= ' ') start++;
  while (end > start && text[end - 1] <= ' ') end--;
  return parseFloating(text.slice(start, end), true);
}

/** Java's cast to int. */
export function toInt(value: number): number {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
}

/** Java reads the digits of every script. Unicode has them in rows of ten, from zero up. */
export function withLatinDigits(text: string): string {
  return text.replace(/(?![0-9\u{10000}-\u{10ffff}])\p{Nd}/gu, (digit) => {
    let value = 0;
    while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
    return String(value % 10);
  });
}

export interface NumberSymbols {
  minusSign: string;
  group: string;
  decimal: string;
  exponentSeparator: string;
}

export function numberSymbols(locale: string | undefined): NumberSymbols {
  const symbols: NumberSymbols = { minusSign: '-', group: ',', decimal: '.', exponentSeparator: 'E' };
  for (const notation of ['standard', 'scientific'] as const) {
    const parts = new Intl.NumberFormat(locale, { notation }).formatToParts(-1234567.5);
    for (const { type, value } of parts) {
      if (type in symbols) symbols[type as keyof NumberSymbols] = value;
    }
    // In Hebrew and Arabic, a mark of direction belongs to the sign.
    if (parts[0].type === 'literal') symbols.minusSign = parts[0].value + symbols.minusSign;
  }
  return symbols;
}

/** A Java Number: a bigint stands for a Long, and a number for a Double. */
export type JavaNumber = bigint | number;

/**
 * Reads the number at the start of `text` as Java's DecimalFormat does, which ignores whatever follows. A part of a
 * date is `whole`: it has neither groups nor a fraction. The digits must be Latin.
 */
export function readNumber(
  text: string,
  { minusSign, group, decimal, exponentSeparator }: NumberSymbols,
  whole = false,
): { value: JavaNumber; length: number } | null {
  let at = 0;
  const take = (symbol: string): boolean => text.startsWith(symbol, at) && (at += symbol.length) > 0;
  const isDigit = (index: number): boolean => text[index] >= '0' && text[index] <= '9';
  const digits = (): string => {
    const start = at;
    while (isDigit(at)) at++;
    return text.slice(start, at);
  };

  if (take('NaN')) return { value: NaN, length: at };
  const sign = take(minusSign) ? -1 : 1;
  if (take('∞')) return { value: sign * Infinity, length: at };
  let integer = digits();
  while (!whole && take(group)) integer += digits();
  const fraction = !whole && take(decimal) ? digits() : '';
  if (integer + fraction === '') return null;
  let exponent = 0;
  const mantissaEnd = at;
  if (take(exponentSeparator)) {
    const exponentSign = take(minusSign) ? -1 : 1;
    if (isDigit(at)) exponent = exponentSign * toInt(Number(digits()));
    else at = mantissaEnd;
  }
  return { value: numberOf(sign, integer + fraction, exponent - fraction.length, whole), length: at };
}

function numberOf(sign: number, digits: string, power: number, whole: boolean): JavaNumber {
  const value = sign * Number(`${digits}e${power}`);
  if (!/[1-9]/.test(digits)) return sign < 0 && !whole ? -0 : 0n;
  if (Math.abs(value) < 1 || Math.abs(value) > 2 ** 63) return value;
  if (power < 0 && /[1-9]/.test(digits.slice(power))) return value;
  const exact = BigInt(sign) * BigInt(power < 0 ? digits.slice(0, power) : digits + '0'.repeat(power));
  return BigInt.asIntN(64, exact) === exact ? exact : value;
}

/** Java's `intValue`, `longValue` and so on. A Long that is too large wraps around, and a Double is clamped. */
export function convert(value: JavaNumber, type: NumericType): number | bigint {
  if (type === 'double') return Number(value);
  if (type === 'float')
    return typeof value === 'bigint' ? (parseFloat32(String(value)) ?? NaN) : Math.fround(value);
  if (type === 'int') return typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : toInt(value);
  if (typeof value === 'bigint') return value;
  return value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.max(value, -(2 ** 63))) || 0);
}

/** The next value of the type, up or down. As in Lucene, an int or a long wraps around at its end. */
export function neighbour(value: number | bigint, type: NumericType, direction: 1 | -1): number | bigint {
  if (typeof value === 'bigint') return BigInt.asIntN(64, value + BigInt(direction));
  if (type === 'int') return (value + direction) | 0;
  if (Number.isNaN(value) || value === direction * Infinity) return value;
  const start = value === 0 ? direction * 0 : value;
  const outwards = start * direction >= 0 ? 1 : -1;
  const cell = type === 'float' ? Float32Array.of(start) : Float64Array.of(start);
  if (type === 'float') new Int32Array(cell.buffer)[0] += outwards;
  else new BigInt64Array(cell.buffer)[0] += BigInt(outwards);
  return cell[0];
}
