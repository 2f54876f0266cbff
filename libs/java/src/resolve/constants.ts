// Constant expressions, worked out as javac does.
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT, type Type } from '../model/types';
import { doubleText, floatText } from '../support/jdk-numbers';
import { longToFloat, toInt, toLong } from '../support/primitives';
import type { ExpressionOf } from '../syntax/ast';
import { floatingOf, integerOf, textOf } from '../syntax/literals';
import type { ArithmeticOperator, ComparisonOperator, Constant, Expr, ExprOf } from '../tree/tree';

export function constant(value: Constant, type: Type): ExprOf<'constant'> {
  return { kind: 'constant', value, type };
}

export function literalOf({ type, text }: ExpressionOf<'literal'>, string: Type): Expr {
  switch (type) {
    case 'integer':
      return /l$/i.test(text)
        ? constant(BigInt.asIntN(64, integerOf(text)), LONG)
        : constant(Number(BigInt.asIntN(32, integerOf(text))), INT);
    case 'floating':
      return /f$/i.test(text)
        ? constant(Math.fround(floatingOf(text)), FLOAT)
        : constant(floatingOf(text), DOUBLE);
    case 'character':
      return constant(textOf(text).charCodeAt(0), CHAR);
    case 'string':
      return constant(textOf(text), string);
    case 'boolean':
      return constant(text === 'true', BOOLEAN);
    case 'null':
      return { kind: 'null', type: { kind: 'null' } };
  }
}

/** A cast to a primitive type. */
export function converted(value: Constant, to: Type): Constant {
  if (typeof value === 'boolean' || typeof value === 'string') return value;
  if (to === LONG) return typeof value === 'bigint' ? BigInt.asIntN(64, value) : toLong(value);
  if (to === DOUBLE) return Number(value);
  if (to === FLOAT) return typeof value === 'bigint' ? longToFloat(value) : Math.fround(value);
  const int = typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : toInt(value);
  return to === CHAR
    ? int & 0xffff
    : to === SHORT
      ? (int << 16) >> 16
      : to === BYTE
        ? (int << 24) >> 24
        : int;
}

export function textOfConstant({ value, type }: ExprOf<'constant'>): string {
  if (typeof value !== 'number') return String(value);
  if (type === CHAR) return String.fromCharCode(value);
  return type === FLOAT ? floatText(value) : type === DOUBLE ? doubleText(value) : String(value);
}

function integerResult(operator: ArithmeticOperator, a: bigint, b: bigint, bits: number): bigint | undefined {
  const count = b & BigInt(bits - 1);
  const results = {
    '+': () => a + b,
    '-': () => a - b,
    '*': () => a * b,
    '/': () => (b === 0n ? undefined : a / b),
    '%': () => (b === 0n ? undefined : a % b),
    '&': () => a & b,
    '|': () => a | b,
    '^': () => a ^ b,
    '<<': () => a << count,
    '>>': () => a >> count,
    '>>>': () => BigInt.asUintN(bits, a) >> count,
  };
  return results[operator]();
}

const COMPARISONS: Record<string, ((a: Constant, b: Constant) => boolean) | undefined> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

export function isComparison(operator: string): operator is ComparisonOperator {
  return COMPARISONS[operator] !== undefined;
}

/** Nothing for a division by zero, which throws. `type` is that of the left operand. */
export function folded(
  operator: ArithmeticOperator | ComparisonOperator,
  left: Constant,
  right: Constant,
  type: Type,
): Constant | undefined {
  if (isComparison(operator)) return COMPARISONS[operator]?.(left, right);
  if (type === FLOAT || type === DOUBLE) {
    const [a, b] = [Number(left), Number(right)];
    const results: Record<string, number> = { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '%': a % b };
    return converted(results[operator], type);
  }
  const result = integerResult(operator, BigInt(left), BigInt(right), type === LONG ? 64 : 32);
  return result === undefined ? undefined : type === BOOLEAN ? result !== 0n : converted(result, type);
}
