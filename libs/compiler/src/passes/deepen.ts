import {
  type Expression,
  expression,
  type Plan,
  type ProductionPlan,
  type ScanRoutine,
  type ScanTest,
  template,
} from '../plan/plan';
import { PlanRewriter } from '../plan/plan-rewriter';

/** Starts the name of a production's generator. Embedded code still calls the method of the plain name. */
const DEEP = 'jj_deep_';

/** Makes generators of the productions, and perhaps the scans. Each yields its calls to the host's `descend`. */
export function deepen(plan: Plan, { scans }: { scans: boolean }): Plan {
  const { parser } = plan;
  const entries = plan.productions.map(
    ({ method }) => `${method}(...args) { return jj_host.descend(this.${DEEP}${method}(...args)); }`,
  );
  return {
    ...new Deepening(scans).rewrite(plan),
    parser: { ...parser, methods: [...parser.methods, ...entries] },
  };
}

class Deepening extends PlanRewriter {
  constructor(private readonly scans: boolean) {
    super();
  }

  protected override production(production: ProductionPlan): ProductionPlan {
    return { ...super.production(production), method: DEEP + production.method, isGenerator: true };
  }

  protected override test(test: ScanTest): ScanTest {
    return this.scans ? { ...super.test(test), isGenerator: true } : test;
  }

  protected override routine(routine: ScanRoutine): ScanRoutine {
    return this.scans ? { ...super.routine(routine), isGenerator: true } : routine;
  }

  protected override expression(call: Expression): Expression {
    switch (call.type) {
      case 'invoke':
        return expression(template`(yield ${{ ...call, method: DEEP + call.method }})`);
      case 'production':
      case 'repeat':
        return expression(template`(yield ${call})`);
      // It may stand in a function of the action language's, which cannot yield.
      case 'test':
        return this.scans ? expression(template`jj_host.descend(${call})`) : call;
      default:
        return super.expression(call);
    }
  }
}
