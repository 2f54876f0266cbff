import { lookaheadOf } from '@jjlab/grammar';
import type { Decision } from '../analysis/coverage-points';
import {
  type Branch,
  type Clause,
  type Decide,
  type DecisionTest,
  type Expression,
  expression,
  type Plan,
  type ProductionPlan,
  type ScanTest,
  START,
  statement,
  type Step,
  surround,
  type Template,
  template,
} from '../plan/plan';
import { PlanRewriter } from '../plan/plan-rewriter';
import { joined } from '../snippet';
import { SiteNumbers } from './site-numbers';

/** Reports each step, with the number of its place in the grammar, to the `Recorder` of `libs/engine`. */
export function traceSteps(plan: Plan): Plan {
  const numbers = new SiteNumbers(plan.context.checked);
  return {
    ...new Tracing(numbers).rewrite(plan),
    parser: { ...plan.parser, base: `jj_host.tracedParser(${plan.parser.base})` },
    sites: numbers.sites,
  };
}

function probe(method: string, ...args: (Template | number)[]): Expression {
  const list = args.map((it) => (typeof it === 'number' ? String(it) : it));
  return expression(template`this.jj_trace.${method}(${joined<Expression>(list, ', ')})`);
}

function reporting(method: string, site: number): Step {
  return statement(`this.jj_trace.${method}(${site});`);
}

/** Reports what is thrown, and lets it pass. */
const FAILING = [statement('throw this.jj_trace.fail(jj_call, jj_error);')];

class Tracing extends PlanRewriter {
  /** For each decision, the site of its first test. */
  private readonly firstTests = new Map<Decision, number>();

  constructor(private readonly numbers: SiteNumbers) {
    super();
  }

  protected override production(production: ProductionPlan): ProductionPlan {
    const entering = `const jj_call = this.jj_trace.enter(${this.numbers.production(production.source)});`;
    return {
      ...surround(super.production(production), entering, 'this.jj_trace.leave(jj_call);'),
      handler: FAILING,
    };
  }

  protected override step(step: Step): Step[] {
    const { numbers } = this;
    switch (step.type) {
      case 'consume':
        return [reporting('approach', numbers.terminal(step.source)), step];
      case 'call':
        return [reporting('approach', numbers.call(step.source)), step];
      case 'action':
        if (step.source.code.text.trim() === '') return [step];
        return [reporting('act', numbers.place('action', step.source)), step];
      case 'decide': {
        const site = numbers.decision(step.source);
        this.firstTests.set(step.source, site + 1);
        const decide = this.decide(step);
        const otherwise = [statement('this.jj_trace.takeNone();'), ...decide.otherwise];
        return [reporting('decide', site), { ...decide, otherwise }];
      }
      case 'try':
        // The grammar's own clauses must not see a failure before the recorder does.
        return super.step(
          step.source ? { ...step, body: [{ type: 'try', body: step.body, handler: FAILING }] } : step,
        );
      default:
        return super.step(step);
    }
  }

  protected override decisionTest(given: DecisionTest, decide: Decide): DecisionTest {
    const test = super.decisionTest(given, decide);
    if (test.type !== 'if') return test;
    return { ...test, condition: [probe('test', this.siteOf(test.branch, decide)), ', ', test.condition] };
  }

  protected override branch(branch: Branch, decide: Decide): Branch {
    return { ...branch, body: [reporting('take', this.siteOf(branch, decide)), ...this.steps(branch.body)] };
  }

  protected override clause(clause: Clause): Clause {
    return {
      ...clause,
      body: [reporting('recover', this.numbers.place('catch', clause.source)), ...clause.body],
    };
  }

  protected override test(test: ScanTest): ScanTest {
    return { ...test, scan: probe('endScan', this.expression(test.scan)) };
  }

  protected override expression(given: Expression): Expression {
    const { numbers } = this;
    const it = super.expression(given);
    switch (it.type) {
      case 'condition':
        return probe('answer', probe('ask', numbers.place('condition', it.source)), ['(', it, ')']);
      case 'match':
        return probe('compare', numbers.terminal(it.source), START, it);
      case 'production':
        return probe('scanOut', probe('scanInto', numbers.call(it.source), START), it);
      case 'javacode':
        return probe('skip', numbers.call(it.source), it);
      case 'unscanned':
        return probe('skip', numbers.place('unscanned', it.source), START);
      case 'recalled':
        return probe('recall', it);
      case 'branch': {
        // The scan is reported to ignore a LOOKAHEAD that would have asked more than it does itself.
        const lookahead = lookaheadOf(it.source);
        const ignoresCondition = lookahead?.condition && it.decision.type === 'repetition';
        if (!lookahead || !(lookahead.expansion || (lookahead.amount ?? 0) > 1 || ignoresCondition))
          return it;
        return probe('scanOut', probe('scanInto', numbers.lookahead(lookahead), START), it);
      }
      default:
        return it;
    }
  }

  private siteOf({ index }: Branch, { source }: Decide): number {
    return (this.firstTests.get(source) ?? 0) + index;
  }
}
