import type { SwitchCase } from 'estree';
import type { Undecided } from '../analyse/undecided';
import { VOID } from '../model/types';
import type { Expr, JumpTarget, Stmt, StmtOf } from '../tree/tree';
import type { Context } from './context';
import { lowerThrow, lowerTry } from './exceptions';
import * as js from './js';
import { assign, block, branch, declare, evaluate, type Js, type JsStatement, literal } from './js';
import { defaultOf } from './module';
import { decided, isUnknown, lowerKnown, skipping } from './unknowns';

export function lowerStatements(context: Context, nodes: readonly Stmt[]): JsStatement[] {
  return nodes.flatMap((node) => located(context, node, lowerStatement(context, node)));
}

function located({ module }: Context, { site }: Stmt, statements: JsStatement[]): JsStatement[] {
  const origin = module.originOf(site);
  for (const it of statements) it.origin ??= origin;
  return statements;
}

function lowerStatement(context: Context, node: Stmt): JsStatement[] {
  const { module } = context;
  switch (node.kind) {
    case 'action':
      return context.lowerAll(node.body);
    case 'block':
      return [
        node.target
          ? leavable(context, node.target, () => block(context.lowerAll(node.body)))
          : block(context.lowerAll(node.body)),
      ];
    case 'declare':
      return [declare('let', [context.nameOf(node.local)], firstValueOf(context, node))];
    case 'evaluate':
      return [evaluate(context.lower(node.value))];
    case 'require':
      return [
        evaluate(
          module.outside(
            'assume',
            context.lower(node.value),
            module.at(node.site),
            literal(node.subject),
            literal(node.course),
          ),
        ),
      ];
    case 'if':
      return lowerIf(context, node);
    case 'loop':
      return lowerLoop(context, node);
    case 'switch':
      return lowerSwitch(context, node);
    case 'break':
    case 'continue':
      return [lowerJump(context, node.kind, node.target)];
    case 'return':
      return [js.give(node.value ? context.lower(node.value) : context.result)];
    case 'throw':
      return [lowerThrow(context, node)];
    case 'try':
      return [lowerTry(context, node)];
  }
}

function firstValueOf(context: Context, { local, value }: StmtOf<'declare'>): Js {
  return value ? context.lower(value) : defaultOf(local.type);
}

function leavable(context: Context, target: JumpTarget, build: () => JsStatement): JsStatement {
  context.jumps.push({ target });
  const body = build();
  const label = context.jumps.pop()?.label;
  return label ? { type: 'LabeledStatement', label, body } : body;
}

function lowerJump(
  context: Context,
  kind: 'break' | 'continue',
  target: JumpTarget | undefined,
): JsStatement {
  const innermost = context.jumps.findLast(
    (it) => it.target.kind === 'loop' || (kind === 'break' && it.target.kind === 'switch'),
  );
  const named = context.jumps.find((it) => it.target === target);
  const label = named && named !== innermost ? (named.label ??= context.freshName()) : null;
  return { type: kind === 'break' ? 'BreakStatement' : 'ContinueStatement', label };
}

function skipped(context: Context, node: Stmt, plan: Undecided, unknown: Js): JsStatement[] {
  const { jump } = plan;
  const steps = skipping(context, plan, unknown, node.site, `This ${node.kind}`).map(evaluate);
  if (!jump) return steps;
  if (jump.kind !== 'return') return [...steps, lowerJump(context, jump.kind, jump.target)];
  return [
    ...steps,
    js.give(context.routine.resultType === VOID ? context.result : context.module.support('derive', unknown)),
  ];
}

/** Runs the statement that `build` makes of a known subject, and skips it for an unknown one. */
function unlessUnknown(
  context: Context,
  node: Stmt,
  subject: Expr,
  build: (value: Js) => JsStatement,
): JsStatement {
  const plan = context.flow.plans.get(node);
  if (!plan) return build(lowerKnown(context, subject));
  const name = context.temporary();
  const test = isUnknown(context, assign(name, context.lower(subject)));
  return branch(test, skipped(context, node, plan, name), [build(name)]);
}

function lowerIf(context: Context, node: StmtOf<'if'>): JsStatement[] {
  const build = (test: Js): JsStatement =>
    branch(test, context.lowerAll(node.whenTrue), context.lowerAll(node.whenFalse));
  const plan = context.flow.plans.get(node);
  return [
    plan?.steers
      ? build(decided(context, node.test, node.testSite, plan))
      : unlessUnknown(context, node, node.test, build),
  ];
}

/** An unknown condition ends the loop. */
function lowerLoop(context: Context, node: StmtOf<'loop'>): JsStatement[] {
  const plan = context.flow.plans.get(node);
  const name = plan && context.temporary();
  const loop = leavable(context, node.target, (): JsStatement => {
    const test = name
      ? js.binary(assign(name, context.lower(node.test)), '===', literal(true))
      : lowerKnown(context, node.test);
    const body = block(context.lowerAll(node.body));
    if (node.updates.length === 0)
      return { type: node.isTestLast ? 'DoWhileStatement' : 'WhileStatement', test, body };
    return {
      type: 'ForStatement',
      test,
      update: js.sequence(...node.updates.map((it) => context.lower(it))),
      body,
    };
  });
  if (!plan || !name) return [loop];
  return [
    evaluate(assign(name, js.NULL)),
    loop,
    branch(isUnknown(context, name), skipped(context, node, plan, name)),
  ];
}

function lowerSwitch(context: Context, node: StmtOf<'switch'>): JsStatement[] {
  // A variable of one case is in scope in the later ones, where JavaScript would find it not yet declared.
  const shared = node.cases
    .flatMap((it) => it.body)
    .flatMap((it) => (it.kind === 'declare' ? context.nameOf(it.local) : []));
  const lowerShared = (it: Stmt): JsStatement[] =>
    it.kind === 'declare'
      ? located(context, it, [evaluate(assign(context.nameOf(it.local), firstValueOf(context, it)))])
      : context.lowerAll([it]);
  const build = (discriminant: Js): JsStatement =>
    leavable(context, node.target, () => {
      const cases = node.cases.flatMap(({ labels, body }) => {
        const tests = labels.length > 0 ? labels.map(literal) : [null];
        return tests.map((test, i): SwitchCase => ({
          type: 'SwitchCase',
          test,
          consequent: i === tests.length - 1 ? body.flatMap(lowerShared) : [],
        }));
      });
      return { type: 'SwitchStatement', discriminant, cases };
    });
  const statement = unlessUnknown(context, node, node.subject, build);
  return shared.length > 0
    ? [block([declare('let', shared), ...located(context, node, [statement])])]
    : [statement];
}
