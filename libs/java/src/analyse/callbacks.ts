import type { JavaClass } from '../model/java-class';
import type { Method } from '../model/members';
import { functionalMethodOf } from '../model/overriding';
import { isSubtype, type Type } from '../model/types';
import type { Expr, ExprOf, Routine } from '../tree/tree';
import { walkTree } from '../tree/walk';
import { lambdaIn, numberOf } from './places';
import type { Reach, Target } from './reach';

export function isOfJdk({ source }: Routine): boolean {
  return source.origin === 'jdk';
}

/** The classes of the objects that a value of this type can be or hold. */
function classesIn(type: Type, object: JavaClass): JavaClass[] {
  if (type.kind === 'array') return classesIn(type.element, object);
  if (type.kind !== 'class') return type.kind === 'unknown' || type.kind === 'variable' ? [object] : [];
  const isRaw = type.args.length < type.class.typeVariables.length;
  return [type.class, ...(isRaw ? [object] : type.args.flatMap((it) => classesIn(it, object)))];
}

/** The user's code behind one method that the JDK calls. */
interface Callback {
  method: Method;
  targets: Target[];
}

/** Finds the user's code that the JDK may call back: lambdas, `equals`, `toString`, comparators and the like. */
export class Callbacks {
  private readonly callsOf = new Map<Routine, ExprOf<'call'>[]>();
  private readonly reached = new Map<Method, Callback[]>();
  private readonly groups = new Map<string, readonly Routine[]>();

  constructor(private readonly reach: Reach) {}

  /** Without the lambdas that are written as its arguments. Calls with the same answer get the same list. */
  of(call: ExprOf<'call'>): readonly Routine[] | undefined {
    const all = this.reachedFrom(call);
    if (all.length === 0) return undefined;
    const { object, string } = call.method.unit.table;
    const spread = (it: Expr): Expr[] => (it.kind === 'array' ? it.elements : [it]);
    const operands = [...(call.receiver ? [call.receiver] : []), ...call.args.flatMap(spread)];
    const written = operands.flatMap((it) => lambdaIn(it)?.method ?? []);
    const classes = [
      ...new Set(operands.flatMap((it) => (lambdaIn(it) ? [] : classesIn(it.type, object.class)))),
    ];
    const key = [call.method, ...written, ...classes].map(numberOf).join();
    if (!this.groups.has(key)) {
      const routines = all.flatMap(({ method, targets }) => {
        // A function may lie in any object of the JDK, as a comparator does in a TreeMap.
        const isFunction =
          functionalMethodOf(method.owner.rawType) === method && !isSubtype(string, method.owner.rawType);
        const isPossible = ({ type }: Target): boolean =>
          (type && classes.some((it) => type.ancestors.has(it))) ||
          ((isFunction || !type) && !written.includes(method));
        return targets.filter(isPossible).map((it) => it.routine);
      });
      const distinct = [...new Set(routines)];
      const same = `of ${distinct.map(numberOf).join()}`;
      if (!this.groups.has(same)) this.groups.set(same, distinct);
      this.groups.set(key, this.groups.get(same) ?? distinct);
    }
    return this.groups.get(key);
  }

  private reachedFrom(start: ExprOf<'call'>): Callback[] {
    let found = this.reached.get(start.method);
    if (found) return found;
    this.reached.set(start.method, (found = []));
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
        const all = this.reach.targetsOf(call);
        for (const it of all) if (isOfJdk(it.routine)) routines.add(it.routine);
        const targets = all.filter((it) => !isOfJdk(it.routine));
        if (targets.length > 0) found.push({ method: call.method, targets });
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
