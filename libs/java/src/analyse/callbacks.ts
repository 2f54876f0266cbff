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
  /** A function may lie in any object of the JDK, as a comparator does in a TreeMap. */
  isFunction: boolean;
  lists: Map<JavaClass | 'function', Routine[]>;
}

/** Where one call leads. */
interface Step {
  inJdk: Routine[];
  callback?: Callback;
}

/** Finds the user's code that the JDK may call back: lambdas, `equals`, `toString`, comparators and the like. */
export class Callbacks {
  private readonly stepsOf = new Map<Routine, Step[]>();
  /** For exact calls, and for virtual ones. */
  private readonly steps = [new Map<Method, Step>(), new Map<Method, Step>()];
  private readonly reached = new Map<Method, Callback[]>();
  private readonly groups = new Map<string, readonly Routine[]>();

  constructor(private readonly reach: Reach) {}

  /** Without the lambdas that are written as its arguments. Calls with the same answer get the same list. */
  of(call: ExprOf<'call'>): readonly Routine[] | undefined {
    const all = this.reachedFrom(call);
    if (all.length === 0) return undefined;
    const { object } = call.method.unit.table;
    const spread = (it: Expr): Expr[] => (it.kind === 'array' ? it.elements : [it]);
    const operands = [...(call.receiver ? [call.receiver] : []), ...call.args.flatMap(spread)];
    const written = operands.flatMap((it) => lambdaIn(it)?.method ?? []);
    const classes = [
      ...new Set(operands.flatMap((it) => (lambdaIn(it) ? [] : classesIn(it.type, object.class)))),
    ];
    const parts = all.flatMap((it) => this.possible(it, classes, written.includes(it.method)));
    const key = parts.map(numberOf).join();
    if (!this.groups.has(key)) {
      const distinct = [...new Set(parts.flat())];
      const same = `of ${distinct.map(numberOf).join()}`;
      if (!this.groups.has(same)) this.groups.set(same, distinct);
      this.groups.set(key, this.groups.get(same) ?? distinct);
    }
    return this.groups.get(key);
  }

  /** The routines of a callback that can run where the operands hold these classes. Each list is made once. */
  private possible(callback: Callback, classes: readonly JavaClass[], isWritten: boolean): Routine[][] {
    const { targets, isFunction, lists } = callback;
    const listOf = (
      key: JavaClass | 'function',
      test: (type: JavaClass | undefined) => boolean,
    ): Routine[] => {
      let list = lists.get(key);
      if (!list) lists.set(key, (list = targets.filter((it) => test(it.type)).map((it) => it.routine)));
      return list;
    };
    return [
      ...classes.map((it) => listOf(it, (type) => type?.ancestors.has(it) === true)),
      isWritten ? [] : listOf('function', (type) => isFunction || !type),
    ].filter((it) => it.length > 0);
  }

  private stepOf(call: ExprOf<'call'>): Step {
    const { method } = call;
    const known = this.steps[Number(call.isVirtual)];
    let step = known.get(method);
    if (step) return step;
    const all = this.reach.targetsOf(call);
    const targets = all.filter((it) => !isOfJdk(it.routine));
    const type = method.owner.rawType;
    const isFunction =
      targets.length > 0 && functionalMethodOf(type) === method && !isSubtype(method.unit.table.string, type);
    step = {
      inJdk: [...new Set(all.map((it) => it.routine).filter(isOfJdk))],
      callback: targets.length > 0 ? { method, targets, isFunction, lists: new Map() } : undefined,
    };
    known.set(method, step);
    return step;
  }

  private reachedFrom(start: ExprOf<'call'>): Callback[] {
    let found = this.reached.get(start.method);
    if (found) return found;
    this.reached.set(start.method, (found = []));
    const steps = new Set(this.stepOf(start).inJdk.flatMap((it) => this.stepsIn(it)));
    for (const { inJdk, callback } of steps) {
      if (callback) found.push(callback);
      for (const routine of inJdk) for (const step of this.stepsIn(routine)) steps.add(step);
    }
    return found;
  }

  private stepsIn(routine: Routine): Step[] {
    let steps = this.stepsOf.get(routine);
    if (steps) return steps;
    const all = new Set<Step>();
    walkTree(routine.body, (node) => void (node.kind === 'call' && all.add(this.stepOf(node))));
    this.stepsOf.set(routine, (steps = [...all]));
    return steps;
  }
}
