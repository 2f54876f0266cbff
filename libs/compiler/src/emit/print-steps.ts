import { type KindSet, kindsIn } from '../analysis/kind-set';
import type { Clause, Decide, DecisionTest, ProductionPlan, Step } from '../plan/plan';
import { joined, js } from '../snippet';
import { ExpressionPrinter } from './print-expressions';
import type { Printer } from './printer';
import type { Writer } from './writer';

/** A `switch` over more kinds than this goes through a table. */
const CASE_LIMIT = 24;

/** Prints the methods of productions. */
export class StepPrinter {
  private readonly out: Writer;
  private readonly expressions: ExpressionPrinter;
  private readonly failure: string;

  constructor(private readonly printer: Printer) {
    this.out = printer.out;
    this.expressions = new ExpressionPrinter(printer);
    const { CACHE_TOKENS } = printer.context.checked.options;
    this.failure = `throw this.${CACHE_TOKENS ? 'jj_mismatch(-1)' : 'generateParseException()'};`;
  }

  production({
    source,
    method,
    signature,
    isGenerator,
    entering,
    body,
    handler,
    leaving,
  }: ProductionPlan): void {
    this.out.blank();
    this.out.open(this.printer.from(source.name, js`${isGenerator ? '*' : ''}${method}${signature}`));
    this.steps(entering);
    const finalizer = leaving.length > 0 ? leaving : undefined;
    if (handler || finalizer) this.step({ type: 'try', body, handler, finalizer });
    else this.steps(body);
    this.out.close();
  }

  private steps(steps: readonly Step[]): void {
    let openBlocks = 0;
    for (const step of steps) {
      if ((step.type === 'action' || step.type === 'code') && step.declares) {
        this.out.open();
        openBlocks++;
      }
      this.step(step);
    }
    this.out.close(openBlocks);
  }

  private step(step: Step): void {
    const { out, printer, expressions } = this;
    switch (step.type) {
      case 'consume':
      case 'call':
      case 'code':
        return out.line(printer.from(step.source, expressions.template(step.code)));
      case 'action':
        return out.line(step.code);
      case 'require':
        return out.line(
          printer.from(step.source, js`if (!(${expressions.template(step.condition)})) ${this.failure}`),
        );
      case 'decide':
        return this.decide(step);
      case 'loop':
        out.open(printer.from(step.source, `${step.isEndless ? '' : `jj_loop${step.number}: `}for (;;)`));
        this.steps(step.body);
        return out.close();
      case 'leave':
        return out.line(`break jj_loop${step.loop};`);
      case 'fail':
        return out.line(printer.from(step.source, this.failure));
      case 'try':
        out.open('try');
        this.steps(step.body);
        this.goOn('catch (jj_error)', step.handler);
        this.goOn('finally', step.finalizer);
        return out.close();
      case 'catch':
        return this.catch(step.clauses);
      case 'open-node':
        return out.line(
          `this.jjtree.openNodeScope(jjtThis${step.origin === undefined ? '' : `, ${step.origin}`});`,
        );
      case 'block':
        if (step.braces) out.open(step.condition && ['if (', step.condition, ')']);
        this.steps(step.body);
        return out.close(step.braces ? 1 : 0);
    }
  }

  private goOn(head: string, steps: readonly Step[] | undefined): void {
    if (!steps) return;
    this.out.reopen(head);
    this.steps(steps);
  }

  private catch(clauses: readonly Clause[]): void {
    const { out } = this;
    // No clause may catch the end of a run that has passed a limit.
    out.open('if (jj_error instanceof jj.LimitError)');
    out.line('throw jj_error;');
    for (const { test, body } of clauses) {
      out.reopen(test === undefined ? 'else' : js`else if (${test})`);
      this.steps(body);
    }
    if (clauses.every(({ test }) => test !== undefined)) {
      out.reopen('else');
      out.line('throw jj_error;');
    }
    out.close();
  }

  /** Each test nests in the one before, but they are printed in a loop, since there can be thousands. */
  private decide(decide: Decide): void {
    const { out } = this;
    let openBlocks = 0;
    let isInIf = false;
    for (const test of decide.tests) {
      if (test.type === 'if') {
        const condition = this.expressions.template(test.condition);
        const head = this.printer.from(test.branch.source, js`${isInIf ? 'else ' : ''}if (${condition})`);
        if (isInIf) out.reopen(head);
        else out.open(head);
        if (!isInIf) openBlocks++;
        this.steps(test.branch.body);
      } else if (isInIf) out.reopen('else');
      isInIf = test.type === 'if';
      if (test.type === 'switch') {
        this.openSwitch(decide, test);
        openBlocks += 2;
      } else if (test.type === 'always') {
        if (openBlocks === 0) out.open();
        this.steps(test.branch.body);
        return out.close(Math.max(openBlocks, 1));
      }
    }
    if (isInIf && decide.otherwise.length > 0) out.reopen('else');
    this.steps(decide.otherwise);
    out.close(openBlocks);
  }

  /** Leaves the `switch` and its `default` open. */
  private openSwitch({ source }: Decide, { cases }: DecisionTest & { type: 'switch' }): void {
    const { out, printer } = this;
    const sets = cases.map(({ kinds }) => kinds);
    const taken = sets.reduce<KindSet>((all, kinds) => all | kinds, 0n);
    const usesTable = kindsIn(taken).length > CASE_LIMIT;
    const subject = usesTable ? printer.branchOf(sets, 'this.jj_peek()') : 'this.jj_peek()';
    out.open(printer.from(source, `switch (${subject})`));
    for (const [index, { kinds, branch }] of cases.entries()) {
      const labels = usesTable ? [String(index + 1)] : kindsIn(kinds).map((kind) => printer.kind(kind));
      const heads = labels.map((label) => printer.from(branch.source, `case ${label}:`));
      out.open(joined(heads, '\n'));
      this.steps(branch.body);
      out.line('break;');
      out.close();
    }
    out.open('default:');
    out.line(printer.noteFailure(taken));
  }
}
