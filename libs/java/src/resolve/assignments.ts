import { INT, primitiveOf, type Type } from '../model/types';
import type { Expression, ExpressionOf } from '../syntax/ast';
import type { Expr, Site, Variable } from '../tree/tree';
import { constant } from './constants';
import { box, convert, toPrimitive } from './conversions';
import { Unresolvable } from './faults';
import { keeping } from './instances';
import { after, resolveName } from './names';
import { binary } from './operators';
import type { Scope } from './scope';

/** Runs `build` on the variable that the syntax names. */
function withVariable(
  scope: Scope,
  node: Expression,
  build: (variable: Variable) => Expr,
  ifMissing: (target: Expr) => Expr,
): Expr {
  const enter = (target: Expr): Expr => {
    if (
      target.kind === 'local' ||
      target.kind === 'field' ||
      target.kind === 'element' ||
      target.kind === 'undeclared'
    )
      return build(target);
    // A static field that is named by an instance.
    if (target.kind === 'let' && !target.local) return after(target.value, enter(target.body));
    if (target.kind === 'missing') return ifMissing(target);
    throw new Unresolvable(
      target.kind === 'length' ? "An array's length cannot be assigned" : 'A variable is needed here',
    );
  };
  if (node.kind !== 'name' && node.kind !== 'field' && node.kind !== 'index')
    throw new Unresolvable('A variable is needed here');
  return enter(resolveName(scope, node));
}

export function store(scope: Scope, site: Site, target: Variable, value: Expr): Expr {
  // What no class declares has no type to convert to. javac boxes for a generic field as if that had none either.
  const { type, erasedType } = target;
  const converted =
    target.kind === 'undeclared' ? box(scope, value) : convert(scope, value, erasedType ?? type);
  return { kind: 'assign', target, value: converted, site, type, erasedType };
}

export function assign(scope: Scope, node: Expression, valueOf: (expected?: Type) => Expr): Expr {
  return withVariable(
    scope,
    node,
    (target) =>
      store(
        scope,
        scope.siteOf(node),
        target,
        valueOf(target.kind === 'undeclared' ? undefined : target.type),
      ),
    (target) => after(target, valueOf()),
  );
}

/** The same variable, whose parts are evaluated once though it is both read and written. */
function stable(variable: Variable, build: (variable: Variable) => Expr): Expr {
  const isPlain = ({ kind }: Expr): boolean => kind === 'local' || kind === 'this' || kind === 'constant';
  if (variable.kind === 'element' && !(isPlain(variable.array) && isPlain(variable.index)))
    return keeping(variable.array, (array) =>
      keeping(variable.index, (index) => build({ ...variable, array, index })),
    );
  if ('target' in variable && variable.target && !isPlain(variable.target))
    return keeping(variable.target, (target) => build({ ...variable, target }));
  return build(variable);
}

function update(scope: Scope, node: Expression, operator: string, operand: Expr, givesOld: boolean): Expr {
  const site = scope.siteOf(node);
  const change = (target: Variable, old: Expr): Expr => {
    const result = binary(scope, site, operator, old, operand);
    const primitive = primitiveOf(target.type);
    return store(scope, site, target, primitive ? toPrimitive(scope, result, primitive) : result);
  };
  return withVariable(
    scope,
    node,
    (variable) =>
      stable(variable, (it) => {
        if (!givesOld) return change(it, it);
        return keeping(convert(scope, it, it.type), (old) => after(change(it, old), old));
      }),
    (target) => after(operand, target),
  );
}

export function resolveAssignment(scope: Scope, { target, operator, value }: ExpressionOf<'assign'>): Expr {
  if (operator === '') return assign(scope, target, (expected) => scope.resolve(value, expected));
  return update(scope, target, operator, scope.resolve(value), false);
}

export function resolveStep(scope: Scope, { operand, operator, isPrefix }: ExpressionOf<'step'>): Expr {
  return update(scope, operand, operator, constant(1, INT), !isPrefix);
}

/** An expression whose value is not used. */
export function resolveEffect(scope: Scope, node: Expression): Expr {
  return scope.resolve(node.kind === 'step' ? { ...node, isPrefix: true } : node);
}
