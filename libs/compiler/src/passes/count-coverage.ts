import type { Production } from '@jjlab/grammar';
import type { CoveragePoints, Decision } from '../analysis/coverage-points';
import {
  type Branch,
  type Decide,
  type Expression,
  expression,
  type Plan,
  type ProductionPlan,
  START,
  statement,
  type Step,
  surround,
  type Template,
  template,
} from '../plan/plan';
import { PlanRewriter } from '../plan/plan-rewriter';

/** Counts the points that a run reaches, by calls of `Counter` in `libs/engine`, which is `cover` of the host. */
export function countCoverage(plan: Plan, points: CoveragePoints): Plan {
  const { tokenManager } = plan;
  const field = 'jj_counting = jj_host.cover.watch(this);';
  return {
    ...new Counting(points).rewrite(plan),
    tokenManager: { ...tokenManager, fields: [...tokenManager.fields, field] },
  };
}

class Counting extends PlanRewriter {
  /** For each loop, the variable that says how often its test has passed. */
  private readonly turns = new Map<Decision, string>();

  constructor(private readonly points: CoveragePoints) {
    super();
  }

  protected override production(production: ProductionPlan): ProductionPlan {
    return surround(
      super.production(production),
      `jj_host.cover.enter(${this.points.of(production.source)});`,
    );
  }

  protected override step(step: Step): Step[] {
    if (step.type !== 'loop') return super.step(step);
    const turns = `jj_turns${step.number}`;
    this.turns.set(step.source, turns);
    return [statement(`let ${turns} = 0;`), ...super.step(step)];
  }

  protected override decide(given: Decide): Decide {
    const decide = super.decide(given);
    if (decide.source.type === 'choice') return decide;
    const point = this.points.of(decide.source);
    const turns = this.turns.get(decide.source);
    const count = turns ? `leave(${point}, ${turns})` : `take(${point + 1})`;
    return { ...decide, otherwise: [statement(`jj_host.cover.${count};`), ...decide.otherwise] };
  }

  protected override branch(branch: Branch, { source }: Decide): Branch {
    const point = this.points.of(source) + branch.index;
    const turns = this.turns.get(source);
    const count = turns ? `turn(${point}, ${turns}++)` : `take(${point})`;
    return { ...branch, body: [statement(`jj_host.cover.${count};`), ...this.steps(branch.body)] };
  }

  protected override expression(given: Expression): Expression {
    const scan = super.expression(given);
    if (scan.type === 'production') return this.counted(scan, scan.callee, 'matched', 0);
    if (scan.type === 'branch' && scan.decision.type === 'choice')
      return this.counted(scan, scan.decision, 'matched', scan.index);
    if (scan.type === 'option' || scan.type === 'repeat')
      return this.counted(scan, scan.source, 'scanned', 0);
    return scan;
  }

  /** A scan counts only for what is never parsed. */
  private counted(
    scan: Expression,
    owner: Decision | Production,
    method: 'matched' | 'scanned',
    index: number,
  ): Expression {
    if (!this.points.isOnlyScanned(owner)) return scan;
    const args: Template = method === 'scanned' ? [START, ', ', scan] : scan;
    return expression(template`jj_host.cover.${method}(${this.points.of(owner) + index}, ${args})`);
  }
}
