import type { JavaClass } from '../model/java-class';
import type { Method } from '../model/members';
import { functionalMethodOf } from '../model/overriding';
import { erasure, isSubtype, type Type } from '../model/types';
import type { Expr, ExprOf, Routine } from '../tree/tree';
import { walkTree } from '../tree/walk';
import { lambdaIn } from './places';
import type { Reach, Target } from './reach';

export function isOfJdk({ source }: Routine): boolean {
  return source.origin === 'jdk';
}

/** The types of the objects that a value of this type can be or hold. */
function typesIn(type: Type, object: Type): Type[] {
  const erased = erasure(type);
  if (erased.kind === 'array') return typesIn(erased.element, object);
  if (erased.kind !== 'class') return erased.kind === 'unknown' ? [object] : [];
  const isRaw = erased.args.length < erased.class.typeVariables.length || type.kind === 'variable';
  return [
    erased,
    ...(isRaw
      ? [object]
      : erased.args.flatMap((it) => (it.kind === 'variable' ? [object] : typesIn(it, object)))),
  ];
}

/** Finds the user's code that the JDK may call back: lambdas, `equals`, `toString`, comparators and the like. */
export class Callbacks {
  private readonly callsOf = new Map<Routine, ExprOf<'call'>[]>();
  private readonly found = new Map<Method, (Target & { method: Method })[]>();

  constructor(private readonly reach: Reach) {}

  /** Without the lambdas that are written as its arguments. */
  of(call: ExprOf<'call'>): Routine[] {
    const all = this.reachedFrom(call);
    if (all.length === 0) return [];
    const { object } = call.method.unit.table;
    const spread = (it: Expr): Expr[] => (it.kind === 'array' ? it.elements : [it]);
    const operands = [...(call.receiver ? [call.receiver] : []), ...call.args.flatMap(spread)];
    const written = operands.flatMap((it) => lambdaIn(it)?.method ?? []);
    const types = operands.flatMap((it) => (lambdaIn(it) ? [] : typesIn(it.type, object)));
    const isAmong = (type: JavaClass): boolean => types.some((it) => isSubtype(type.rawType, it));
    const routines = all
      .filter(({ type, method }) => {
        // A function may lie in any object of the JDK, as a comparator does in a TreeMap.
        const isFunction =
          functionalMethodOf(method.owner.rawType) === method &&
          !isSubtype(method.unit.table.string, method.owner.rawType);
        return type && isAmong(type) ? true : (isFunction || !type) && !written.includes(method);
      })
      .map((it) => it.routine);
    return [...new Set(routines)];
  }

  private reachedFrom(start: ExprOf<'call'>): (Target & { method: Method })[] {
    let found = this.found.get(start.method);
    if (found) return found;
    this.found.set(start.method, (found = []));
    const routines = new Set(
      this.reach
        .targetsOf(start)
        .map((it) => it.routine)
        .filter(isOfJdk),
    );
    const followed = new Set<Method>();
    for (const routine of routines) {
      for (const call of this.callsIn(routine)) {
        if (call.isVirtual && followed.has(call.method)) continue;
        if (call.isVirtual) followed.add(call.method);
        for (const target of this.reach.targetsOf(call)) {
          if (isOfJdk(target.routine)) routines.add(target.routine);
          else found.push({ ...target, method: call.method });
        }
      }
    }
    return found;
  }

  private callsIn(routine: Routine): ExprOf<'call'>[] {
    let calls = this.callsOf.get(routine);
    if (calls) return calls;
    const all: ExprOf<'call'>[] = (calls = []);
    walkTree(routine.body, (node) => void (node.kind === 'call' && all.push(node)));
    this.callsOf.set(routine, calls);
    return calls;
  }
}
