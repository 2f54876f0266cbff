import {
  BOOLEAN,
  BYTE,
  CHAR,
  commonSupertype,
  DOUBLE,
  INT,
  isNumeric,
  isString,
  isUnknownType,
  keyOfType,
  LONG,
  nameOfType,
  primitiveOf,
  type PrimitiveType,
  promote,
  SHORT,
  type Type,
  UNKNOWN,
  VOID,
  widens,
} from '../model/types';
import type { ArithmeticOperator, ComparisonOperator, Expr, Local, MissingMember, Site } from '../tree/tree';
import { walkTree } from '../tree/walk';
import { constant, converted, folded, isComparison, textOfConstant } from './constants';
import { checkcast, libraryCall, toPrimitive } from './conversions';
import { Unresolvable } from './faults';
import { missingValue } from './missing';
import type { Scope } from './scope';

const SHIFTS = new Set(['<<', '>>', '>>>']);

function numericTypeOf({ type }: Expr, operator: string): PrimitiveType {
  const primitive = primitiveOf(type);
  if (!isNumeric(primitive)) throw new Unresolvable(`${operator} does not apply to ${nameOfType(type)}`);
  return primitive;
}

export function not(operand: Expr): Expr {
  return operand.kind === 'constant'
    ? constant(!operand.value, BOOLEAN)
    : { kind: 'unary', operator: '!', operand, type: BOOLEAN };
}

export function unary(scope: Scope, site: Site, operator: string, value: Expr): Expr {
  if (operator === '!') return not(toPrimitive(scope, value, BOOLEAN));
  if (isUnknownType(value.type)) return missingValue(site, undefined, [value]);
  const type = promote(numericTypeOf(value, operator));
  const operand = toPrimitive(scope, value, type);
  if (operator !== '-' && operator !== '~') return operand;
  if (operand.kind !== 'constant') return { kind: 'unary', operator, operand, type };
  const number = type === INT || type === LONG ? BigInt(operand.value) : Number(operand.value);
  return constant(converted(operator === '-' ? -number : ~number, type), type);
}

function primitiveOperation(operator: string, left: Expr, right: Expr): Expr {
  const known = operator as ArithmeticOperator | ComparisonOperator;
  const type = isComparison(operator) ? BOOLEAN : left.type;
  const isConstant = left.kind === 'constant' && right.kind === 'constant';
  const value = isConstant ? folded(known, left.value, right.value, left.type) : undefined;
  return value === undefined ? { kind: 'binary', operator: known, left, right, type } : constant(value, type);
}

export function binary(scope: Scope, site: Site, operator: string, left: Expr, right: Expr): Expr {
  const both = [left, right];
  if (operator === '&&' || operator === '||') {
    const [a, b] = both.map((it) => toPrimitive(scope, it, BOOLEAN));
    if (a.kind === 'constant' && b.kind === 'constant') return a.value === (operator === '||') ? a : b;
    return { kind: 'logical', operator, left: a, right: b, type: BOOLEAN, site };
  }
  if (operator === '+' && both.some((it) => isString(it.type))) return concatenate(scope, site, both);
  if ((operator === '==' || operator === '!=') && both.every((it) => it.type.kind !== 'primitive')) {
    const same = identity(scope, site, left, right);
    return operator === '==' ? same : not(same);
  }
  const known = both.filter((it) => !isUnknownType(it.type));
  if (known.length > 0 && known.every((it) => primitiveOf(it.type) === BOOLEAN)) {
    if (!['&', '|', '^', '==', '!='].includes(operator))
      throw new Unresolvable(`${operator} does not apply to boolean`);
    return primitiveOperation(
      operator,
      toPrimitive(scope, left, BOOLEAN),
      toPrimitive(scope, right, BOOLEAN),
    );
  }
  // Without the type of an operand, it is not even known how to do the sum.
  if (known.length < 2 && !isComparison(operator)) return missingValue(site, undefined, both);
  const types = both.map((it) => (isUnknownType(it.type) ? DOUBLE : numericTypeOf(it, operator)));
  const type = SHIFTS.has(operator) ? promote(types[0]) : promote(...types);
  const needsIntegers = SHIFTS.has(operator) || '&|^'.includes(operator);
  if (needsIntegers && !types.every((it) => widens(it, LONG)))
    throw new Unresolvable(`${operator} does not apply to ${promote(...types).name}`);
  const second = toPrimitive(scope, right, SHIFTS.has(operator) ? INT : type);
  return primitiveOperation(operator, toPrimitive(scope, left, type), second);
}

/** JavaScript's strings have no identity, so for those the translation cannot be exact. */
function identity(scope: Scope, site: Site, left: Expr, right: Expr): Expr {
  if (left.kind === 'constant' && right.kind === 'constant')
    return constant(left.value === right.value, BOOLEAN);
  const text =
    'In Java this asks whether two strings are one object, but here it compares their text. Use equals().';
  const isInexact = isString(left.type) && isString(right.type) && !scope.unit.isLibrary;
  return {
    kind: 'same',
    left,
    right,
    type: BOOLEAN,
    remark: isInexact ? { code: 'string-identity', text, site } : undefined,
  };
}

/** At least one of the first two operands is a string. */
export function concatenate(scope: Scope, site: Site, operands: readonly Expr[]): Expr {
  const { string } = scope.table;
  const parts: Expr[] = [];
  for (const operand of operands) {
    const { type } = operand;
    const last = parts.at(-1);
    if (type === VOID) throw new Unresolvable('A void method gives no value');
    if (operand.kind === 'constant') {
      const before = last?.kind === 'constant' ? (parts.pop(), String(last.value)) : '';
      parts.push(constant(before + textOfConstant(operand), string));
    } else if (isString(type)) parts.push(checkcast(scope, operand));
    else if (type.kind === 'primitive' || type.kind === 'null') parts.push(operand);
    else parts.push(libraryCall(scope.table.jdk('jjlab.Operations'), 'text', site, [operand]));
  }
  return parts.length === 1 && parts[0].kind === 'constant'
    ? parts[0]
    : { kind: 'concat', parts, type: string };
}

/** Whether it is read through `? extends`, so that its type is a subtype of the bound and equal to no other. */
export function isCaptured({ kind, type }: Expr): boolean {
  return kind === 'call' && type.kind === 'class' && type.wildcard === 'extends';
}

/** The type of a conditional or switch expression whose results are all numbers, or all booleans. */
export function primitiveResultOf(results: readonly Expr[]): Type | undefined {
  const primitives = results.map((it) => primitiveOf(it.type));
  if (primitives.includes(undefined)) return undefined;
  const isOneType = results.every((it) => keyOfType(it.type) === keyOfType(results[0].type));
  if (isOneType && !results.some(isCaptured)) return results[0].type;
  if (primitives.every((it) => it === BOOLEAN)) return BOOLEAN;
  if (!primitives.every(isNumeric)) return undefined;
  // Int constants give way to a narrower type that can hold them. To javac, a constant's type is no other's.
  const yields = (it: Expr, i: number, own: number): boolean =>
    it.kind === 'constant'
      ? i === own || (it.type === INT && converted(it.value, primitives[own]) === it.value)
      : primitives[i] === primitives[own] && results[own].kind !== 'constant';
  const narrow = primitives.find(
    (type, own) => type !== INT && widens(type, INT) && results.every((it, i) => yields(it, i, own)),
  );
  return (
    narrow ??
    [BYTE, CHAR, SHORT].find((type) => primitives.every((it) => widens(it, type))) ??
    promote(...primitives)
  );
}

/** A number is promoted to the type of the other results. If not even the name of one is known, neither is the number. */
export function promoted(site: Site, result: Expr, results: readonly Expr[]): Expr {
  const unknown =
    isNumeric(primitiveOf(result.type)) &&
    results.find(({ type }) => type.kind === 'unknown' && type.name === '');
  if (!unknown) return result;
  let member: MissingMember | undefined;
  walkTree([unknown], (it) => void ('member' in it && (member ??= it.member)));
  return missingValue(site, member, [result]);
}

/** The type of a conditional or switch expression with any results. Unless it `promotes`, numbers are boxed one by one. */
export function resultTypeOf({ table }: Scope, results: readonly Expr[], promotes = true): Type {
  const isUnknown = results.length === 0 || results.some((it) => isUnknownType(it.type));
  if (isUnknown) return results.some((it) => it.type === BOOLEAN) ? BOOLEAN : UNKNOWN;
  return (
    (promotes ? primitiveResultOf(results) : undefined) ??
    results.map((it) => table.boxed(it.type)).reduce((a, b) => commonSupertype(a, b, table.object))
  );
}

/** The variables of patterns that are known where the condition has this outcome. */
export function bindingsOf(test: Expr, outcome: boolean): Local[] {
  if (test.kind === 'instanceof') return outcome && test.binding ? [test.binding] : [];
  if (test.kind === 'unary') return bindingsOf(test.operand, !outcome);
  return test.kind === 'logical' && outcome === (test.operator === '&&')
    ? [...bindingsOf(test.left, outcome), ...bindingsOf(test.right, outcome)]
    : [];
}
