import { type Code, java, type Typed } from './code';
import { assignable } from './conversions';
import { STRING, unboxed } from './jdk';
import { assignableField } from './members';
import { index, operand } from './operands';
import { attempt, exact, pickIfAny, risks, type Scope } from './scope';
import {
  arrayOf,
  BOOLEAN,
  BYTE,
  CHAR,
  INTEGRAL,
  isOpaque,
  isPrimitive,
  isReifiable,
  NUMERIC,
  PRIMITIVES,
  same,
  SHORT,
  type Type,
} from './types';

/** An element of an array, which is mostly one that a variable holds. */
export function element(scope: Scope, type?: Type): Typed | undefined {
  const arrays = scope.locals
    .map((it) => it.type)
    .filter((it) => it.kind === 'array')
    .flatMap((it) => [it, it.args[0]]);
  const held = pickIfAny(
    scope,
    arrays.filter((it) => it.kind === 'array' && (!type || same(it.args[0], type))),
  );
  const canBeMade = type && isReifiable(type) && !isOpaque(type) && scope.dice.percent(30);
  const array = held ?? (canBeMade ? arrayOf(type) : undefined);
  return array && { code: java`${exact(scope, array)}[${index(scope)}]`, type: array.args[0] };
}

export function place(scope: Scope, type?: Type): Typed | undefined {
  const local = pickIfAny(
    scope,
    scope.locals.filter((it) => it.isMutable && (!type || same(it.type, type))),
  );
  return attempt(
    scope,
    [3, () => local && { code: local.name, type: local.type }],
    [2, () => assignableField(scope, type)],
    [2, () => element(scope, type)],
  );
}

/** Changes a variable. It has no parentheses, so that it can be a statement. */
export function change(scope: Scope, { code, type }: Typed): Code {
  const { dice } = scope;
  const plain = unboxed(type);
  const isNumeric = NUMERIC.includes(plain);
  const compound = (): Code => {
    if (same(type, STRING)) return java`${code} += ${operand(scope, dice.pick(PRIMITIVES))}`;
    if (plain === BOOLEAN) return java`${code} ${dice.pick('&|^')}= ${operand(scope, BOOLEAN)}`;
    const right = isPrimitive(type) && dice.percent(60) ? dice.pick(NUMERIC) : plain;
    const isIntegral = INTEGRAL.includes(plain) && INTEGRAL.includes(right);
    const operator = dice.pick([...'+-*/%', ...(isIntegral ? ['&', '|', '^', '<<', '>>', '>>>'] : [])]);
    const isGuarded = isIntegral && '/%'.includes(operator) && !risks(scope, 15);
    return java`${code} ${operator}= ${operand(scope, right)}${isGuarded ? ' | 1' : ''}`;
  };
  const step = dice.pick(['++', '--']);
  const isSmallBox = !isPrimitive(type) && [BYTE, SHORT, CHAR].includes(plain);
  const hasCompound = same(type, STRING) || (isPrimitive(plain) && !isSmallBox);
  return dice.oneOf(
    [2, () => java`${code} = ${assignable(scope, type)}`],
    [hasCompound ? 4 : 0, compound],
    [isNumeric ? 3 : 0, () => (dice.percent(50) ? java`${code}${step}` : java`${step}${code}`)],
  );
}

export function assignment(scope: Scope, type?: Type): Code | undefined {
  const target = place(scope, type);
  return target && change(scope, target);
}
