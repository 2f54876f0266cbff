import { functionTypeOf, methodsNamed } from '../model/overriding';
import { erasure, isSubtype, type Type, viewAs, VOID } from '../model/types';
import type { ExpressionOf } from '../syntax/ast';
import type { Expr, Local, Site, Stmt } from '../tree/tree';
import { chooseFor } from './arguments';
import { resolveEffect } from './assignments';
import { callNamed } from './calls';
import { checkcast, convert } from './conversions';
import { create, createArray } from './creation';
import { orElse, Unresolvable, unresolved } from './faults';
import { declaredTypeOf, referentOf } from './function-shapes';
import { keeping, readLocal } from './instances';
import { missingIfUnknown, missingPath, missingValue } from './missing';
import type { CallContext, Frame, FunctionSyntax, Scope } from './scope';

/** A lambda or a method reference, as an instance of the functional interface `target`. */
export function resolveFunction(
  scope: Scope,
  node: FunctionSyntax,
  target: Type | undefined,
  context?: CallContext,
): Expr {
  const site = scope.siteOf(node);
  const inference = context?.inference;
  const settled = (type: Type): Type => inference?.apply(type) ?? type;
  const certain = (type: Type): Type => context?.certain(type) ?? type;
  const wanted = target && erasure(target.kind === 'variable' ? settled(target) : target);
  if (wanted?.kind === 'unknown') return missingValue(site, missingIfUnknown(wanted), [], wanted);
  const type = wanted && functionTypeOf(wanted);
  if (!type || wanted?.kind !== 'class') {
    const [member] = wanted?.kind === 'class' ? wanted.class.unknownSupertypes.map(missingIfUnknown) : [];
    if (member) return missingValue(site, member, [], wanted);
    throw new Unresolvable('A lambda or method reference needs a functional interface here');
  }
  const { method, parameterTypes, resultType } = type;

  // Explicit types, and those of the one method that a reference can mean, settle variables that nothing else has.
  const written = node.kind === 'lambda' ? node.parameters.map((it) => declaredTypeOf(scope, it)) : [];
  (node.kind === 'lambda' ? written : impliedTypesOf(scope, node, parameterTypes.length)).forEach((it, i) => {
    if (it && parameterTypes[i] && inference?.isOpen(parameterTypes[i]))
      inference.learn(parameterTypes[i], it);
  });
  for (const it of parameterTypes) inference?.fix(it);

  const frame: Frame = {
    ...scope.frame,
    leave(inner, at, valueOf) {
      if (!valueOf) return [{ kind: 'return', site: at }];
      if (resultType === VOID) return [{ kind: 'evaluate', value: valueOf(undefined), site: at }];
      const value = valueOf(inference ? inference.hint(resultType) : resultType);
      if (value.isUnsettled) inference?.learnIfOpen(resultType, value.type);
      else inference?.learn(resultType, value.type);
      // In a trial the types may be too wide, which must not lose the call around.
      const result = orElse(
        () => convert(inner, value, settled(resultType), certain(resultType)),
        (fault) => unresolved(at, fault),
      );
      return [{ kind: 'return', value: result, site: at }];
    },
  };
  const inner = scope.nested(frame);
  const parameters = parameterTypes.map((it, i): Local => {
    const seen = written[i] ?? settled(it);
    const name = node.kind === 'lambda' ? (node.parameters.at(i)?.name ?? '') : '';
    return inner.declare({
      name,
      type: seen.kind === 'class' && it.kind !== 'variable' ? { ...seen, wildcard: undefined } : seen,
    });
  });
  const casts = parameters.flatMap((local, i): Stmt[] => {
    const given = { ...readLocal(local), erasedType: method.parameterTypes[i] };
    const value = checkcast(inner, given, written[i] ?? certain(parameterTypes[i]));
    return value === given ? [] : [{ kind: 'evaluate', value, site }];
  });
  const lambda = (body: Stmt[]): Expr => {
    const routine = {
      owner: frame.owner,
      source: scope.source,
      parameters,
      resultType: settled(resultType),
      body: [...casts, ...body],
    };
    return {
      kind: 'lambda',
      class: wanted.class,
      method,
      routine,
      isReference: node.kind === 'reference',
      type: settled(wanted),
    };
  };
  if (node.kind === 'reference')
    return referTo(inner, site, node, parameters.map(readLocal), (call) =>
      lambda(frame.leave(inner, site, call)),
    );
  const { body } = node;
  if (body.kind === 'block') return lambda(inner.resolveAll(body.statements));
  const valueOf = (expected: Type | undefined): Expr =>
    resultType === VOID ? resolveEffect(inner, body) : inner.resolve(body, expected);
  return lambda(frame.leave(inner, scope.siteOf(body), valueOf));
}

function impliedTypesOf(scope: Scope, node: ExpressionOf<'reference'>, count: number): Type[] {
  const before = referentOf(scope, node);
  const owner =
    'class' in before ? before.class.rawType : 'value' in before ? erasure(before.value.type) : undefined;
  if (owner?.kind !== 'class') return [];
  const methods = node.name === 'new' ? owner.class.constructors : methodsNamed(owner.class, node.name);
  const isUnbound = (it: (typeof methods)[number]): boolean =>
    'class' in before && !it.isStatic && !it.isConstructor;
  const candidates = methods.filter((it) => it.parameters.length + Number(isUnbound(it)) === count);
  const types = candidates.length === 1 ? candidates[0].parameterTypes : [];
  const known = types.some((it) => it.kind === 'variable' || (it.kind === 'class' && it.args.length > 0))
    ? []
    : types;
  return candidates.some(isUnbound) ? [owner, ...known] : known;
}

type Wrap = (call: (expected: Type | undefined) => Expr) => Expr;

function referTo(
  scope: Scope,
  site: Site,
  node: ExpressionOf<'reference'>,
  values: Expr[],
  wrap: Wrap,
): Expr {
  const { name } = node;
  const before = referentOf(scope, node);
  const args = values.map((value) => ({ value }));
  if ('path' in before)
    return wrap(() => missingValue(site, missingPath(scope, [...before.path, name], '()'), values));
  if ('value' in before) {
    const isSuper = node.target.kind === 'super';
    const bound: Expr = { kind: 'present', operand: checkcast(scope, before.value), type: before.value.type };
    return keeping(bound, (receiver) =>
      wrap((expected) => callNamed(scope, receiver.type, { site, name, args, receiver, expected, isSuper })),
    );
  }
  const type = 'type' in before ? before.type : before.class.rawType;
  if (name === 'new')
    return wrap((expected) =>
      type.kind === 'class'
        ? create(scope, site, { type, args, isDiamond: true, expected })
        : createArray(scope, type, values),
    );
  const statics = type.kind === 'class' ? methodsNamed(type.class, name).filter((it) => it.isStatic) : [];
  if (args.length === 0 || chooseFor(scope, statics, args, {}))
    return wrap((expected) => callNamed(scope, type, { site, name, args, expected }));
  const [first] = values;
  const view = type.kind === 'class' ? viewAs(first.type, type.class) : undefined;
  const receiver = isSubtype(first.type, type) ? first : { ...convert(scope, first, type), type };
  return wrap((expected) =>
    callNamed(scope, view ?? type, {
      site,
      name,
      args: args.slice(1),
      receiver: { ...receiver, type: view ?? type },
      expected,
    }),
  );
}
