// The checks for unknown values. There are none where the analysis finds that no such value can come.
import { OUTSIDE } from '../analyse/gather-effects';
import type { Write } from '../analyse/places';
import type { Undecided } from '../analyse/undecided';
import type { Expr, Site } from '../tree/tree';
import type { Context } from './context';
import {
  arrow,
  assign,
  call,
  conditional,
  either,
  type Js,
  literal,
  logical,
  member,
  object,
  sequence,
  THIS,
} from './js';
import { fillTemplate, parseTemplate } from './templates';

export function isUnknown({ module }: Context, value: Js): Js {
  return module.support('isUnknown', value);
}

/** For the JDK's code, which gives up on an unknown value. */
export function lowerKnown(context: Context, node: Expr): Js {
  const value = context.lower(node);
  return context.flow.mayBeUnknown(node) ? context.module.support('known', value) : value;
}

interface Guard {
  /** Whether the operand at this index is needed. Without this, all are. */
  needs?: (index: number) => boolean;
  /** Gives the result where a needed operand is unknown. Without this, that is an unknown value. */
  otherwise?: (unknown: Js, values: Js[]) => Js;
  /** Whether `build` uses operands twice, late or not at all. */
  isDisorderly?: boolean;
}

/** For an operation on operands that may be unknown. */
export function guarded(
  context: Context,
  operands: readonly Expr[],
  build: (values: Js[]) => Js,
  guard: Guard = {},
): Js {
  const { flow, module, isJdk } = context;
  const isDoubtful = operands.map((it, i) => flow.mayBeUnknown(it) && (guard.needs?.(i) ?? true));
  const checked = (values: Js[]): Js[] =>
    values.map((it, i) => (isJdk && isDoubtful[i] ? module.support('known', it) : it));
  if (isJdk || !isDoubtful.includes(true)) {
    return guard.isDisorderly
      ? context.once(operands, (values) => build(checked(values)))
      : build(checked(operands.map((it) => context.lower(it))));
  }
  return context.once(operands, (values) => {
    const doubtful = values.filter((_, i) => isDoubtful[i]);
    const unknown = module.support('derive', ...doubtful);
    return conditional(
      either(doubtful.map((it) => isUnknown(context, it))),
      guard.otherwise?.(unknown, values) ?? unknown,
      build(values),
    );
  });
}

function forgetting(context: Context, { kind, root, steps, undeclared }: Write, unknown: Js): Js {
  const { module } = context;
  const { names } = module.input;
  if (root.kind === 'local' && kind === 'assign' && steps.length === 0 && undeclared === undefined)
    return assign(context.nameOf(root.local), module.support('derive', unknown));
  const path = root.kind === 'field' ? [root.field, ...steps] : steps;
  const isOutside = root.kind === 'local' && root.local === OUTSIDE;
  let start: Js;
  if (root.kind === 'field') start = context.staticsOf(root.field.owner);
  else
    start = isOutside
      ? member(module.global('$outside'), 'root')
      : root.kind === 'this'
        ? THIS
        : context.lower(root);
  // What lies on the way may be null or unknown, and then there is nothing at its end.
  const valueAt = (fields: typeof path): Js =>
    fields.reduce((holder, it) => {
      if (it.template === undefined) return member(holder, names.of(it), undefined, true);
      return fillTemplate(parseTemplate(it.template), [logical(holder, '??', object([]))]);
    }, start);
  if (undeclared !== undefined)
    return module.outside('store', valueAt(path), literal(undeclared), module.support('derive', unknown));
  if (kind === 'assign')
    return module.support(
      'forget',
      valueAt(path.slice(0, -1)),
      literal(names.of(path[path.length - 1])),
      unknown,
    );
  return module.support('taint', valueAt(path), unknown, ...(kind === 'advance' ? [literal(true)] : []));
}

/** What is done in place of code that is skipped for lack of the value `unknown`. */
export function skipping(context: Context, plan: Undecided, unknown: Js, site: Site, subject: string): Js[] {
  const { module } = context;
  const assumption = (): Js =>
    module.outside('assume', unknown, module.at(site), literal(subject), literal('It was skipped.'));
  // An object is dealt with before the variable that leads to it.
  const depthOf = ({ kind, steps, undeclared }: Write): number =>
    steps.length + Number(kind !== 'assign' || undeclared !== undefined);
  const writes = [...plan.writes].sort((a, b) => depthOf(b) - depthOf(a));
  return [...(plan.steers ? [assumption()] : []), ...writes.map((it) => forgetting(context, it, unknown))];
}

/** The same as an expression, whose value is the unknown one. */
export function skippedValue(context: Context, steps: (unknown: Js) => Js[], unknown: Js): Js {
  const name = context.freshName();
  const all = steps(name);
  return all.length === 0 ? unknown : call(arrow([name], sequence(...all, name)), unknown);
}

/** A condition that steers the parse. */
export function decided(context: Context, test: Expr, site: Site, { guess }: Undecided): Js {
  return context.module.outside('decide', context.lower(test), context.module.at(site), literal(guess));
}
