// Calls whose overload only the classes that we cannot see could tell.
import type { Method } from '../model/members';
import { BOOLEAN, isThrowable, keyOfType, UNKNOWN } from '../model/types';
import type { Expr, Site } from '../tree/tree';
import { type Argument, bindCall, type BoundCall, type CallSite, valuesOf } from './arguments';
import { keeping } from './instances';
import { missingIfUnknown, missingValue } from './missing';
import type { Scope } from './scope';

/** The JDK's overloads for any object show an unknown value as such, and an exception must be made in any case. */
function runsAnyway({ method: { owner }, overload }: BoundCall): boolean {
  return isThrowable(owner.rawType) || (owner.isLibrary && !overload.isGuess);
}

/**
 * Chooses among `methods`, and gives what `build` makes of the call and of the operands that come `before` its
 * arguments. Where it cannot choose, it is as if an unknown condition did.
 */
export function callOverload(
  scope: Scope,
  methods: readonly Method[],
  call: CallSite & { site: Site; args: readonly Argument[] },
  before: readonly Expr[],
  build: (call: BoundCall, before: readonly Expr[]) => Expr,
): Expr | undefined {
  const { site, args } = call;
  const first = bindCall(scope, methods, args, call);
  if (!first?.overload.rivals.length) return first && build(first, before);
  const candidates = [first.method, ...first.overload.rivals];
  const types = [...valuesOf(args).map((it) => it.type), ...candidates.flatMap((it) => it.parameterTypes)];
  const member = types.map(missingIfUnknown).find(Boolean);
  if (runsAnyway(first)) {
    const operand = build(first, before);
    return member
      ? { kind: 'doubt', member, operand, site, type: operand.type, erasedType: operand.erasedType }
      : operand;
  }
  const choose = (kept: Expr[]): Expr => {
    const values = kept.slice(before.length);
    const stable = args.map((it) => (it.value ? { value: values.shift() as Expr } : it));
    const calls = candidates.flatMap((method) => {
      const bound = bindCall(scope, [method], stable, call);
      return bound ? build(bound, kept.slice(0, before.length)) : [];
    });
    const type = calls.every((it) => keyOfType(it.type) === keyOfType(calls[0].type))
      ? calls[0].type
      : UNKNOWN;
    return calls.reduceRight((whenFalse, whenTrue) => {
      const test = missingValue(site, member, valuesOf(stable), BOOLEAN);
      return { kind: 'conditional', test, whenTrue, whenFalse, site, type };
    });
  };
  const keepAll = ([next, ...rest]: Expr[], kept: Expr[]): Expr =>
    next ? keeping(next, (it) => keepAll(rest, [...kept, it])) : choose(kept);
  return keepAll([...before, ...valuesOf(args)], []);
}
