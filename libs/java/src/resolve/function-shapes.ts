// What can be told of a lambda or a method reference while overloads are chosen.
import type { FunctionShape } from '../model/overloads';
import { methodsNamed } from '../model/overriding';
import { resolveType } from '../model/type-scope';
import { classesOf, isSubtype, keyOfType, primitiveOf, type Type, VOID } from '../model/types';
import type { Expression, ExpressionOf, Statement, Variable } from '../syntax/ast';
import { walkSyntax } from '../syntax/walk';
import { orElse } from './faults';
import { asExpression, type Meaning, meaningOf } from './names';
import type { FunctionSyntax, Scope } from './scope';

/** Nothing for `var`, and for a lambda's untyped parameter. */
export function declaredTypeOf(scope: Scope, { type }: Variable): Type | undefined {
  return !type || (type.kind === 'named' && type.names.join() === 'var')
    ? undefined
    : resolveType(type, scope);
}

/** What stands before the colons, unless that is an array type. */
export function referentOf(scope: Scope, { target }: ExpressionOf<'reference'>): Meaning | { type: Type } {
  if (target.kind === 'array' || target.kind === 'primitive' || target.kind === 'wildcard')
    return { type: resolveType(target, scope) };
  return meaningOf(scope, target.kind === 'named' ? asExpression(target) : target);
}

function returnsOf(body: Statement): (Expression | undefined)[] {
  const values: (Expression | undefined)[] = [];
  walkSyntax(body, (node) => {
    if (node.kind === 'return') values.push(node.value);
    return node.kind !== 'lambda' && node.kind !== 'type';
  });
  return values;
}

function lambdaShape(scope: Scope, { parameters, body }: ExpressionOf<'lambda'>): FunctionShape {
  const written = parameters.map((it) => declaredTypeOf(scope, it));
  let trial: { type: Type | undefined } | undefined;
  const resultType = (): Type | undefined => {
    if (body.kind === 'block' || !written.every((it) => it !== undefined)) return undefined;
    const locals = parameters.map(({ name }, i) => ({ name, type: written[i] }));
    return (trial ??= { type: scope.with(locals).resolve(body).type }).type;
  };
  return {
    kind: 'function',
    resultType,
    fits(types, result) {
      const differs = (it: Type, i: number): boolean =>
        written[i] !== undefined &&
        it.kind !== 'variable' &&
        !isSubtype(written[i], it) &&
        !isSubtype(it, written[i]);
      if (types.length !== parameters.length || types.some(differs)) return false;
      if (body.kind !== 'block')
        return result !== VOID || ['call', 'new', 'assign', 'step'].includes(body.kind);
      const returns = returnsOf(body);
      if (returns.length > 0) return (result === VOID) === (returns[0] === undefined);
      return result === VOID || ['throw', 'while', 'for'].includes(body.statements.at(-1)?.kind ?? '');
    },
    cannotGive(result) {
      const given = result === VOID ? undefined : resultType();
      if (!given || given.kind === 'unknown' || given.kind === 'null' || result.kind === 'variable')
        return given === VOID;
      const [from, to] = [primitiveOf(given), primitiveOf(result)];
      if (result.kind === 'primitive') return !from || !isSubtype(from, result);
      return given.kind === 'primitive' && (to ? to !== given : !isSubtype(scope.table.boxed(given), result));
    },
  };
}

function referenceShape(scope: Scope, node: ExpressionOf<'reference'>): FunctionShape {
  const before = orElse(
    () => referentOf(scope, node),
    () => ({ path: [] }),
  );
  const classes = 'class' in before ? [before.class] : 'value' in before ? classesOf(before.value.type) : [];
  const methods = classes.flatMap((it) =>
    node.name === 'new' ? it.constructors : methodsNamed(it, node.name),
  );
  const isVague =
    methods.length === 0 || methods.some((it) => it.isVarargs || (it.isConstructor && it.owner.isForeign));
  const resultType = (): Type | undefined => {
    const types = new Map(methods.map((it) => [keyOfType(it.resultType), it.resultType]));
    return types.size === 1 && node.name !== 'new' ? [...types.values()][0] : undefined;
  };
  return {
    kind: 'function',
    resultType,
    fits: (types) =>
      isVague ||
      methods.some(
        (it) =>
          it.parameters.length + Number('class' in before && !it.isStatic && !it.isConstructor) ===
          types.length,
      ),
    cannotGive: (result) => result !== VOID && resultType() === VOID,
  };
}

export function shapeOf(scope: Scope, node: FunctionSyntax): FunctionShape {
  return node.kind === 'lambda' ? lambdaShape(scope, node) : referenceShape(scope, node);
}
