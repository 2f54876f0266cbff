import {
  declaredEffectsOf,
  hasState,
  isDeclared,
  isReflective,
  mayBeContainer,
  needs,
  operandsOf,
} from '../analyse/declared-effects';
import { canGiveUp } from '../analyse/flow-calls';
import { erasure, isObject, isSubtype } from '../model/types';
import { takesCaller } from '../reflect/reflection';
import type { Expr, ExprOf } from '../tree/tree';
import { someNode } from '../tree/walk';
import type { Context } from './context';
import { arrow, call, id, type Js, literal, member, sequence } from './js';
import { describeCall, nonNull } from './null-checks';
import { fillTemplate, parseTemplate } from './templates';
import { guarded, skippedValue, skipping } from './unknowns';

/** Whether the receiver may be no instance of a translated class: a string, an array, or one of the runtime's objects. */
function isSent({ method: { owner }, receiver }: ExprOf<'call'>, context: Context): boolean {
  if (!receiver || !isSubtype(owner.unit.table.string, owner.rawType)) return false;
  const type = erasure(receiver.type);
  if (type.kind !== 'class' || context.flow.mayBeUnknown(receiver)) return true;
  return (
    isObject(type) ||
    type.class.isInterface ||
    type.class.isForeign ||
    [...type.class.ancestors].some((it) => it.hasOwnBase)
  );
}

/** `values` are those of the operands, and are known as far as they are needed. */
function invoke(context: Context, node: ExprOf<'call'>, [self, ...args]: readonly (Js | undefined)[]): Js {
  const { module } = context;
  const { method, receiver, isVirtual } = node;
  const { owner, template, resultType } = method;
  const values = [
    ...(args as Js[]),
    ...(takesCaller(method) ? [module.classNamed(context.routine.owner)] : []),
  ];
  const origin = module.originOf(node.site);
  const checked = (use: 'absent' | 'noReceiver'): Js =>
    nonNull(
      context,
      receiver as Expr,
      self as Js,
      use,
      () => `Cannot invoke "${describeCall(node)}"`,
      use === 'absent' ? origin : undefined,
    );
  if (template !== undefined && !isVirtual) {
    const parsed = parseTemplate(template);
    for (const name of parsed.names) module.libraryNames.add(name);
    const result = fillTemplate(parsed, [self && checked('absent'), ...values]);
    const isTyped = resultType.kind === 'array' && resultType.element.kind !== 'variable';
    return isTyped ? module.support('typed', result, module.typeNamed(resultType.element)) : result;
  }
  const name = module.input.names.of(method);
  if (!self) return call(member(module.classNamed(owner), name, origin), ...values);
  if (isVirtual && isSent(node, context))
    return call(module.global('$send'), checked('noReceiver'), literal(name), ...values);
  const isFinal = method.isFinal || owner.declaration.modifiers.keywords.includes('final');
  if (!owner.isForeign && (isVirtual || isFinal || method.isPrivate || method.isConstructor))
    return call(member(checked('noReceiver'), name, origin), ...values);
  return call(
    member(member(member(module.classNamed(owner), 'prototype'), name), 'call', origin),
    checked('absent'),
    ...values,
  );
}

/** Whether the operands must all be evaluated before the call begins to be made. */
function isDisorderly(context: Context, { method, isVirtual, receiver, args }: ExprOf<'call'>): boolean {
  const template = isVirtual || method.template === undefined ? undefined : parseTemplate(method.template);
  const holes = template?.parts.filter((it) => typeof it === 'number').length;
  if (template && (!template.isOrderly || holes !== args.length + Number(receiver !== undefined)))
    return true;
  // Such a receiver is checked for null at once.
  const isCheckedEarly =
    receiver && method.owner.isForeign && receiver.kind !== 'constant' && !context.isTrusted;
  return (
    Boolean(isCheckedEarly) &&
    someNode(args, (it) => it.kind === 'assign' || (it.kind === 'call' && !isDeclared(it.method)))
  );
}

export function lowerCall(context: Context, node: ExprOf<'call'>): Js {
  const { module, flow } = context;
  const { method, receiver, site } = node;
  const operands = operandsOf(node).filter((it) => it !== undefined);
  const all = (values: Js[]): (Js | undefined)[] => (receiver ? values : [undefined, ...values]);
  const isNeeded = (i: number): boolean => needs(node, receiver ? i : i + 1);
  const plan = flow.plans.get(node);
  const mayGiveUp =
    plan !== undefined &&
    canGiveUp(node) &&
    (isReflective(method) ||
      operands.some(
        (it, i) => (flow.mayHoldUnknown(it) && hasState(it.type)) || (flow.mayBeUnknown(it) && !isNeeded(i)),
      ));
  const instead = (unknown: Js, values: Js[]): Js[] => {
    const steps = plan ? skipping(context, plan, unknown, site, 'This call') : [];
    if (!isDeclared(method)) return steps;
    const { changes, advances, prints } = declaredEffectsOf(method);
    const isChanged = (i: number): boolean =>
      changes.includes(i) || (i === 0 && (advances || method.isConstructor));
    const taints = all(values).flatMap((it, i) => {
      const type = operandsOf(node)[i]?.type;
      if (!it || !type || !isChanged(i) || !mayBeContainer(type)) return [];
      return module.support('taint', it, unknown, ...(changes.includes(i) ? [] : [literal(true)]));
    });
    return [
      ...steps,
      ...taints,
      ...(prints && changes.length === 0
        ? [call(member(id('jj_host'), 'write'), call(id('String'), unknown))]
        : []),
    ];
  };
  const build = (values: Js[]): Js => {
    const result = invoke(context, node, all(values));
    if (!mayGiveUp) return result;
    const unknown = context.freshName();
    const steps = instead(unknown, values);
    return module.support(
      'attempt',
      arrow([], result),
      ...(steps.length > 0 ? [arrow([unknown], sequence(...steps, unknown))] : []),
    );
  };
  return guarded(context, operands, build, {
    needs: isNeeded,
    otherwise: (unknown, values) => skippedValue(context, (it) => instead(it, values), unknown),
    isDisorderly: mayGiveUp || isDisorderly(context, node),
  });
}
