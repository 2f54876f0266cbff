import { resolveType } from '../model/type-scope';
import type { Type } from '../model/types';
import { markOrigin } from '../seam';
import type { Expression, Statement, Variable } from '../syntax/ast';
import { translateStep } from './assignments';
import { checkcast } from './checkcast';
import { translateAs } from './conversions';
import type { Scope } from './scope';
import { braced, defaultOf, type Value } from './value';

/** The statements declare their variables in `scope`. */
export function translateBlock(scope: Scope, statements: readonly Statement[]): string[] {
  return statements.map((node) => {
    const { hoisted } = scope.frame;
    const before = hoisted.length;
    const code = scope.translator.statement(scope, node);
    const mark = code && scope.source.base !== undefined ? markOrigin(scope.positionOf(node)) : '';
    return [...hoisted.splice(before), mark + code].join('\n');
  });
}

/** The body of an `if` or a loop, always in braces. */
export function translateBody(scope: Scope, node: Statement): string {
  return braced(translateBlock(scope.nested(), node.kind === 'block' ? node.statements : [node]));
}

/** Code for an expression whose value is not used. */
export function translateEffect(scope: Scope, node: Expression): string {
  return (node.kind === 'step' ? translateStep(scope, node, false) : scope.translate(node)).code;
}

/** Undefined for `var`. */
export function declaredTypeOf(scope: Scope, { type }: Variable): Type | undefined {
  return !type || (type.kind === 'named' && type.names.join() === 'var')
    ? undefined
    : resolveType(type, scope);
}

/** Gives `name = value`. */
export function declareVariable(scope: Scope, variable: Variable, isUnique = false): string {
  const { name, initialiser } = variable;
  const declared = declaredTypeOf(scope, variable);
  let value: Value | undefined;
  if (initialiser)
    value = declared
      ? translateAs(scope, initialiser, declared)
      : checkcast(scope, scope.translate(initialiser));
  const type = declared ?? value?.type ?? scope.unit.table.object;
  if (value) scope.pass(value, scope.slotsAt(variable));
  return `${scope.declare(name, type, scope.slotsAt(variable), isUnique).jsName} = ${value?.code ?? defaultOf(type)}`;
}
