// Each use of null gives the message that a JVM would, for code that was compiled with its variables' names.
import { binaryNameOf } from '../model/binary-name';
import { erasure, isObject, isString, nameOfType, type Type } from '../model/types';
import type { Expr, ExprOf } from '../tree/tree';
import type { Context } from './context';
import { call, type Js, literal, logical, type Origin } from './js';

function describeType(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === 'array') return `${describeType(erased.element)}[]`;
  return erased.kind === 'class' && !isObject(erased) && !isString(erased)
    ? binaryNameOf(erased.class)
    : nameOfType(erased);
}

export function describeCall({ method, receiver }: ExprOf<'call'>): string {
  const owner = !receiver || isObject(method.owner.rawType) ? method.owner.rawType : receiver.type;
  return `${describeType(owner)}.${method.name}(${method.parameterTypes.map(describeType).join(', ')})`;
}

const MOST_DEPTH = 5;

function describe(value: Expr, depth = 0): string | undefined {
  const inner = (it: Expr): string => describe(it, depth + 1) ?? '...';
  if (depth === MOST_DEPTH) return undefined;
  switch (value.kind) {
    case 'local':
      return value.local.name || undefined;
    case 'this':
    case 'null':
      return value.kind;
    case 'constant':
      return String(value.value);
    case 'field':
      if (value.field.synthetic === 'captured') return `this.val$${value.field.name}`;
      if (value.field.synthetic) return 'this.this$0';
      return `${value.target ? inner(value.target) : describeType(value.field.owner.rawType)}.${value.field.name}`;
    case 'element':
      return `${inner(value.array)}[${inner(value.index)}]`;
    case 'call':
      return describeCall(value);
    case 'cast':
      return describe(value.operand, depth);
    default:
      return undefined;
  }
}

function isNeverNull(value: Expr): boolean {
  switch (value.kind) {
    case 'local':
      return value.local.given !== undefined;
    case 'field':
      return value.field.synthetic === 'around' || value.field.annotation('NeverNull') !== undefined;
    case 'call':
      return value.method.isConstructor || value.method.annotation('NeverNull') !== undefined;
    case 'cast':
      return isNeverNull(value.operand);
    default:
      return [
        'this',
        'constant',
        'allocate',
        'concat',
        'newArray',
        'array',
        'classLiteral',
        'present',
        'lambda',
        'token',
      ].includes(value.kind);
  }
}

/** How null is met: `absent` throws at once, and the others when the member is used. */
export type NullUse = 'absent' | 'noReceiver' | 'noObject';

/** `action` is as in "Cannot read field". Without it there is no message. */
export function nonNull(
  context: Context,
  node: Expr,
  value: Js,
  use: NullUse,
  action?: () => string,
  origin?: Origin,
): Js {
  if (isNeverNull(node) || (context.isTrusted && action)) return value;
  if (!action) return logical(value, '??', context.module.support(use));
  const subject = describe(node);
  let operand = node;
  while (operand.kind === 'cast') ({ operand } = operand);
  const reason =
    subject === undefined
      ? ''
      : ` because ${operand.kind === 'call' ? 'the return value of ' : ''}"${subject}" is null`;
  return logical(value, '??', call(context.module.supportNamed(use, origin), literal(action() + reason)));
}
