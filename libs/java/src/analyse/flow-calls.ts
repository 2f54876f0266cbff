// How unknown values flow through calls. Into the JDK they are followed like anywhere else, so that its code checks for
// them where it must. What comes out is judged from the operands of each call, so that one list does not taint all.
import type { Method } from '../model/members';
import { type Type, VOID } from '../model/types';
import type { ExprOf } from '../tree/tree';
import { isOfJdk } from './callbacks';
import { Cell, HOLDS, IS, SAME, TAINTED, UNKNOWN, WRITTEN } from './cells';
import {
  declaredEffectsOf,
  hasState,
  isDeclared,
  isReflective,
  keeps,
  mayBeContainer,
  needs,
  operandsOf,
} from './declared-effects';
import type { EffectAnalysis } from './effect-analysis';
import type { Flow } from './flow-state';
import { lambdaIn } from './places';
import type { Reach } from './reach';
import { undecided } from './undecided';

/** Stands between all calls of a method and all that they may run. */
interface Junction {
  parameters: Cell[];
  ofUsers: Cell;
  ofJdk: Cell;
}

function isGeneric(type: Type | undefined): boolean {
  if (type?.kind === 'array') return isGeneric(type.element);
  return type?.kind === 'variable' || (type?.kind === 'class' && type.args.some(isGeneric));
}

/** Whether the JDK's code may give up on the call, having met an unknown value. */
export function canGiveUp({ method }: ExprOf<'call'>): boolean {
  return method.unit.source.origin === 'jdk' && !keeps(method);
}

export class CallFlow {
  private readonly junctions = [new Map<Method, Junction>(), new Map<Method, Junction>()];

  constructor(
    private readonly flow: Flow,
    private readonly reach: Reach,
    private readonly effects: EffectAnalysis,
  ) {}

  /** `cells` are those of the operands. */
  call(call: ExprOf<'call'>, cells: readonly (Cell | undefined)[], isInJdk: boolean): Cell {
    const { flow } = this;
    const { method, args, type } = call;
    const result = new Cell();
    const junction = this.junctionOf(call);
    const isSummarised = isInJdk
      ? method.template !== undefined && !call.isVirtual
      : isDeclared(method) && !isReflective(method);
    args.forEach((it, i) => {
      if (isSummarised)
        flow.connect(cells[i + 1], needs(call, i + 1) ? HOLDS : TAINTED, junction.parameters[i], SAME);
      else flow.copy(cells[i + 1], junction.parameters[i], it.type);
    });
    flow.copy(junction.ofUsers, result, type);
    if (method.isConstructor) flow.copy(cells[0], result, type);
    if (!needs(call, 0)) flow.connect(cells[0], UNKNOWN, result, IS);
    if (isSummarised) this.summarise(call, cells, result, isInJdk);
    else if (isInJdk || isReflective(method)) flow.copy(junction.ofJdk, result, type);
    if (isInJdk) return result;

    const skipped = new Cell();
    operandsOf(call).forEach((operand, i) => {
      const mask = canGiveUp(call)
        ? operand && hasState(operand.type)
          ? TAINTED
          : UNKNOWN
        : needs(call, i)
          ? UNKNOWN
          : 0;
      if (mask !== 0) flow.connect(cells[i], mask, skipped, IS);
    });
    // Unboxing what a field holds needs that value.
    if (isReflective(method) && type.kind === 'primitive' && type !== VOID) {
      const [run] = method.unit.table.jdk('jjlab.Access').methods.get('run') ?? [];
      flow.connect(this.junctionOf({ method: run, isVirtual: true, args: [] }).ofUsers, UNKNOWN, skipped, IS);
    }
    flow.connect(skipped, IS, result, IS);
    flow.plan(call, call.site, skipped, undefined, () => undecided(this.effects.ofSkipped(call)));
    return result;
  }

  /** For the generated parser's call of a production. */
  invoke({ method, args, type }: ExprOf<'invoke'>, cells: readonly (Cell | undefined)[]): Cell {
    const junction = this.junctionOf({ method, isVirtual: false, args });
    const result = new Cell();
    args.forEach((it, i) => this.flow.copy(cells[i], junction.parameters[i], it.type));
    this.flow.copy(junction.ofUsers, result, type);
    return result;
  }

  private summarise(
    call: ExprOf<'call'>,
    cells: readonly (Cell | undefined)[],
    result: Cell,
    isInJdk: boolean,
  ): void {
    const { flow } = this;
    const { method, type } = call;
    const operands = operandsOf(call);
    const { changes, advances } = declaredEffectsOf(method);
    const changed = method.isConstructor || advances ? [0, ...changes] : changes;
    const givesElements = hasState(type) || keeps(method) || !isInJdk;
    operands.forEach((operand, i) => {
      if (!operand) return;
      // In the JDK, an operand that is needed has been checked.
      const mask = (hasState(operand.type) ? HOLDS : 0) | (isInJdk && needs(call, i) ? 0 : UNKNOWN);
      if (givesElements && type.kind !== 'primitive')
        flow.connect(cells[i], mask, result, hasState(type) ? IS | HOLDS : IS);
      const isContainer = mayBeContainer(operand.type);
      if (isContainer && mayBeContainer(type) && (i === 0 || !call.receiver || method.isConstructor))
        flow.connect(result, WRITTEN, cells[i], SAME);
      for (const index of changed) {
        if (index === i) continue;
        flow.connect(cells[i], mask, cells[index], WRITTEN);
        // It may be stored there, and changed once it is taken out again.
        if (isContainer && isGeneric(method.parameterTypes[i - 1]))
          flow.connect(cells[index], WRITTEN, cells[i], SAME);
      }
      for (const local of lambdaIn(operand)?.routine.parameters ?? []) {
        if (mayBeContainer(local.type))
          cells.forEach((it, index) => index === i || flow.connect(flow.cellOf(local), WRITTEN, it, SAME));
      }
    });
  }

  private junctionOf(call: Pick<ExprOf<'call'>, 'method' | 'isVirtual' | 'args'>): Junction {
    const { flow } = this;
    const known = this.junctions[Number(call.isVirtual)];
    let junction = known.get(call.method);
    if (junction) return junction;
    known.set(
      call.method,
      (junction = {
        parameters: Array.from(
          { length: Math.max(call.method.parameters.length, call.args.length) },
          () => new Cell(),
        ),
        ofUsers: new Cell(),
        ofJdk: new Cell(),
      }),
    );
    for (const routine of new Set(this.reach.targetsOf(call).map((it) => it.routine))) {
      for (const [i, local] of routine.parameters.entries())
        flow.copy(junction.parameters[i], flow.cellOf(local), local.type);
      flow.copy(
        flow.cellOf(routine),
        isOfJdk(routine) ? junction.ofJdk : junction.ofUsers,
        routine.resultType,
      );
    }
    return junction;
  }
}
