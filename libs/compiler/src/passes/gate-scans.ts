import type { Expansion } from '@jjlab/grammar';
import type { KindSet } from '../analysis/kind-set';
import { planGates } from '../analysis/plan-gates';
import type { Expression, Plan, ScanTest } from '../plan/plan';
import { PlanRewriter } from '../plan/plan-rewriter';

/** Where the next token cannot start a scan or a choice in it, one failed comparison has the same effect as all. */
export function gateScans(plan: Plan): Plan {
  const { syntax, sets } = plan.context.checked;
  return plan.tests.length === 0 ? plan : new Gating(planGates(syntax, sets)).rewriteScans(plan);
}

class Gating extends PlanRewriter {
  constructor(private readonly kindsOf: (scanned: Expansion) => KindSet | undefined) {
    super();
  }

  protected override test(test: ScanTest): ScanTest {
    return { ...test, scan: this.gated(test.source, this.expression(test.scan)) };
  }

  protected override expression(scan: Expression): Expression {
    const inner = super.expression(scan);
    return scan.type === 'choice' ? this.gated(scan.source, inner) : inner;
  }

  private gated(scanned: Expansion, body: Expression): Expression {
    const kinds = this.kindsOf(scanned);
    return kinds ? { type: 'gate', kinds, body } : body;
  }
}
