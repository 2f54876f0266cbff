import { resolveType } from '../model/type-scope';
import { BOOLEAN, erasure, isString, isUnknownType, keyOfType, type Type, viewAs } from '../model/types';
import type { Expression, ExpressionOf } from '../syntax/ast';
import type { Expr } from '../tree/tree';
import { resolveAssignment, resolveStep } from './assignments';
import { resolveCall } from './calls';
import { literalOf } from './constants';
import { cast, convert, toPrimitive } from './conversions';
import { createArray, resolveArrayInitialiser, resolveNew } from './creation';
import { DEPTH_LIMIT, nested, Unresolvable, unresolved } from './faults';
import { instanceOf, thisOf } from './instances';
import { resolveFunction } from './lambdas';
import { missingIfUnknown, missingValue } from './missing';
import { meaningOf, resolveName } from './names';
import {
  binary,
  bindingsOf,
  concatenate,
  isCaptured,
  primitiveResultOf,
  promoted,
  resultTypeOf,
  unary,
} from './operators';
import type { Scope } from './scope';
import { answerFor } from './settings';
import { resolveSwitchValue } from './switches';

export function resolveExpression(scope: Scope, node: Expression, expected?: Type): Expr {
  return nested(
    scope.resolver,
    () => scope.siteOf(node),
    () => answerFor(scope, node)?.() ?? resolveKind(scope, node, expected),
    (fault) => unresolved(scope.siteOf(node), fault),
  );
}

function resolveKind(scope: Scope, node: Expression, expected: Type | undefined): Expr {
  switch (node.kind) {
    case 'literal':
      return literalOf(node, scope.table.string);
    case 'name':
    case 'field':
    case 'index':
      return resolveName(scope, node);
    case 'this':
    case 'super':
      return resolveThis(scope, node);
    case 'call':
      return resolveCall(scope, node, expected);
    case 'new':
      return resolveNew(scope, node, expected);
    case 'newArray': {
      const type = resolveType(node.type, scope);
      if (node.initialiser) return scope.resolve(node.initialiser, type);
      return createArray(
        scope,
        type,
        node.sizes.map((it) => scope.resolve(it)),
      );
    }
    case 'arrayInitialiser':
      return resolveArrayInitialiser(scope, scope.siteOf(node), node.elements, expected);
    case 'unary':
      return unary(scope, scope.siteOf(node), node.operator, scope.resolve(node.operand));
    case 'step':
      return resolveStep(scope, node);
    case 'binary':
      return resolveBinary(scope, node);
    case 'assign':
      return resolveAssignment(scope, node);
    case 'conditional':
      return resolveConditional(scope, node, expected);
    case 'cast': {
      const type = resolveType(node.type, scope);
      return cast(
        scope,
        scope.siteOf(node),
        scope.resolve(node.operand, isFunction(node.operand) ? type : undefined),
        type,
      );
    }
    case 'instanceof': {
      const operand = scope.resolve(node.operand);
      const target = resolveType(node.type, scope);
      if (operand.type.kind === 'primitive' || target.kind === 'primitive')
        throw new Unresolvable('instanceof needs objects');
      const binding = node.binding && { name: node.binding.name, type: target, isTemporary: true };
      const [site, member] = [scope.siteOf(node), missingIfUnknown(target)];
      return { kind: 'instanceof', operand, target: erasure(target), binding, site, member, type: BOOLEAN };
    }
    case 'lambda':
    case 'reference':
      return resolveFunction(scope, node, expected);
    case 'classLiteral': {
      const of = resolveType(node.type, scope);
      const type: Type = {
        kind: 'class',
        class: scope.table.jdk('java.lang.Class'),
        args: [scope.table.boxed(of)],
      };
      const member = missingIfUnknown(of);
      return member ? missingValue(scope.siteOf(node), member, [], type) : { kind: 'classLiteral', of, type };
    }
    case 'switchValue':
      return resolveSwitchValue(scope, node, expected);
  }
}

function isFunction(node: Expression): boolean {
  if (node.kind === 'conditional') return isFunction(node.whenTrue) || isFunction(node.whenFalse);
  return node.kind === 'lambda' || node.kind === 'reference';
}

function resolveThis(scope: Scope, { kind, qualifier }: ExpressionOf<'this' | 'super'>): Expr {
  const named = qualifier && meaningOf(scope, qualifier);
  if (named && !('class' in named)) throw new Unresolvable(`A class must stand before .${kind}`);
  if (kind === 'super' && named?.class.isInterface) {
    const self = thisOf(scope.frame.owner);
    return { ...self, type: viewAs(self.type, named.class) ?? named.class.rawType };
  }
  const owner = named?.class ?? scope.frame.owner;
  const self = instanceOf(scope, owner);
  return kind === 'this' ? self : { ...self, type: owner.supertypes[0] };
}

const LONG_CHAIN = 64;

function isLogical(operator: string): boolean {
  return operator === '&&' || operator === '||';
}

/** `a || b || c || d` as `(a || b) || (c || d)`, which means the same and is not as deep. */
function regrouped(whole: ExpressionOf<'binary'>, operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const half = operands.length >> 1;
  const [left, right] = [operands.slice(0, half), operands.slice(half)].map((it) => regrouped(whole, it));
  return { ...whole, left, right, start: left.start, end: right.end };
}

/** A long chain of `+` leans to the left, and is taken in one go. */
function resolveBinary(scope: Scope, node: ExpressionOf<'binary'>): Expr {
  const chain = [node];
  // A chain of `&&` or of `||` is taken by itself.
  const goesOn = ({ operator }: ExpressionOf<'binary'>): boolean =>
    operator === node.operator || (!isLogical(operator) && !isLogical(node.operator));
  for (let { left } = node; left.kind === 'binary' && goesOn(left); { left } = left) chain.push(left);
  chain.reverse();
  if (chain.length > LONG_CHAIN && isLogical(node.operator))
    return scope.resolve(regrouped(node, [chain[0].left, ...chain.map((it) => it.right)]));
  let parts = [scope.resolve(chain[0].left)];
  let depth = scope.resolver.depth;
  const joined = (): Expr => (parts.length > 1 ? concatenate(scope, scope.siteOf(node), parts) : parts[0]);
  for (const link of chain) {
    const { operator } = link;
    const known = isLogical(operator) ? bindingsOf(parts[0], operator === '&&') : [];
    const right = (known.length > 0 ? scope.with(known) : scope).resolve(link.right);
    if (operator === '+' && (parts.length > 1 || isString(parts[0].type) || isString(right.type)))
      parts.push(right);
    else parts = [binary(scope, scope.siteOf(link), operator, joined(), right)];
    if (parts.length === 1 && parts[0].kind !== 'constant' && ++depth > DEPTH_LIMIT) throw new RangeError();
  }
  return joined();
}

function resolveConditional(
  scope: Scope,
  node: ExpressionOf<'conditional'>,
  expected: Type | undefined,
): Expr {
  const test = toPrimitive(scope, scope.resolve(node.test), BOOLEAN);
  // What a number is converted to comes after the operands have met.
  const hint = expected?.kind === 'primitive' ? undefined : expected;
  const results = [node.whenTrue, node.whenFalse].map((it, i) =>
    scope.with(bindingsOf(test, i === 0)).resolve(it, hint),
  );
  // What a generic method or a wildcard gives counts as any object here, even if it turns out to be a box.
  const isGeneric = results.some(
    (it) =>
      isCaptured(it) ||
      (it.kind === 'call' && it.method.typeVariables.some((one) => one === it.method.resultType)),
  );
  const primitive = isGeneric && expected ? undefined : primitiveResultOf(results);
  const takesExpected = !primitive && expected !== undefined && !isUnknownType(expected);
  const own = resultTypeOf(scope, results, !takesExpected);
  const type = takesExpected && expected.kind === 'primitive' ? expected : own;
  const [whenTrue, whenFalse] = results.map((it) =>
    convert(
      scope,
      type.kind === 'primitive' ? it : promoted(scope.siteOf(node), it, results),
      type,
      takesExpected ? expected : type,
    ),
  );
  if (test.kind === 'constant' && whenTrue.kind === 'constant' && whenFalse.kind === 'constant')
    return test.value ? whenTrue : whenFalse;
  const site = scope.siteOf(node.test);
  if (!expected && isFunction(node))
    return {
      kind: 'conditional',
      test,
      whenTrue,
      whenFalse,
      site,
      type: scope.table.object,
      isUnsettled: true,
    };
  const isUnsettled =
    (!primitive || isGeneric) &&
    !expected &&
    results.some((it) => it.isUnsettled || it.erasedType || isUnknownType(it.type));
  const erasedType = takesExpected && keyOfType(expected) !== keyOfType(type) ? expected : undefined;
  return { kind: 'conditional', test, whenTrue, whenFalse, site, type, isUnsettled, erasedType };
}
