import { isString, type Type } from '../model/types';
import type { Variable } from '../syntax/ast';
import type { Expr, StmtOf } from '../tree/tree';
import { checkcast, resolveAs } from './conversions';
import { declaredTypeOf } from './function-shapes';
import type { Scope } from './scope';

export function canBeConstant(type: Type): boolean {
  return type.kind === 'primitive' || isString(type);
}

export function declareVariable(scope: Scope, variable: Variable, isFinal = false): StmtOf<'declare'> {
  const { name, initialiser } = variable;
  const declared = declaredTypeOf(scope, variable);
  const inferred = !declared && initialiser ? checkcast(scope, scope.resolve(initialiser)) : undefined;
  const local = scope.declare({ name, type: declared ?? inferred?.type ?? scope.table.object });
  const value: Expr | undefined = inferred ?? (initialiser && resolveAs(scope, initialiser, local.type));
  if (isFinal && value?.kind === 'constant' && canBeConstant(local.type)) local.constant = value.value;
  return { kind: 'declare', local, value, site: scope.siteOf(variable) };
}
