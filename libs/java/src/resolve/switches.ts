import {
  erasure,
  INT,
  isObject,
  isString,
  isUnknownType,
  keyOfType,
  primitiveOf,
  type Type,
} from '../model/types';
import type { Expression, ExpressionOf, Statement, SwitchCase } from '../syntax/ast';
import type { Constant, Expr, JumpTarget, Stmt, StmtOf } from '../tree/tree';
import { callMethod } from './calls';
import { constant } from './constants';
import { convert, toPrimitive } from './conversions';
import { Unresolvable } from './faults';
import { missingIfUnknown, missingValue } from './missing';
import { findVariable } from './names';
import { promoted, resultTypeOf } from './operators';
import type { Frame, Scope } from './scope';

type Switch = Pick<ExpressionOf<'switchValue'>, 'subject' | 'cases' | 'start' | 'end'>;

/** The constant of an enum stands for its ordinal. */
function resolveLabel(scope: Scope, label: Expression, subject: Type): Expr {
  const type = erasure(subject);
  const site = scope.siteOf(label);
  if (label.kind !== 'name') return scope.resolve(label);
  if (type.kind === 'unknown') {
    const variable = type.name === '' ? findVariable(scope, site, label.name) : undefined;
    return variable?.kind === 'constant' ? variable : missingValue(site, missingIfUnknown(type));
  }
  if (type.kind !== 'class' || !type.class.isEnum) return scope.resolve(label);
  const ordinal = type.class.fields.get(label.name)?.ordinal;
  if (ordinal === undefined) throw new Unresolvable(`${type.class.name} has no constant ${label.name}`);
  return constant(ordinal, INT);
}

function subjectOf(scope: Scope, node: Switch, given: Expr, labels: readonly Expr[]): Expr {
  const site = scope.siteOf(node.subject);
  const type = erasure(given.type);
  const unknown = labels.find((it) => it.kind !== 'constant');
  if (unknown) return missingValue(site, undefined, [given, unknown], INT);
  if (type.kind === 'class' && type.class.isEnum) return callMethod(scope, site, given, 'ordinal');
  if (primitiveOf(type) || (isUnknownType(type) && !labels.some((it) => isString(it.type))))
    return toPrimitive(scope, given, INT);
  return { kind: 'present', operand: convert(scope, given, scope.table.string), type: scope.table.string };
}

export function resolveSwitch(scope: Scope, node: Switch, isExhaustive = false): Stmt {
  const given = scope.resolve(node.subject);
  const labels = node.cases.map((it) => it.labels.map((label) => resolveLabel(scope, label, given.type)));
  const target: JumpTarget = { kind: 'switch' };
  const inside = scope.nested();
  inside.jumps = { target, labels: [] };
  const site = scope.siteOf(node);
  const cases = node.cases.map(({ body, isArrow }, i) => ({
    labels: labels[i].map((it): Constant => (it.kind === 'constant' ? it.value : 0)),
    body: [
      ...inside.resolveAll(body),
      ...(isArrow && !isExhaustive ? [{ kind: 'break', target, site } as const] : []),
    ],
  }));
  return {
    kind: 'switch',
    subject: subjectOf(scope, node, given, labels.flat()),
    cases,
    target,
    isExhaustive,
    site,
  };
}

/** A switch statement in a routine of its own, from which `yield` returns. */
export function resolveSwitchValue(
  scope: Scope,
  node: ExpressionOf<'switchValue'>,
  expected: Type | undefined,
): Expr {
  const cases = node.cases.map((it): SwitchCase => {
    const [only] = it.body;
    const yielding = (value: Expression): Statement => ({ ...only, kind: 'yield', value });
    return it.isArrow && only.kind === 'expression' ? { ...it, body: [yielding(only.expression)] } : it;
  });
  const yields: (StmtOf<'return'> & { value: Expr })[] = [];
  const frame: Frame = {
    ...scope.frame,
    leave(_, site, valueOf) {
      if (!valueOf) throw new Unresolvable('A switch expression cannot return');
      const statement = { kind: 'return', value: valueOf(expected), site } as const;
      yields.push(statement);
      return [statement];
    },
  };
  const body = [resolveSwitch(scope.nested(frame), { ...node, cases }, true)];
  const results = yields.map((it) => it.value);
  // Where a type is expected, each result is converted to that by itself.
  const goal = expected && !isUnknownType(expected) ? expected : undefined;
  const type = goal && !isObject(goal) ? goal : resultTypeOf(scope, results, !goal);
  for (const statement of yields)
    statement.value = convert(
      scope,
      expected ? statement.value : promoted(statement.site, statement.value, results),
      goal ?? type,
    );
  const isUnsettled =
    !expected && results.some((it) => it.isUnsettled || keyOfType(it.type) !== keyOfType(type));
  const routine = { owner: frame.owner, source: scope.source, parameters: [], resultType: type, body };
  return { kind: 'switchValue', routine, type, isUnsettled, erasedType: goal };
}
