// Expressions that javac converts to the type of their target.
import { type Code, expression, java } from './code';
import { unboxed } from './jdk';
import { lambda } from './lambdas';
import { operand } from './operands';
import { constant } from './operators';
import { narrowerPrimitive, subtypeOf } from './pick-types';
import { recipe } from './recipes';
import { deeper, exact, risks, type Scope } from './scope';
import { BYTE, CHAR, INT, isPrimitive, SHORT, type Type } from './types';

/** It can be passed for this type, by whatever conversion. */
export function argument(scope: Scope, type: Type): Code {
  const { dice } = scope;
  if (isPrimitive(type)) return operand(scope, dice.percent(70) ? type : narrowerPrimitive(scope, type));
  if (risks(scope, 2)) return 'null';
  if (type.of?.isFunctional && dice.percent(70)) return expression(type, lambda(scope, type, assignable));
  const inferred = dice.percent(15) ? recipe(deeper(scope), type, 'inferred') : undefined;
  if (inferred) return expression(type, inferred);
  const narrower = dice.percent(60) ? subtypeOf(scope, type) : type;
  return exact(scope, dice.percent(60) ? unboxed(narrower) : narrower);
}

/** It can be assigned to this type, so it may also be a constant that is narrowed. */
export function assignable(scope: Scope, type: Type): Code {
  const isNarrow = [BYTE, SHORT, CHAR].includes(unboxed(type));
  if (isNarrow && scope.dice.percent(25)) return java`(${constant(scope, INT)} & 127)`;
  return argument(scope, type);
}
