import { BOOLEAN, erasure, INT, nameOfType, type Type, UNKNOWN } from '../model/types';
import type { StatementOf } from '../syntax/ast';
import type { Expr, JumpTarget, Local, Stmt } from '../tree/tree';
import { jumpsOutOf } from '../tree/walk';
import { resolveEffect, store } from './assignments';
import { callMethod } from './calls';
import { constant } from './constants';
import { checkcast, convert, resolveAs } from './conversions';
import { Unresolvable } from './faults';
import { declaredTypeOf } from './function-shapes';
import { readLocal } from './instances';
import { missingIfUnknown, missingValue } from './missing';
import { binary, bindingsOf } from './operators';
import type { Scope } from './scope';

function enterLoop(
  scope: Scope,
  labels: readonly string[],
  locals: readonly Local[],
): { inside: Scope; target: JumpTarget } {
  const target: JumpTarget = { kind: 'loop' };
  const inside = scope.with(locals);
  inside.jumps = { target, labels };
  return { inside, target };
}

export function resolveLoop(
  outer: Scope,
  node: StatementOf<'while' | 'do' | 'for'>,
  labels: readonly string[],
): Stmt[] {
  const scope = outer.nested();
  const site = scope.siteOf(node);
  const setup = node.kind === 'for' ? scope.resolveAll(node.setup) : [];
  const test = node.test ? resolveAs(scope, node.test, BOOLEAN) : constant(true, BOOLEAN);
  const isTestLast = node.kind === 'do';
  const { inside, target } = enterLoop(scope, labels, isTestLast ? [] : bindingsOf(test, true));
  const body = inside.resolveBody(node.body);
  const updates = node.kind === 'for' ? node.updates.map((it) => resolveEffect(inside, it)) : [];
  const bindings = bindingsOf(test, false);
  if (bindings.length > 0 && !jumpsOutOf(body).some((it) => it.kind === 'break'))
    bindings.forEach((it) => outer.declare(it));
  const loop: Stmt = { kind: 'loop', test, isTestLast, updates, body, target, site };
  return setup.length > 0 ? [{ kind: 'block', body: [...setup, loop], site }] : [loop];
}

/** How a for-each goes through its source. */
interface Traversal {
  setup: { local: Local; value: Expr }[];
  test: Expr;
  element: Expr;
  updates: Expr[];
}

function traversalOf(scope: Scope, node: StatementOf<'forEach'>): Traversal {
  const site = scope.siteOf(node.source);
  const source = checkcast(scope, scope.resolve(node.source));
  const type = erasure(source.type);
  const hidden = (it: Type): Local => ({ name: '', type: it });
  if (type.kind === 'unknown') {
    const test = missingValue(site, missingIfUnknown(type), [source], BOOLEAN);
    return { setup: [], test, element: missingValue(site, undefined, [], UNKNOWN), updates: [] };
  }
  if (type.kind === 'array') {
    const [array, index] = [hidden(type), hidden(INT)];
    const next = binary(scope, site, '+', readLocal(index), constant(1, INT));
    return {
      setup: [
        { local: array, value: source },
        { local: index, value: constant(0, INT) },
      ],
      test: binary(scope, site, '<', readLocal(index), {
        kind: 'length',
        array: readLocal(array),
        type: INT,
      }),
      element: { kind: 'element', array: readLocal(array), index: readLocal(index), type: type.element },
      updates: [store(scope, site, { kind: 'local', local: index, type: INT }, next)],
    };
  }
  if (type.kind !== 'class') throw new Unresolvable(`A loop cannot go over ${nameOfType(type)}`);
  const value = callMethod(scope, site, source, 'iterator');
  const local = hidden(value.type);
  const [test, element] = ['hasNext', 'next'].map((name) => callMethod(scope, site, readLocal(local), name));
  return { setup: [{ local, value }], test: convert(scope, test, BOOLEAN), element, updates: [] };
}

export function resolveForEach(
  scope: Scope,
  node: StatementOf<'forEach'>,
  labels: readonly string[],
): Stmt[] {
  const site = scope.siteOf(node);
  const { setup, test, element, updates } = traversalOf(scope, node);
  const local = { name: node.variable.name, type: declaredTypeOf(scope, node.variable) ?? element.type };
  const { inside, target } = enterLoop(scope, labels, [local]);
  const body: Stmt[] = [
    { kind: 'declare', local, value: convert(scope, element, local.type), site },
    ...inside.resolveBody(node.body),
  ];
  const declarations = setup.map((it): Stmt => ({ kind: 'declare', ...it, site }));
  return [
    {
      kind: 'block',
      body: [...declarations, { kind: 'loop', test, isTestLast: false, updates, body, target, site }],
      site,
    },
  ];
}
