// JavaCC runs its last scans again to list what a syntax error expected. Code that can see that list gets the same.
import { type Expansion, partsOf } from '@jjlab/grammar';
import type { CheckedGrammar } from '../check';
import {
  type Expression,
  expression,
  type Plan,
  type ScanRoutine,
  type ScanTest,
  template,
} from '../plan/plan';
import { PlanRewriter } from '../plan/plan-rewriter';

/** Starts the name of a copy. */
const AGAIN = 'jj_again_';

/** Copies the scans, before other passes give them short cuts. */
export function copyScans(plan: Plan): Plan {
  if (!plan.parts.rescans) return plan;
  const copies = new Copying().rewriteScans(plan);
  const order = orderOf(plan.context.checked);
  const tests = [...copies.tests]
    .sort((a, b) => (order.get(a.source) ?? 0) - (order.get(b.source) ?? 0))
    .map(({ name, source, scan }) => ({ name: AGAIN + name, source, scan, isLoop: false, entering: [] }));
  return { ...plan, rescans: { tests, routines: copies.routines } };
}

/** Each scan tells how far it has looked. */
export function noteScans(plan: Plan): Plan {
  if (!plan.rescans) return plan;
  const numbers = new Map(plan.rescans.tests.map(({ name }, index) => [name, index]));
  const noting = (test: ScanTest): Expression =>
    expression(
      template`this.jj_rescans.note(${numbers.get(AGAIN + test.name) ?? 0}, ${Math.min(test.limit, 2 ** 30 - 1)}, ${test.scan})`,
    );
  return { ...plan, tests: plan.tests.map((test) => ({ ...test, scan: noting(test) })) };
}

/** JavaCC numbers a scan after those in the branches that it guards, except in a loop with `*`. */
function orderOf({ syntax, tests }: CheckedGrammar): Map<Expansion, number> {
  const order = new Map<Expansion, number>();
  const visit = (it: Expansion): void => {
    const number = (): void => {
      for (const test of partsOf(it).map((part) => tests.testOf(part)))
        if (test.type === 'scan') order.set(test.expansion, order.size);
    };
    const isFirst = it.type === 'repetition' && it.operator === '*';
    if (isFirst) number();
    partsOf(it).forEach(visit);
    if (!isFirst && (it.type === 'choice' || it.type === 'repetition')) number();
  };
  for (const { expansion } of syntax.productions.values()) if (expansion) visit(expansion);
  return order;
}

class Copying extends PlanRewriter {
  protected override routine(routine: ScanRoutine): ScanRoutine {
    return { ...super.routine(routine), name: AGAIN + routine.name };
  }

  protected override expression(scan: Expression): Expression {
    if (scan.type === 'match') return { ...scan, method: 'jj_rescans.compare' };
    if (scan.type === 'production' || scan.type === 'repeat')
      return { ...scan, routine: AGAIN + scan.routine };
    return super.expression(scan);
  }
}
