import type { JavaClass } from '../model/java-class';
import { withOverridden } from '../model/overriding';
import { classesOf, isThrowable, isUnknownType, type Type } from '../model/types';
import { missingClass } from '../resolve/missing';
import type { Resolver } from '../resolve/scope';
import type { Expr, ExprOf, Routine, Stmt, StmtOf } from '../tree/tree';
import { childrenOf } from '../tree/walk';
import { isOfJdk } from './callbacks';
import { Cell, HOLDS, IS, OPAQUE, SAME, TAINTED, UNKNOWN, WRITTEN } from './cells';
import { hasState, mayBeContainer, operandsOf } from './declared-effects';
import type { EffectAnalysis } from './effect-analysis';
import { CallFlow } from './flow-calls';
import { Flow } from './flow-state';
import { changedByMissing } from './gather-effects';
import type { Reach } from './reach';
import { type Position, type Undecided, undecided, undecidedStatement } from './undecided';

/** Follows unknown values through all the code that is reached. */
export function analyseFlow(reach: Reach, effects: EffectAnalysis, resolver: Resolver): Flow {
  const flow = new Flow(reach);
  if (!reach.hasUnknowns) return flow;
  const calls = new CallFlow(flow, reach, effects);
  for (const routine of reach.routines) new RoutineFlow(flow, calls, effects, routine).follow();
  for (const type of reach.classes) {
    for (const parent of type.supertypes)
      if (parent.kind === 'class' && !parent.class.isLibrary)
        flow.copy(flow.cellOf(type), flow.cellOf(parent.class), type.rawType);
  }
  const stacks = [...reach.fields].filter((it) => it.annotation('Nodes') !== undefined);
  for (const member of reach.members) {
    const routine = resolver.routineOf(member);
    if (!('parameters' in member)) flow.copy(flow.cellOf(routine), flow.cellOf(member), member.type);
    // JJTree hands a node whatever lies on its stack.
    else if (member.name === 'jjtAddChild' && member.parameters.length === 2)
      for (const stack of stacks)
        flow.connect(flow.cellOf(stack), HOLDS, flow.cellOf(routine.parameters[0]), IS);
  }
  // The JDK gets unknown values from an object through the methods that it can call on it.
  for (const { type, implementation } of reach.dispatches) {
    if (
      implementation.isAbstract ||
      type.unit.source.origin === 'jdk' ||
      implementation.unit.source.origin === 'jdk'
    )
      continue;
    if (withOverridden(implementation).some((it) => it.unit.source.origin === 'jdk'))
      flow.connect(flow.cellOf(resolver.routineOf(implementation)), TAINTED, flow.cellOf(type), HOLDS);
  }
  flow.solve();
  return flow;
}

/** An exception of an unknown class may extend any class of the project. */
export function mayCatchUnknown(type: Type): boolean {
  return type.kind !== 'class' || type.class.unit.source.origin !== 'jdk';
}

class RoutineFlow {
  /** The JDK's code gives up where it needs an unknown value, so nothing that it works out is unknown but a text. */
  private readonly isInJdk: boolean;

  constructor(
    private readonly flow: Flow,
    private readonly calls: CallFlow,
    private readonly effects: EffectAnalysis,
    private readonly routine: Routine,
  ) {
    this.isInJdk = isOfJdk(routine);
  }

  follow(): Cell {
    this.statements(this.routine.body, undefined);
    return this.flow.cellOf(this.routine);
  }

  private statements(list: readonly Stmt[], holder: Position['holder']): void {
    list.forEach((it, index) => this.statement(it, { list, index, holder }));
  }

  private statement(node: Stmt, position: Position): void {
    const { flow } = this;
    const inside = (list: readonly Stmt[]): void => this.statements(list, { statement: node, position });
    switch (node.kind) {
      case 'block':
      case 'action':
        return inside(node.body);
      case 'declare':
      case 'return':
        if (node.value)
          flow.copy(
            this.value(node.value),
            flow.cellOf(node.kind === 'declare' ? node.local : this.routine),
            node.value.type,
          );
        return;
      case 'evaluate':
        return void this.value(node.value);
      case 'require':
        return flow.steers(this.value(node.value), node.site);
      case 'throw': {
        const cell = this.value(node.value);
        // One whose superclass is not known is no Throwable here, and is carried as an unknown one is.
        const [parent] = classesOf(node.value.type)
          .filter((it) => !isThrowable(it.rawType))
          .flatMap((it) => it.unknownSupertypes);
        for (const it of [cell, parent && flow.source(IS, missingClass(parent))])
          flow.connect(it, UNKNOWN, flow.thrown, IS | HOLDS);
        return flow.connect(cell, HOLDS, flow.thrown, SAME);
      }
      case 'if':
        this.decide(node, node.test, position);
        return [node.whenTrue, node.whenFalse].forEach(inside);
      case 'loop':
        this.decide(node, node.test, position);
        node.updates.forEach((it) => this.value(it));
        return inside(node.body);
      case 'switch':
        this.decide(node, node.subject, position);
        return node.cases.forEach((it) => inside(it.body));
      case 'try':
        for (const { types, local, body, site } of node.catches) {
          const isDoubtful = types.some(({ type }) => mayCatchUnknown(type));
          flow.connect(flow.thrown, isDoubtful ? TAINTED : HOLDS, flow.cellOf(local), SAME);
          if (isDoubtful) flow.steers(flow.derive([flow.thrown]), site);
          inside(body);
        }
        return [node.body, node.finalizer ?? []].forEach(inside);
      case 'break':
      case 'continue':
        return;
    }
  }

  private decide(node: StmtOf<'if' | 'loop' | 'switch'>, subject: Expr, position: Position): void {
    const { flow, effects } = this;
    const cell = this.value(subject);
    const site = node.kind === 'if' ? node.testSite : node.site;
    if (!this.isInJdk)
      flow.plan(node, site, cell, flow.cellOf(this.routine), () =>
        undecidedStatement(effects, node, position),
      );
  }

  private value(node: Expr): Cell | undefined {
    const cell = this.evaluate(node);
    if (cell) this.flow.record(node, cell);
    return cell;
  }

  private derived(operands: readonly Expr[], mask = UNKNOWN): Cell | undefined {
    const cells = operands.map((it) => this.value(it));
    return this.isInJdk ? undefined : this.flow.derive(cells, mask);
  }

  /** The union of some values, which is unknown if `guard` is. */
  private merged(values: readonly (Cell | undefined)[], type: Type, guard?: Cell): Cell | undefined {
    if (!guard && values.length === 1) return values[0];
    const cell = new Cell();
    for (const it of values) this.flow.copy(it, cell, type);
    if (!this.isInJdk) this.flow.connect(guard, UNKNOWN, cell, IS);
    return cell;
  }

  private doubtsOf(node: ExprOf<'cast' | 'instanceof'>): Cell[] {
    const types = this.flow.reach.possibleSubtypes(node).flatMap((it) => it.gaps);
    return [...new Set(types)].map((it) => this.flow.source(IS, missingClass(it)));
  }

  private instancesOf(type: JavaClass): Cell | undefined {
    return type.unit.source.origin === 'jdk' ? undefined : this.flow.cellOf(type);
  }

  private evaluate(node: Expr): Cell | undefined {
    const { flow, effects } = this;
    switch (node.kind) {
      case 'local':
        return flow.cellOf(node.local);
      case 'this':
      case 'singleton':
        return this.instancesOf(node.class);
      case 'allocate':
        return this.instancesOf(node.class) ?? new Cell();
      case 'field': {
        const target = node.target && this.value(node.target);
        return this.merged(
          [flow.cellOf(node.field)],
          node.type,
          node.target?.kind === 'this' ? undefined : target,
        );
      }
      case 'element': {
        const [array, index] = [this.value(node.array), this.value(node.index)];
        const cell = (this.isInJdk ? undefined : flow.derive([array, index])) ?? new Cell();
        flow.connect(array, HOLDS, cell, IS | HOLDS);
        flow.connect(cell, WRITTEN, array, SAME);
        return cell;
      }
      case 'array': {
        const cell = new Cell();
        for (const it of node.elements) this.store(it, cell);
        return cell;
      }
      case 'newArray':
        return this.derived(node.sizes) ?? new Cell();
      case 'closure':
        return void node.entries.forEach(({ field, value }) =>
          flow.copy(this.value(value), flow.cellOf(field), value.type),
        );
      case 'call':
        return this.calls.call(
          node,
          operandsOf(node).map((it) => it && this.value(it)),
          this.isInJdk,
        );
      case 'invoke':
        return this.calls.invoke(
          node,
          node.args.map((it) => this.value(it)),
        );
      case 'same':
        return this.derived([node.left, node.right], IS);
      case 'concat':
        return flow.derive(node.parts.map((it) => this.value(it)));
      case 'convert':
        return node.type.kind === 'primitive' ? this.derived([node.operand]) : this.value(node.operand);
      case 'cast':
        return this.merged([this.value(node.operand), ...this.doubtsOf(node)], node.type);
      case 'present':
      case 'doubt':
        return this.value(node.operand);
      case 'instanceof': {
        const operand = this.value(node.operand);
        if (node.binding) flow.copy(operand, flow.cellOf(node.binding), node.target);
        const cell = isUnknownType(node.target) ? flow.source(IS, node.member) : new Cell();
        for (const it of this.isInJdk ? [] : [operand, ...this.doubtsOf(node)])
          flow.connect(it, UNKNOWN, cell, IS);
        if (node.binding)
          for (const it of this.doubtsOf(node)) flow.copy(it, flow.cellOf(node.binding), node.target);
        return cell;
      }
      case 'logical':
      case 'conditional': {
        const [test, ...branches] = childrenOf(node) as Expr[];
        const cell = this.value(test);
        // The guess runs the first branch, unless that throws.
        const outcome = node.kind === 'conditional' || node.operator === '&&';
        const planOf = (): Undecided =>
          undecided(effects.of(branches), outcome !== effects.of(branches.slice(0, 1)).throws);
        if (!this.isInJdk) flow.plan(node, node.site, cell, undefined, planOf);
        return this.merged(
          branches.map((it) => this.value(it)),
          node.type,
          cell ?? new Cell(),
        );
      }
      case 'assign':
        return this.assign(node);
      case 'let': {
        const cell = this.value(node.value);
        if (node.local) flow.copy(cell, flow.cellOf(node.local), node.value.type);
        return this.value(node.body);
      }
      case 'lambda': {
        const cell = new Cell();
        flow.connect(new RoutineFlow(flow, this.calls, effects, node.routine).follow(), TAINTED, cell, HOLDS);
        return cell;
      }
      case 'switchValue':
        return new RoutineFlow(flow, this.calls, effects, node.routine).follow();
      case 'missing':
      case 'undeclared': {
        const isNew = node.kind === 'missing' && node.form === 'new';
        const cell = flow.source(isNew ? OPAQUE : node.kind === 'missing' ? IS : TAINTED, node.member);
        const operands = (childrenOf(node) as Expr[]).map((it) => this.value(it));
        for (const it of node.member
          ? operands.slice(0, Number(node.kind === 'missing' && node.form === 'method'))
          : operands)
          flow.connect(it, UNKNOWN, cell, IS);
        if (node.kind === 'missing' && changedByMissing(node)) flow.connect(cell, IS, operands[0], WRITTEN);
        return cell;
      }
      default:
        return this.derived(childrenOf(node) as Expr[]);
    }
  }

  /** Into an element of the array. */
  private store(value: Expr, array: Cell | undefined): Cell | undefined {
    const cell = this.value(value);
    this.flow.connect(cell, hasState(value.type) ? TAINTED : UNKNOWN, array, WRITTEN);
    if (mayBeContainer(value.type)) this.flow.connect(array, WRITTEN, cell, SAME);
    return cell;
  }

  private assign({ target, value, site }: ExprOf<'assign'>): Cell | undefined {
    const { flow } = this;
    if (target.kind === 'element') {
      const array = this.value(target.array);
      const index = this.value(target.index);
      if (!this.isInJdk) flow.connect(index, UNKNOWN, array, WRITTEN);
      return this.store(value, array);
    }
    if (target.kind !== 'local' && target.target) this.value(target.target);
    const cell = this.value(value);
    if (target.kind === 'undeclared') return cell;
    const variable = flow.cellOf(target.kind === 'local' ? target.local : target.field);
    if (target.kind === 'local' || target.field.template === undefined) flow.copy(cell, variable, value.type);
    else flow.steers(cell, site);
    return cell;
  }
}
