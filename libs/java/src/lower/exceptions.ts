import { mayCatchUnknown } from '../analyse/flow';
import { UNKNOWN } from '../analyse/cells';
import { isSubtype, isThrowable, nameOfType } from '../model/types';
import type { Catch, StmtOf } from '../tree/tree';
import type { Context } from './context';
import {
  assign,
  attempt,
  branch,
  declare,
  either,
  type Js,
  type JsStatement,
  literal,
  logical,
  member,
  raise,
  sequence,
} from './js';
import { nonNull } from './null-checks';
import { lowerKnown } from './unknowns';

export function lowerThrow(context: Context, { value }: StmtOf<'throw'>): JsStatement {
  const { module, flow } = context;
  if (context.isJdk) return raise(lowerKnown(context, value));
  const thrown = nonNull(context, value, context.lower(value), 'absent');
  const isSure = isThrowable(value.type) && !flow.mayBeUnknown(value);
  return raise(isSure ? thrown : module.operation('throwable', thrown));
}

/** The test of one clause on the variable `thrown`, and its statements. */
export function lowerCatch(
  context: Context,
  { types, local, body, site }: Catch,
  thrown: Js,
): { test: Js; body: JsStatement[] } {
  const { module, flow } = context;
  const isDoubtful = (flow.thrown.bits & UNKNOWN) !== 0 && types.some(({ type }) => mayCatchUnknown(type));
  const carried = logical(member(thrown, 'jj_thrown'), '??', thrown);
  const tests = types.flatMap(({ type }) => [
    ...(type.kind === 'unknown'
      ? []
      : [
          module.support(
            'is',
            isDoubtful && mayCatchUnknown(type) ? carried : thrown,
            module.typeNamed(type),
          ),
        ]),
    ...(type.kind === 'unknown' || (isDoubtful && mayCatchUnknown(type))
      ? [module.outside('catches', module.at(site), literal(nameOfType(type)), thrown)]
      : []),
  ]);
  const takes = (name: string): boolean =>
    types.some(({ type }) => isSubtype(module.input.table.jdk(`java.lang.${name}`).rawType, type));
  // The engine's own errors become Java's only where a clause would take those.
  const conversions = [
    ...(takes('NullPointerException') ? ['caught'] : []),
    ...(module.input.catchesOverflow && takes('StackOverflowError') ? ['overflowed'] : []),
  ].map((it) => assign(thrown, module.operation(it, thrown)));
  return {
    test: conversions.length > 0 ? sequence(...conversions, either(tests)) : either(tests),
    body: [declare('let', [context.nameOf(local)], isDoubtful ? carried : thrown), ...context.lowerAll(body)],
  };
}

export function lowerTry(context: Context, { body, catches, finalizer }: StmtOf<'try'>): JsStatement {
  const inside = context.lowerAll(body);
  const thrown = context.freshName();
  const chain = catches
    .map((it) => lowerCatch(context, it, thrown))
    .reduceRight((otherwise, clause) => [branch(clause.test, clause.body, otherwise)], [raise(thrown)]);
  return attempt(
    inside,
    catches.length > 0 ? { thrown, body: chain } : undefined,
    finalizer && context.lowerAll(finalizer),
  );
}
