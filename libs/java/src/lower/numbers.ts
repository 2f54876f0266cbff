// A boolean is a boolean, a long is a bigint, and each other primitive is a number.
import {
  BOOLEAN,
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  LONG,
  type PrimitiveType,
  type Type,
  widens,
} from '../model/types';
import type { ExprOf } from '../tree/tree';
import { binary, builtIn, call, id, type Js, literal, unary } from './js';
import type { JsModule } from './module';

const ZERO = literal(0);

/** Brings an exact result back into the range of its type. */
function wrapped(value: Js, type: Type): Js {
  if (type === INT) return binary(value, '|', ZERO);
  if (type === LONG) return builtIn('BigInt', 'asIntN', literal(64), value);
  return type === FLOAT ? builtIn('Math', 'fround', value) : value;
}

export function convertNumber(module: JsModule, value: Js, from: PrimitiveType, to: PrimitiveType): Js {
  const isFloating = from === FLOAT || from === DOUBLE;
  if (to === LONG) return isFloating ? module.support('toLong', value) : call(id('BigInt'), value);
  if (from === LONG) {
    if (to === FLOAT) return module.support('longToFloat', value);
    if (to === DOUBLE) return call(id('Number'), value);
    return convertNumber(
      module,
      call(id('Number'), builtIn('BigInt', 'asIntN', literal(32), value)),
      INT,
      to,
    );
  }
  if (to === FLOAT) return wrapped(value, to);
  if (widens(from, to)) return value;
  if (isFloating) return convertNumber(module, module.support('toInt', value), INT, to);
  if (to === CHAR) return binary(value, '&', literal(0xffff));
  const bits = literal(to === BYTE ? 24 : 16);
  return binary(binary(value, '<<', bits), '>>', bits);
}

export function lowerUnary({ operator, type }: ExprOf<'unary'>, operand: Js): Js {
  return operator === '-' ? wrapped(unary(operator, operand), type) : unary(operator, operand);
}

export function lowerBinary(
  module: JsModule,
  { operator, left: { type }, right }: ExprOf<'binary'>,
  a: Js,
  b: Js,
): Js {
  switch (operator) {
    case '==':
    case '!=':
      return binary(a, `${operator}=`, b);
    case '<':
    case '>':
    case '<=':
    case '>=':
      return binary(a, operator, b);
    case '&':
    case '|':
    case '^':
      return type === BOOLEAN ? binary(binary(a, operator, b), '!==', ZERO) : binary(a, operator, b);
    case '<<':
    case '>>':
    case '>>>': {
      if (type === INT)
        return operator === '>>>' ? wrapped(binary(a, operator, b), type) : binary(a, operator, b);
      const shifted = operator === '>>>' ? builtIn('BigInt', 'asUintN', literal(64), a) : a;
      return wrapped(
        binary(shifted, operator === '<<' ? '<<' : '>>', call(id('BigInt'), binary(b, '&', literal(63)))),
        type,
      );
    }
    case '/':
    case '%': {
      const mayBeZero = (type === INT || type === LONG) && (right.kind !== 'constant' || !right.value);
      return wrapped(binary(a, operator, mayBeZero ? module.operation('divisor', b) : b), type);
    }
    default:
      return operator === '*' && type === INT
        ? builtIn('Math', 'imul', a, b)
        : wrapped(binary(a, operator, b), type);
  }
}

/** JavaScript's own conversion is right for the other types. */
export function textOfPrimitive(module: JsModule, value: Js, type: Type): Js | undefined {
  if (type === CHAR) return builtIn('String', 'fromCharCode', value);
  return type === FLOAT || type === DOUBLE
    ? module.support(type === FLOAT ? 'floatText' : 'doubleText', value)
    : undefined;
}
