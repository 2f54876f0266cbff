import { fill } from '../snippet';
import type {
  Branch,
  Clause,
  Decide,
  DecisionTest,
  Expression,
  Plan,
  ProductionPlan,
  ScanRoutine,
  ScanTest,
  Step,
  Template,
} from './plan';

/** Copies a plan, part by part. A pass overrides the methods for what it changes, and calls `super` to go inside. */
export class PlanRewriter {
  rewrite(plan: Plan): Plan {
    return this.rewriteScans({ ...plan, productions: plan.productions.map((it) => this.production(it)) });
  }

  /** Leaves the productions as they are. */
  rewriteScans(plan: Plan): Plan {
    return {
      ...plan,
      tests: plan.tests.map((it) => this.test(it)),
      routines: plan.routines.map((it) => this.routine(it)),
    };
  }

  protected production(production: ProductionPlan): ProductionPlan {
    return { ...production, body: this.steps(production.body) };
  }

  protected test(test: ScanTest): ScanTest {
    return { ...test, scan: this.expression(test.scan) };
  }

  protected routine(routine: ScanRoutine): ScanRoutine {
    const scan = this.expression(routine.scan);
    return { ...routine, scan, entering: routine.entering.map((it) => this.template(it)) };
  }

  protected steps(steps: readonly Step[]): Step[] {
    const rewritten: Step[] = [];
    for (const step of steps) rewritten.push(...this.step(step));
    return rewritten;
  }

  /** Gives the steps that take its place. */
  protected step(step: Step): Step[] {
    switch (step.type) {
      case 'consume':
      case 'call':
      case 'code':
        return [{ ...step, code: this.template(step.code) }];
      case 'require':
        return [{ ...step, condition: this.template(step.condition) }];
      case 'decide':
        return [this.decide(step)];
      case 'loop':
      case 'block':
        return [{ ...step, body: this.steps(step.body) }];
      case 'try': {
        const body = this.steps(step.body);
        const handler = step.handler && this.steps(step.handler);
        return [{ ...step, body, handler, finalizer: step.finalizer && this.steps(step.finalizer) }];
      }
      case 'catch':
        return [{ ...step, clauses: step.clauses.map((it) => this.clause(it)) }];
      case 'action':
      case 'leave':
      case 'fail':
      case 'open-node':
        return [step];
    }
  }

  protected decide(decide: Decide): Decide {
    const tests = decide.tests.map((it) => this.decisionTest(it, decide));
    return { ...decide, tests, otherwise: this.steps(decide.otherwise) };
  }

  protected decisionTest(test: DecisionTest, decide: Decide): DecisionTest {
    switch (test.type) {
      case 'switch':
        return {
          ...test,
          cases: test.cases.map((it) => ({ ...it, branch: this.branch(it.branch, decide) })),
        };
      case 'if':
        return {
          ...test,
          condition: this.template(test.condition),
          branch: this.branch(test.branch, decide),
        };
      case 'always':
        return { ...test, branch: this.branch(test.branch, decide) };
    }
  }

  protected branch(branch: Branch, _decide: Decide): Branch {
    return { ...branch, body: this.steps(branch.body) };
  }

  protected clause(clause: Clause): Clause {
    return { ...clause, body: this.steps(clause.body) };
  }

  protected template(code: Template): Template {
    return fill<Expression, Expression>(code, (hole) => this.expression(hole));
  }

  protected expression(expression: Expression): Expression {
    switch (expression.type) {
      case 'condition':
      case 'code':
      case 'recalled':
        return { ...expression, code: this.template(expression.code) };
      case 'sequence':
        return { ...expression, parts: expression.parts.map((it) => this.expression(it)) };
      case 'choice':
        return { ...expression, alternatives: expression.alternatives.map((it) => this.expression(it)) };
      case 'option':
      case 'branch':
      case 'gate':
        return { ...expression, body: this.expression(expression.body) };
      case 'guard':
        return {
          ...expression,
          body: this.expression(expression.body),
          test: this.template(expression.test),
        };
      case 'take':
      case 'invoke':
      case 'test':
      case 'start':
      case 'match':
      case 'production':
      case 'repeat':
      case 'javacode':
      case 'unscanned':
        return expression;
    }
  }
}
