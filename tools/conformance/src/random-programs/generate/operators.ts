import { type Code, expression, java } from './code';
import { STRING } from './jdk';
import { literal } from './literals';
import { pickIfAny, type Scope, visibleClasses } from './scope';
import { BOOLEAN, DOUBLE, FLOAT, INT, INTEGRAL, LONG, NUMERIC, PRIMITIVES, same, type Type } from './types';

/** Gives an expression of a primitive type or String. A box will do for a primitive. */
type Operands = (type: Type) => Code;

export const hasOperators = (type: Type): boolean => PRIMITIVES.includes(type) || same(type, STRING);

/** An expression of exactly this type, with an operator on top. Unless it `mayThrow`, no divisor is zero. */
export function operation(scope: Scope, type: Type, operand: Operands, mayThrow = false): Code {
  const { dice } = scope;
  if (type === BOOLEAN) return condition(scope, operand);
  if (same(type, STRING)) {
    // One String at most, so that none doubles in a loop.
    const others = dice.several(1, 2, () => java` + ${operand(dice.pick(PRIMITIVES))}`);
    if (dice.percent(60)) return java`(${operand(STRING)}${others})`;
    return java`(${operand(dice.pick(NUMERIC))} + ${operand(dice.pick(NUMERIC))} + ${operand(STRING)}${others})`;
  }
  const cast = (): Code => java`((${type}) +${operand(dice.pick(NUMERIC))})`;
  if (![INT, LONG, FLOAT, DOUBLE].includes(type)) return cast();

  const isIntegral = INTEGRAL.includes(type);
  const noWider = (): Type => dice.pick(NUMERIC.slice(0, NUMERIC.indexOf(type) + 1));
  const widest = (): Type => (type === INT && dice.percent(30) ? noWider() : type);
  const binary = (): Code => {
    const [left, right] = dice.shuffled([widest(), noWider()]).map(operand);
    const operator = dice.pick(isIntegral ? '++--**/%&|^' : '+-*/%');
    const isGuarded = isIntegral && '/%'.includes(operator) && !mayThrow;
    return java`(${left} ${operator} ${isGuarded ? java`(${right} | 1)` : right})`;
  };
  // javac does not fold `>>>` on two longs, so whether that is a constant differs from the JLS.
  const shifts = type === INT ? ['<<', '>>', '>>>'] : ['<<', '>>'];
  const chain = (): Code => {
    const operators = isIntegral ? ['+', '-', '*', '&', '|', '^', ...shifts] : '+-*/';
    return java`(${operand(type)}${dice.several(2, 3, () => java` ${dice.pick(operators)} ${operand(noWider())}`)})`;
  };
  const shift = (): Code => {
    const count = dice.pick(INTEGRAL);
    return java`(${operand(widest())} ${dice.pick(count === LONG ? shifts : [...shifts, '>>>'])} ${operand(count)})`;
  };
  const unary = (): Code =>
    java`(${dice.pick(isIntegral ? ['-', '+', '~', '- -'] : ['-', '+'])}${operand(widest())})`;
  return dice.oneOf([6, binary], [1, chain], [isIntegral ? 2 : 0, shift], [1, unary], [2, cast]);
}

function condition({ dice }: Scope, operand: Operands): Code {
  const logical = (): Code =>
    java` ${dice.pick(['&&', '||', '&&', '||', '&', '|', '^'])} ${operand(BOOLEAN)}`;
  const number = (): Code => operand(dice.pick([...NUMERIC, INT, INT]));
  // The unary operators keep two boxes from being compared as references.
  return dice.oneOf(
    [5, () => java`(${number()} ${dice.pick(['<', '<=', '>', '>='])} ${number()})`],
    [2, () => java`(${number()} ${dice.pick(['==', '!='])} +${number()})`],
    [3, () => java`(${operand(BOOLEAN)}${dice.several(1, 2, logical)})`],
    [1, () => java`(!${operand(BOOLEAN)} ${dice.pick(['==', '!='])} ${operand(BOOLEAN)})`],
    [1, () => java`(!${operand(BOOLEAN)})`],
  );
}

/** Operators over what `leaf` gives. It has no effects and cannot throw. */
export function formula(scope: Scope, type: Type, depth: number, leaf: Operands): Code {
  const { dice } = scope;
  if (depth <= 0 || dice.percent(25)) return expression(type, leaf(type));
  const operand: Operands = (it) => formula(scope, it, depth - 1, leaf);
  if (dice.percent(12))
    return expression(type, java`(${operand(BOOLEAN)} ? ${operand(type)} : ${operand(type)})`);
  return expression(type, operation(scope, type, operand));
}

/** A constant expression. */
export function constant(scope: Scope, type: Type, depth = 2): Code {
  const fields = visibleClasses(scope)
    .flatMap((it) => it.members)
    .filter((it) => it.isConstant && it.isStatic && it.access === 'public')
    .map(({ owner, name, result }) => ({ name: `${owner.name}.${name}`, type: result }));
  const named = [...fields, ...scope.locals.filter((it) => it.isConstant)];
  return formula(scope, type, depth, (wanted) => {
    const found = pickIfAny(
      scope,
      named.filter((it) => same(it.type, wanted)),
    );
    return found && scope.dice.percent(70) ? found.name : literal(scope.dice, wanted);
  });
}
