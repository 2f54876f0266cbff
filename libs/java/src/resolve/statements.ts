import { JavaClass } from '../model/java-class';
import { BOOLEAN } from '../model/types';
import type { Statement, StatementOf } from '../syntax/ast';
import type { JumpTarget, Stmt } from '../tree/tree';
import { canComplete } from '../tree/walk';
import { resolveEffect } from './assignments';
import { checkcast, resolveAs } from './conversions';
import { declareVariable } from './declarations';
import { resolveTry } from './exceptions';
import { nested, Unresolvable, unresolved } from './faults';
import { enclose } from './instances';
import { resolveForEach, resolveLoop } from './loops';
import { bindingsOf } from './operators';
import type { Scope } from './scope';
import { resolveSwitch } from './switches';

export function resolveStatement(scope: Scope, node: Statement): Stmt[] {
  return nested(
    scope.resolver,
    () => scope.siteOf(node),
    () => resolveKind(scope, node, []),
    (fault): Stmt[] => {
      const site = scope.siteOf(node);
      return [
        {
          kind: 'require',
          value: unresolved(site, fault),
          subject: 'This statement',
          course: 'It was skipped.',
          site,
        },
      ];
    },
  );
}

function resolveKind(scope: Scope, node: Statement, labels: readonly string[]): Stmt[] {
  const site = scope.siteOf(node);
  switch (node.kind) {
    case 'block':
      return [{ kind: 'block', body: scope.resolveBody(node), site }];
    case 'variables':
      return node.variables.map((it) => declareVariable(scope, it, node.isFinal));
    case 'localType': {
      const { owner, isStatic } = scope.frame;
      const type = new JavaClass(node.declaration, { scope, outer: owner, local: { hasThis: !isStatic } });
      scope.declareClass(type);
      const { local, value } = enclose(scope, type);
      return type.captures ? [{ kind: 'declare', local: scope.declare(local), value, site }] : [];
    }
    case 'expression':
      return [{ kind: 'evaluate', value: resolveEffect(scope, node.expression), site }];
    case 'if':
      return [resolveIf(scope, node)];
    case 'while':
    case 'do':
    case 'for':
      return resolveLoop(scope, node, labels);
    case 'forEach':
      return resolveForEach(scope, node, labels);
    case 'switch':
      return [resolveSwitch(scope, node)];
    case 'labelled': {
      const all = [...labels, node.label];
      if (['while', 'do', 'for', 'forEach', 'labelled'].includes(node.body.kind))
        return resolveKind(scope, node.body, all);
      const target: JumpTarget = { kind: 'block' };
      const inside = scope.nested();
      inside.jumps = { target, labels: all };
      return [{ kind: 'block', body: inside.resolveBody(node.body), target, site }];
    }
    case 'break':
    case 'continue':
      return [{ kind: node.kind, target: targetOf(scope, node), site }];
    case 'return':
    case 'yield': {
      const { value } = node;
      return scope.frame.leave(scope, site, value && ((expected) => scope.resolve(value, expected)));
    }
    case 'throw':
      return [{ kind: 'throw', value: checkcast(scope, scope.resolve(node.value)), site }];
    case 'try':
      return [resolveTry(scope, node)];
    case 'synchronized': {
      const lock = scope.resolve(node.lock);
      const check: Stmt = {
        kind: 'evaluate',
        value: { kind: 'present', operand: lock, type: lock.type },
        site,
      };
      return [check, { kind: 'block', body: scope.resolveBody(node.body), site }];
    }
    case 'empty':
    case 'assert':
      return [];
  }
}

function targetOf(scope: Scope, { kind, label }: StatementOf<'break' | 'continue'>): JumpTarget | undefined {
  const target = scope.findJump(({ target, labels }) => {
    if (kind === 'continue' && target.kind !== 'loop') return false;
    return label === undefined ? target.kind !== 'block' : labels.includes(label);
  });
  if (!target && label !== undefined)
    throw new Unresolvable(`No statement around this has the label ${label}`);
  return target;
}

function resolveIf(scope: Scope, node: StatementOf<'if'>): Stmt {
  const test = resolveAs(scope, node.test, BOOLEAN);
  const [ifTrue, ifFalse] = [bindingsOf(test, true), bindingsOf(test, false)];
  const whenTrue = scope.with(ifTrue).resolveBody(node.whenTrue);
  const whenFalse = node.whenFalse ? scope.with(ifFalse).resolveBody(node.whenFalse) : [];
  if (ifTrue.length > 0 && !canComplete(whenFalse)) ifTrue.forEach((it) => scope.declare(it));
  if (ifFalse.length > 0 && !canComplete(whenTrue)) ifFalse.forEach((it) => scope.declare(it));
  return {
    kind: 'if',
    test,
    whenTrue,
    whenFalse,
    testSite: scope.siteOf(node.test),
    site: scope.siteOf(node),
  };
}
