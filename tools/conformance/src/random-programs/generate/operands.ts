// Small expressions that operators, statements and calls are made of.
import { type Code, java } from './code';
import { boxed, OBJECT, STRING } from './jdk';
import { arrayType, referenceType, reifiableType, subtypeOf } from './pick-types';
import { exact, type Local, newLocal, risks, type Scope } from './scope';
import { BYTE, CHAR, INT, same, type Type } from './types';

export const operand = (scope: Scope, type: Type): Code =>
  exact(scope, scope.dice.percent(12) ? boxed(type) : type);

/** It is no poly expression, so overloads see its type. */
export const standalone = (scope: Scope, type: Type): Code =>
  scope.dice.percent(60) ? exact({ ...scope, depth: 0 }, type) : java`((${type}) ${exact(scope, type)})`;

/** Arrays and lists start with two elements or more. */
export function index(scope: Scope): Code {
  const { dice } = scope;
  if (risks(scope, 4)) return dice.pick(['-1', '2', '3', '7']);
  return dice.percent(50) ? dice.pick('01') : java`${operand(scope, dice.pick([INT, INT, CHAR, BYTE]))} & 1`;
}

/** An `instanceof` and the variable that it binds. */
export function pattern(scope: Scope): [test: Code, bound: Local] {
  const tested = scope.dice.percent(15) ? arrayType(scope) : reifiableType(scope);
  const type = same(tested, OBJECT) ? STRING : tested;
  const bound = newLocal(scope, type);
  const actual = scope.dice.percent(65) ? subtypeOf(scope, type) : referenceType(scope);
  return [java`((Object) ${exact(scope, actual)} instanceof ${type} ${bound.name})`, bound];
}
