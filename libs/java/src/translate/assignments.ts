import { erasure, INT, primitiveOf, type Type } from '../model/types';
import type { Expression, ExpressionOf, Placed } from '../syntax/ast';
import { cast, convert, toPrimitive } from './conversions';
import { lift, once } from './lifting';
import { variableOf } from './names';
import { binary } from './operators';
import type { Scope } from './scope';
import type { Value } from './value';
import type { Variable } from './variables';

function store(scope: Scope, node: Placed, variable: Variable, parts: Value[], given: Value): Value {
  const { program } = scope;
  let value = convert(scope, given, variable.type);
  if (variable.isVital && scope.mayBeUnknown(value)) {
    const args = [
      value.code,
      program.steeringAt(scope, node, value),
      `() => ${variable.read(parts).code}`,
      '"The assignment was skipped."',
    ];
    value = { code: `${program.outside}.orElse(${args.join(', ')})`, type: value.type, from: [] };
  }
  scope.pass(value, variable.slots);
  return { code: variable.write(parts, value), type: variable.type, from: value.from, isLoose: true };
}

/** Runs `build` on the parts of a variable once they are known. If one is not, `value` is still evaluated. */
function withParts(
  scope: Scope,
  variable: Variable,
  value: Value,
  build: (parts: Value[], value: Value) => Value,
): Value {
  const { parts } = variable;
  if (variable.takesUnknownParts || !parts.some((it) => scope.mayBeUnknown(it))) return build(parts, value);
  const uses = `${parts.length > 1 ? 'wv' : 'v'}-`;
  return lift(scope, uses, [...parts, value], (it) =>
    build(it.slice(0, -1), { ...value, ...it[parts.length], isLoose: false, from: value.from }),
  );
}

export function assign(scope: Scope, target: Expression, valueOf: (expected: Type) => Value): Value {
  const variable = variableOf(scope, target);
  return withParts(scope, variable, valueOf(variable.type), (parts, value) => {
    const rereads = variable.isVital && scope.mayBeUnknown(value);
    return rereads
      ? once(scope, parts, (it) => store(scope, target, variable, it, value))
      : store(scope, target, variable, parts, value);
  });
}

function update(
  scope: Scope,
  target: Expression,
  operator: string,
  operand: Value,
  givesOld: boolean,
): Value {
  const variable = variableOf(scope, target);
  return withParts(scope, variable, operand, (given, right) =>
    once(scope, given, (parts) => {
      const old = variable.read(parts);
      const result = binary(scope, operator, old, right);
      const primitive = primitiveOf(variable.type);
      const narrowed =
        primitive && erasure(result.type).kind !== 'class'
          ? toPrimitive(scope, result, primitive)
          : cast(scope, result, variable.type);
      const stored = store(scope, target, variable, parts, narrowed);
      return givesOld ? { ...old, code: `[${old.code}, ${stored.code}][0]`, isLoose: false } : stored;
    }),
  );
}

export function translateAssignment(
  scope: Scope,
  { target, operator, value }: ExpressionOf<'assign'>,
): Value {
  if (operator === '') return assign(scope, target, (expected) => scope.translate(value, expected));
  return update(scope, target, operator, scope.translate(value), false);
}

/** `isUsed` is false where the value is thrown away. */
export function translateStep(
  scope: Scope,
  { operand, operator, isPrefix }: ExpressionOf<'step'>,
  isUsed = true,
): Value {
  return update(
    scope,
    operand,
    operator,
    { code: '1', type: INT, from: [], isConstant: true },
    isUsed && !isPrefix,
  );
}
