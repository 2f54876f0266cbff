import {
  BOOLEAN,
  DOUBLE,
  erasure,
  FLOAT,
  INT,
  isNumeric,
  isString,
  LONG,
  nameOfType,
  primitiveOf,
  type PrimitiveType,
  promote,
  UNKNOWN,
} from '../model/types';
import { callStatic } from './calls';
import { convert, toPrimitive, toText } from './conversions';
import { liftAll, unknownClassesOf, unknownValue } from './lifting';
import type { Scope } from './scope';
import { derived, operand, slotsOf, Untranslatable, type Value } from './value';

const COMPARISONS = new Set(['<', '>', '<=', '>=', '==', '!=']);
const SHIFTS = new Set(['<<', '>>', '>>>']);

function isUnknownTyped({ type }: Value): boolean {
  return erasure(type).kind === 'unknown';
}

export function unary(scope: Scope, operator: string, value: Value): Value {
  if (operator === '!') {
    return liftAll(scope, [toPrimitive(scope, value, BOOLEAN)], ([it]) =>
      derived(`!${operand(it)}`, BOOLEAN, [it], true),
    );
  }
  if (isUnknownTyped(value)) return unknownValue(scope, '', [value]);
  const type = promote(numericTypeOf(value, operator));
  return liftAll(scope, [toPrimitive(scope, value, type)], ([it]) => {
    if (operator === '+') return it;
    const code = `${operator}${operand(it)}`;
    const isExact = operator === '~' || /^[1-9][\d.]*n?$/.test(it.code);
    return isExact ? derived(code, type, [it], true) : wrapped(code, type, [it]);
  });
}

export function binary(scope: Scope, operator: string, left: Value, right: Value): Value {
  if (operator === '&&' || operator === '||') return logical(scope, operator, left, right);
  if (operator === '+' && (isString(left.type) || isString(right.type)))
    return concatenate(scope, [left, right]);
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && left.type.kind !== 'primitive' && right.type.kind !== 'primitive') {
    return identity(scope, operator, left, right);
  }
  const known = [left, right].filter((it) => !isUnknownTyped(it));
  if (known.length > 0 && known.every((it) => primitiveOf(it.type) === BOOLEAN)) {
    const code = ([a, b]: Value[]): string =>
      operator === '&' || operator === '|'
        ? `(${operand(a)} ${operator} ${operand(b)}) !== 0`
        : `${operand(a)} ${operator === '==' ? '===' : '!=='} ${operand(b)}`;
    return liftAll(
      scope,
      [left, right].map((it) => toPrimitive(scope, it, BOOLEAN)),
      (both) => derived(code(both), BOOLEAN, both, true),
    );
  }
  if (known.length < 2 && !COMPARISONS.has(operator)) {
    // Without the type of an operand, it is not even known how to do the sum.
    const [first, second] = isUnknownTyped(left) ? [left, right] : [right, left];
    return { ...unknownValue(scope, '', [first, second]), type: UNKNOWN };
  }
  const types = [left, right].map((it) => (isUnknownTyped(it) ? DOUBLE : numericTypeOf(it, operator)));
  const type = SHIFTS.has(operator) ? promote(types[0]) : promote(...types);
  const operands = [
    toPrimitive(scope, left, type),
    toPrimitive(scope, right, SHIFTS.has(operator) ? INT : type),
  ];
  return liftAll(scope, operands, ([a, b]) => arithmetic(scope, operator, type, a, b));
}

function numericTypeOf({ type }: Value, operator: string): PrimitiveType {
  const primitive = primitiveOf(type);
  if (!isNumeric(primitive)) throw new Untranslatable(`${operator} does not apply to ${nameOfType(type)}`);
  return primitive;
}

/** Brings an exact result back into the range of its type. */
function wrapped(code: string, type: PrimitiveType, inputs: Value[]): Value {
  if (type === INT) return derived(`(${code}) | 0`, type, inputs, true);
  if (type === DOUBLE) return derived(code, type, inputs, true);
  return derived(type === FLOAT ? `Math.fround(${code})` : `BigInt.asIntN(64, ${code})`, type, inputs);
}

function arithmetic(scope: Scope, operator: string, type: PrimitiveType, a: Value, b: Value): Value {
  const both = [a, b];
  const code = `${operand(a)} ${operator.replace(/^[=!]=$/, '$&=')} ${operand(b)}`;
  if (COMPARISONS.has(operator)) return derived(code, BOOLEAN, both, true);
  if (type === LONG && SHIFTS.has(operator)) {
    const shifted = operator === '>>>' ? `BigInt.asUintN(64, ${a.code})` : operand(a);
    return wrapped(`${shifted} ${operator.slice(0, 2)} BigInt(${operand(b)} & 63)`, type, both);
  }
  if (['&', '|', '^', '<<', '>>'].includes(operator)) return derived(code, type, both, true);
  if (operator === '*' && type === INT) return derived(`Math.imul(${a.code}, ${b.code})`, type, both);
  if ('/%'.includes(operator) && (type === INT || type === LONG) && !/^[1-9]\d*n?$/.test(b.code)) {
    const divisor = callStatic(scope, scope.program.operations, 'divisor', [b]);
    return wrapped(`${operand(a)} ${operator} ${divisor.code}`, type, both);
  }
  return wrapped(code, type, both);
}

function logical(scope: Scope, operator: string, left: Value, right: Value): Value {
  const [a, b] = [left, right].map((it) => toPrimitive(scope, it, BOOLEAN));
  if (!scope.mayBeUnknown(a))
    return derived(`${operand(a)} ${operator} ${operand(b)}`, BOOLEAN, [a, b], true);
  return {
    code: `$.logical(${operator === '||'}, ${a.code}, () => ${b.code})`,
    type: BOOLEAN,
    from: slotsOf([a, b]),
  };
}

function identity(scope: Scope, operator: string, left: Value, right: Value): Value {
  // A variable of an unknown class that only ever holds `new` objects or null can be compared as it is.
  const isDoubtful = [left, right].some((it) => scope.mayBeUnknown({ ...it, type: BOOLEAN }));
  if (!isDoubtful)
    return derived(`${operand(left)} ${operator}= ${operand(right)}`, BOOLEAN, [left, right], true);
  const same = { code: `$.same(${left.code}, ${right.code})`, type: BOOLEAN, from: slotsOf([left, right]) };
  return operator === '==' ? same : unary(scope, '!', same);
}

/** At least one of the first two parts is a string. */
export function concatenate(scope: Scope, parts: readonly Value[]): Value {
  const { string, object } = scope.unit.table;
  if (parts.some((it) => scope.mayBeUnknown(it))) {
    const texts = parts.map((it) => (isUnknownTyped(it) ? it : toText(scope, it)));
    const name = scope.program.temporary('');
    const ofObject = toText(scope, convert(scope, { code: name, type: object, from: [] }, object)).code;
    const toString = `(${name}) => typeof ${name} === 'object' ? ${ofObject} : String(${name})`;
    return {
      code: `$.join(${[toString, ...texts.map((it) => it.code)].join(', ')})`,
      type: string,
      from: [...slotsOf(parts), ...unknownClassesOf(parts)],
    };
  }
  const texts = parts.map((it) => toText(scope, it));
  // A String may be null, and then JavaScript would add numbers.
  const lead = texts.slice(0, 2).some((it) => it.code.startsWith('"') && !it.isLoose) ? [] : ['""'];
  return derived([...lead, ...texts.map(operand)].join(' + '), string, texts, true);
}
