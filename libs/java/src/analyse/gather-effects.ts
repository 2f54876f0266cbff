import { erasure } from '../model/types';
import type { Expr, ExprOf, Local, Node, Routine } from '../tree/tree';
import { localsDeclaredBy, walkTree } from '../tree/walk';
import {
  declaredEffectsOf,
  hasState,
  isChangeable,
  isDeclared,
  isReflective,
  mayBeContainer,
  operandsOf,
} from './declared-effects';
import { Effects } from './effects';
import { ANYWHERE, distinct, follow, FRESH, lambdaIn, type Place, viewIf } from './places';
import type { Target } from './reach';

export interface Summary {
  effects: Effects;
  /** What it may return. */
  results: readonly Place[];
}

/** A routine, or some that the JDK may call with any operands. */
export type Summarised = Routine | readonly Routine[];

/** What is known of the code around. */
export interface Callees {
  /** The user's code that the call itself may run, each routine once. */
  targetsOf(call: ExprOf<'call'>): readonly Target[];
  callbacksOf(call: ExprOf<'call'>): readonly Routine[] | undefined;
  summaryOf(code: Summarised): Summary;
}

/** Works out the effects of one stretch of code from those of its callees. The order of its statements does not count. */
export class Gatherer {
  readonly effects = new Effects();
  private readonly declared = new Set<Local>();
  private readonly values = new Map<Local, Expr[]>();
  private readonly known = new Map<Local, readonly Place[]>();

  constructor(private readonly callees: Callees) {}

  /** Gives what the code's own `return` statements give. */
  gather(region: readonly Node[]): readonly Place[] {
    const nodes: Node[] = [];
    const results: Expr[] = [];
    const runAtOnce = new Set<Node>();
    const visit =
      (isOwn: boolean) =>
      (node: Node): boolean => {
        if (node.kind === 'lambda' && !runAtOnce.has(node)) return false;
        nodes.push(node);
        for (const local of localsDeclaredBy(node)) this.declared.add(local);
        if (node.kind === 'return' && node.value && isOwn) results.push(node.value);
        if (node.kind === 'declare' || node.kind === 'let')
          this.holds(node.local, node.value ?? { kind: 'null', type: { kind: 'null' } });
        else if (node.kind === 'instanceof') this.holds(node.binding, node.operand);
        else if (node.kind === 'assign' && node.target.kind === 'local')
          this.holds(node.target.local, node.value);
        else if (node.kind === 'call' && isDeclared(node.method))
          for (const it of node.args) runAtOnce.add(lambdaIn(it) ?? node);
        if (node.kind !== 'lambda' && node.kind !== 'switchValue') return true;
        walkTree(node.routine.body, visit(false));
        return false;
      };
    walkTree(region, visit(true));
    for (const node of nodes) this.note(node);
    return distinct(results.flatMap((it) => this.placesOf(it)));
  }

  /** What the call itself does, once its operands have been evaluated. An unknown receiver has no state to lose. */
  gatherSkipped(call: ExprOf<'call'>): void {
    if (isDeclared(call.method)) {
      const routines = call.args.flatMap((it) => lambdaIn(it)?.routine ?? []);
      for (const local of routines.flatMap((it) => it.parameters)) this.declared.add(local);
      this.gather(routines.flatMap((it) => it.body));
    }
    this.noteCall(call, true);
  }

  gatherCallbacks(routines: Iterable<Routine>): void {
    for (const routine of routines) this.include(routine, () => [ANYWHERE]);
  }

  private holds(local: Local | undefined, value: Expr): void {
    if (local) this.values.set(local, [...(this.values.get(local) ?? []), value]);
  }

  private note(node: Node): void {
    const { effects } = this;
    switch (node.kind) {
      case 'throw':
        effects.throws ||= !node.isRethrow;
        return;
      case 'require':
        effects.steers = true;
        return;
      case 'field':
        effects.varies ||= node.field.annotation('Varies') !== undefined;
        return;
      case 'closure':
        return node.entries.forEach((it) => effects.redirect(it.field));
      case 'assign':
        return this.noteAssignment(node);
      case 'call':
        return this.noteCall(node, false);
      case 'missing':
        return changedByMissing(node) ? this.change('change', node.operands[0]) : undefined;
      default:
        return;
    }
  }

  private change(kind: 'change' | 'advance', value: Expr | undefined): void {
    if (value && mayBeContainer(value.type))
      for (const place of this.placesOf(value)) this.effects.write(kind, place);
  }

  private noteAssignment({ target, value }: ExprOf<'assign'>): void {
    const { effects } = this;
    if (target.kind === 'element') return this.change('change', target.array);
    if (target.kind === 'local') {
      if (!this.declared.has(target.local)) effects.assign(target);
    } else if (target.kind === 'undeclared') {
      const root = { kind: 'local', local: OUTSIDE, type: target.type } as const;
      for (const place of target.target ? this.placesOf(target.target) : [{ root, steps: [] }])
        effects.write('assign', place, target.name);
    } else {
      if (this.placesOf(value).some((it) => it.root !== 'fresh' || it.steps.length > 0))
        effects.redirect(target.field);
      for (const place of this.variablesOf(target)) effects.write('assign', place);
    }
  }

  private noteCall(call: ExprOf<'call'>, isSkipped: boolean): void {
    const { effects, callees } = this;
    const { method, receiver } = call;
    effects.steers ||= method.productionName !== undefined;
    if (isDeclared(method)) {
      const declared = declaredEffectsOf(method);
      effects.throws ||= declared.throws;
      effects.steers ||= declared.steers;
      effects.prints ||= declared.prints;
      effects.varies ||= declared.varies;
      // Whoever skips a call has its operands at hand.
      if (!isSkipped && !declared.steers) {
        for (const index of declared.changes) this.change('change', operandsOf(call)[index]);
        if (declared.advances) this.change('advance', receiver);
      }
      const callbacks = callees.callbacksOf(call);
      if (callbacks) this.include(callbacks, () => [ANYWHERE]);
    }
    if (method.productionName !== undefined) return;
    const isLost = isSkipped && !isDeclared(method);
    for (const target of callees.targetsOf(call))
      this.include(target.routine, (place) =>
        isLost && isOnThis(place) && target.type ? [] : this.seenFrom(call, target, place),
      );
  }

  /** `rename` gives the places here of one that the routine names from its own variables. */
  private include(code: Summarised, rename: (place: Place) => readonly Place[]): void {
    const { effects } = this.callees.summaryOf(code);
    this.effects.include(effects);
    for (const write of effects.writesFor(this.effects)) {
      const { kind, root, steps, undeclared } = write;
      const isOfParameter =
        kind === 'assign' && undeclared === undefined && steps.length === 0 && root.kind === 'local';
      if (isOfParameter) continue;
      for (const place of isShared(write) ? [write] : rename(write))
        this.effects.write(kind, place, undeclared);
    }
  }

  private seenFrom(call: ExprOf<'call'>, { routine, type }: Target, place: Place): readonly Place[] {
    const { root, steps, isView } = place;
    if (typeof root === 'string' || isShared(place)) return [place];
    // A lambda's `this` and what it captures are not the caller's.
    const operand =
      root.kind === 'local' ? call.args[routine.parameters.indexOf(root.local)] : type && call.receiver;
    if (!operand) return [ANYWHERE];
    return this.placesOf(operand).map((it) => viewIf(isView, follow(it, steps)));
  }

  private variablesOf(variable: ExprOf<'field'>): readonly Place[] {
    const { target, field } = variable;
    return target ? this.placesOf(target).map((it) => follow(it, [field])) : [{ root: variable, steps: [] }];
  }

  /** The objects that an expression may give. */
  private placesOf(value: Expr): readonly Place[] {
    if (!hasState(value.type)) return [];
    switch (value.kind) {
      case 'local':
        return this.placesOfLocal(value);
      case 'this':
      case 'singleton':
        return [{ root: value, steps: [] }];
      case 'field':
        return this.variablesOf(value);
      case 'allocate':
      case 'newArray':
      case 'array':
      case 'closure':
      case 'lambda':
        return [FRESH];
      case 'missing':
      case 'undeclared':
      case 'classLiteral':
        return [];
      case 'cast':
      case 'convert':
      case 'present':
      case 'doubt':
        return this.placesOf(value.operand);
      case 'conditional':
        return distinct([...this.placesOf(value.whenTrue), ...this.placesOf(value.whenFalse)]);
      case 'assign':
        return this.placesOf(value.value);
      case 'let':
        return this.placesOf(value.body);
      case 'call':
        return distinct(this.placesOfResult(value));
      default:
        return [ANYWHERE];
    }
  }

  private placesOfLocal(root: ExprOf<'local'>): readonly Place[] {
    const { local } = root;
    let places = this.known.get(local);
    if (places) return places;
    // A variable that is worked out from itself, as in `node = node.next`, can lead anywhere.
    this.known.set(local, [ANYWHERE]);
    const values = this.values.get(local);
    const first = !this.declared.has(local) ? [{ root, steps: [] }] : values ? [] : [ANYWHERE];
    places = distinct([...first, ...(values ?? []).flatMap((it) => this.placesOf(it))]);
    this.known.set(local, places);
    return places;
  }

  private placesOfResult(call: ExprOf<'call'>): readonly Place[] {
    const { method, receiver, args } = call;
    const viewsOf = (values: readonly Expr[]): Place[] =>
      values.flatMap((it) => this.placesOf(it)).map((it) => viewIf(true, it));
    if (method.isConstructor)
      return [
        ...(receiver ? this.placesOf(receiver) : []),
        ...(method.annotation('Wraps') === undefined ? [] : viewsOf(args)),
      ];
    if (method.productionName !== undefined) return [ANYWHERE];
    const own = this.callees
      .targetsOf(call)
      .flatMap((target) =>
        this.callees.summaryOf(target.routine).results.flatMap((it) => this.seenFrom(call, target, it)),
      );
    if (!isDeclared(method)) return own;
    // The JDK gives an element, which may be anything, a new array, or a view of what it was given.
    const declared = call.erasedType ?? call.type;
    if (declared.kind === 'variable' || isReflective(method)) return [ANYWHERE];
    return [...own, FRESH, ...(declared.kind === 'array' ? [] : viewsOf(receiver ? [receiver] : args))];
  }
}

/** Stands for the holder of the static fields that no class declares. */
export const OUTSIDE: Local = { name: '', type: { kind: 'null' } };

function isShared({ root }: Place): boolean {
  return (
    typeof root === 'object' &&
    (root.kind === 'field' || root.kind === 'singleton' || (root.kind === 'local' && root.local === OUTSIDE))
  );
}

function isOnThis({ root }: Place): boolean {
  return typeof root === 'object' && root.kind === 'this';
}

/** A method that our JDK lacks counts as changing its receiver. */
export function changedByMissing({ form, operands }: ExprOf<'missing'>): boolean {
  const type = form === 'method' ? erasure(operands[0].type) : undefined;
  return type?.kind === 'class' && type.class.isLibrary && isChangeable(type.class);
}
