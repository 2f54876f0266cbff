// Expressions by their type. Each is a primary or in parentheses, so it can stand anywhere.
import { assignment, element } from './assignments';
import { type Code, expression, java } from './code';
import { created } from './creation';
import { boxed, BOXES, OBJECT, STRING, unboxed } from './jdk';
import { fieldRead, memberUse } from './members';
import { operand, pattern, standalone } from './operands';
import { constant, hasOperators, operation } from './operators';
import { arrayType, referenceType, reifiableType, subtypeOf } from './pick-types';
import { recipe } from './recipes';
import { attempt, deeper, exact, pickIfAny, risks, type Scope, withLocals } from './scope';
import { switchExpression } from './switches';
import { BOOLEAN, isOpaque, isPrimitive, isReifiable, isWildcard, NUMERIC, same, type Type } from './types';

export function writeExact(scope: Scope, type: Type): Code {
  const isCompound = scope.depth > 0 && scope.dice.percent(85);
  return expression(type, (isCompound ? compound(deeper(scope), type) : undefined) ?? leaf(scope, type));
}

function leaf(scope: Scope, type: Type): Code {
  const found = attempt<Code | null>(
    scope,
    [
      6,
      () =>
        pickIfAny(
          scope,
          scope.locals.filter((it) => same(it.type, type)),
        )?.name,
    ],
    [3, () => fieldRead(scope, type)],
    [type.kind === 'variable' ? 0 : 1, () => null],
  );
  return found ?? created(scope, type);
}

function compound(scope: Scope, type: Type): Code | undefined {
  const { dice, world } = scope;
  if (type.args.some(isWildcard)) return undefined;
  const isString = same(type, STRING);
  return attempt(
    scope,
    [hasOperators(type) ? 16 : 0, () => operation(scope, type, (it) => operand(scope, it), risks(scope, 15))],
    [hasOperators(type) ? 1 : 0, () => constant(scope, type)],
    [hasOperators(type) ? 0 : 4, () => created(scope, type)],
    [10, () => memberUse(scope, type)],
    [5, () => recipe(scope, type)],
    [2, () => conditional(scope, type)],
    [
      scope.nesting > 0 && !isOpaque(type) ? 1 : 0,
      () => switchExpression(scope, (inner) => exact(inner, type)),
    ],
    [4, () => parenthesised(assignment(scope, type))],
    [2, () => element(scope, type)?.code],
    [2, () => cast(scope, type)],
    [isOpaque(type) ? 0 : 2, () => java`log.Log.seen("#${world.next()}", ${exact(scope, type)})`],
    [type === BOOLEAN ? 6 : 0, () => referenceTest(scope)],
    [
      isString ? 3 : 0,
      () => java`log.Log.cut(${exact(scope, STRING)} + ${exact(scope, referenceType(scope))})`,
    ],
    [isString ? 3 : 0, () => pickIfAny(scope, world.overloads)?.(scope)],
    [
      isString ? 1 : 0,
      () => java`log.Log.name(${exact(scope, dice.pick([arrayType, referenceType])(scope))})`,
    ],
  );
}

const parenthesised = (code?: Code): Code | undefined => code && java`(${code})`;

function conditional(scope: Scope, type: Type): Code {
  if (scope.dice.percent(20)) {
    const [test, bound] = pattern(scope);
    return java`(${test} ? ${exact(withLocals(scope, bound), type)} : ${exact(scope, type)})`;
  }
  const other = scope.dice.percent(15)
    ? java`(${boxed(type)}) ${exact(scope, boxed(type))}`
    : exact(scope, type);
  const [yes, no] = scope.dice.shuffled([exact(scope, type), other]);
  return java`(${operand(scope, BOOLEAN)} ? ${yes} : ${no})`;
}

function cast(scope: Scope, type: Type): Code {
  const { dice } = scope;
  if (NUMERIC.includes(type) && dice.percent(70))
    return java`((${type}) ${exact(scope, dice.pick(NUMERIC))})`;
  if (dice.percent(50))
    return java`((${type}) ${exact(scope, isPrimitive(type) ? boxed(type) : subtypeOf(scope, type))})`;
  const actual = isReifiable(type) && risks(scope, 10) ? referenceType(scope) : type;
  return java`((${type}) (Object) ${exact(scope, actual)})`;
}

function referenceTest(scope: Scope): Code {
  const { dice } = scope;
  const equality = dice.pick(['==', '!=']);
  const identity = (): Code => {
    const other = referenceType(scope);
    const type = other.of?.file && other.of.kind !== 'interface' ? other : dice.pick(BOXES);
    const side = (): Code => java`(${type}) ${exact(scope, unboxed(type))}`;
    return java`(${side()} ${equality} ${dice.percent(50) ? side() : standalone(scope, type)})`;
  };
  const bind = (): Code => {
    const [test, bound] = pattern(scope);
    const rest = exact(withLocals(scope, bound), BOOLEAN);
    return dice.percent(60) ? java`(${test} && ${rest})` : java`(!${test} || ${rest})`;
  };
  return dice.oneOf(
    [2, identity],
    [2, bind],
    [1, () => java`(${exact(scope, referenceType(scope))} ${equality} null)`],
    [1, () => java`(${constant(scope, STRING, 1)} ${equality} ${constant(scope, STRING, 1)})`],
    [1, () => java`(${exact(scope, OBJECT)} instanceof ${reifiableType(scope)})`],
  );
}
