import {
  type Call,
  type Code,
  type Expansion,
  type NodeScope,
  partsOf,
  type Production,
  type Repetition,
  type Try,
} from '@jjlab/grammar';
import type { EmbeddingContext, ProductionCode } from '../action-language';
import type { Decision } from '../analysis/coverage-points';
import type { KindSet } from '../analysis/kind-set';
import type { Test } from '../analysis/plan-tests';
import type { CheckedGrammar } from '../check';
import { methodNameOf, nodeNameOf } from '../emit/names';
import { originAt, type Snippet } from '../snippet';
import { asciiString } from '../tokens/token-table';
import { NodeLowering } from './lower-nodes';
import type { ScanLowering } from './lower-scans';
import {
  type Branch,
  type Clause,
  type DecisionTest,
  type Expression,
  type ProductionPlan,
  statement,
  type Step,
  type Template,
  template,
} from './plan';

export function lowerProduction(
  context: EmbeddingContext,
  source: Production,
  code: ProductionCode,
  scans: ScanLowering,
): ProductionPlan {
  const body = new BodyLowering(context, source, code, scans).lowerBody();
  const method = methodNameOf(source.name.text);
  return { source, method, signature: code.signature, entering: [], body, leaving: [] };
}

/** Asks the action language for the pieces of one production, in the order in which they are written. */
class BodyLowering {
  /** The scope under way. */
  private steps: Step[] = [];
  private loopCount = 0;
  private readonly checked: CheckedGrammar;
  private readonly runsActions: boolean;

  constructor(
    private readonly context: EmbeddingContext,
    private readonly production: Production,
    private readonly code: ProductionCode,
    private readonly scans: ScanLowering,
  ) {
    this.checked = context.checked;
    this.runsActions = !this.checked.options.IGNORE_ACTIONS;
  }

  lowerBody(): Step[] {
    const { checked, code, production } = this;
    const { expansion, annotation, name } = production;
    const nodeName = nodeNameOf(checked, production);
    const node =
      nodeName === undefined
        ? undefined
        : new NodeLowering(this.context, code, nodeName, annotation ?? name, annotation);
    const lowerInside = (): void =>
      expansion ? this.lower(expansion, node) : this.lowerCode(production.code);
    const body = this.scope(() => {
      if (node) this.steps.push(...node.opening());
      if (expansion && this.runsActions) this.steps.push(statement(code.statements(production.code).code));
      if (node) this.steps.push(node.guarding(expansion ?? production, this.scope(lowerInside)));
      else lowerInside();
    });
    if (!code.mustReturn || (expansion && !this.runsActions)) return body;
    return [
      { type: 'block', braces: false, body },
      statement([originAt(name.start), `throw jj.missingReturn(${asciiString(name.text)});`]),
    ];
  }

  /** `ending` is the node scope that ends with this expansion, if any. */
  private lower(source: Expansion, ending?: NodeLowering): void {
    const { steps, code } = this;
    switch (source.type) {
      case 'terminal': {
        const take: Expression = { type: 'take', kind: this.checked.syntax.kindOf(source) };
        const target = this.runsActions ? source.target : undefined;
        const consuming = target ? code.assignToken<Expression>(source, target, take) : [take, ';'];
        return void steps.push({ type: 'consume', source, code: consuming });
      }
      case 'call':
        return void steps.push({ type: 'call', source, code: this.calling(source) });
      case 'action':
        if (ending) steps.push(...ending.earlyClosing());
        if (this.runsActions) steps.push({ type: 'action', source, ...code.statements(source.code) });
        return;
      case 'guard': {
        const { condition } = source.lookahead;
        if (condition)
          steps.push({ type: 'require', source, condition: this.asking(condition, () => 'true') });
        return;
      }
      case 'sequence':
        return source.units.forEach((unit, i, { length }) =>
          this.lower(unit, i === length - 1 ? ending : undefined),
        );
      case 'choice':
        return this.decide(source, (it) => this.lower(it, ending), [{ type: 'fail', source }]);
      case 'repetition':
        return source.operator === '?'
          ? this.decide(source, (it) => this.lower(it), [])
          : this.lowerLoop(source);
      case 'try':
        return this.lowerTry(source);
      case 'node':
        return this.lowerNode(source);
    }
  }

  private lowerCode(code: Code): void {
    this.steps.push({ type: 'code', ...this.code.statements(code) });
  }

  private calling(call: Call): Template {
    const method = methodNameOf(call.name.text);
    const invoke = (args: Snippet): Expression => ({ type: 'invoke', method, args });
    return this.runsActions ? this.code.call(call, invoke) : [invoke(''), ';'];
  }

  private asking(source: Code, guess: () => Template): Expression {
    return { type: 'condition', source, code: this.code.condition<Expression>(source, guess) };
  }

  private decide(source: Decision, lowerBranch: (guarded: Expansion) => void, otherwise: Step[]): void {
    const parts = partsOf(source);
    const tests: DecisionTest[] = [];
    const branchAt = (index: number): Branch => ({
      source: parts[index],
      index,
      body: this.scope(() => lowerBranch(parts[index])),
    });
    let cases: { kinds: KindSet; branch: Branch }[] | undefined;
    let taken: KindSet = 0n;
    for (const [index, guarded] of parts.entries()) {
      const test = this.checked.tests.testOf(guarded);
      if (test.type === 'token') {
        if (!cases) tests.push({ type: 'switch', cases: (cases = []) });
        const kinds = test.kinds & ~taken;
        taken |= kinds;
        if (kinds) cases.push({ kinds, branch: branchAt(index) });
        continue;
      }
      cases = undefined;
      taken = 0n;
      const condition = this.conditionOf(guarded, test);
      if (condition === undefined) {
        tests.push({ type: 'always', branch: branchAt(index) });
        for (const unreached of parts.slice(index + 1)) this.scans.noteUnreached(unreached);
        break;
      }
      tests.push({ type: 'if', condition, branch: branchAt(index) });
    }
    this.steps.push({ type: 'decide', source, tests, otherwise });
  }

  private conditionOf(guarded: Expansion, test: Exclude<Test, { type: 'token' }>): Template | undefined {
    const { scans, production } = this;
    const scan = test.type === 'scan' ? scans.request(test, production) : undefined;
    if (!test.condition) return scan;
    const kinds = this.checked.sets.first(guarded);
    const condition = this.asking(test.condition, () =>
      scan || !kinds ? 'true' : scans.request({ expansion: guarded, limit: Infinity, kinds }, production),
    );
    return scan ? template`${scan} && (${condition})` : condition;
  }

  private lowerLoop(source: Repetition): void {
    const number = ++this.loopCount;
    const test = this.checked.tests.testOf(source.body);
    const body = this.scope(() => {
      if (source.operator === '+') this.lower(source.body);
      this.decide(source, () => undefined, [{ type: 'leave', loop: number }]);
      if (source.operator === '*') this.lower(source.body);
    });
    this.steps.push({
      type: 'loop',
      source,
      number,
      isEndless: test.type === 'always' && !test.condition,
      body,
    });
  }

  private lowerTry(source: Try): void {
    const body = this.scope(() => this.lower(source.body));
    const clauses: Clause[] = [];
    for (const clause of source.catches) {
      const { test, code } = this.code.catchClause(clause, 'jj_error');
      clauses.push({ source: clause, test, body: [statement(code)] });
      if (test === undefined) break;
    }
    const { finalizer } = source;
    this.steps.push({
      type: 'try',
      source,
      body,
      handler: clauses.length > 0 ? [{ type: 'catch', clauses }] : undefined,
      finalizer: finalizer && this.scope(() => this.lowerCode(finalizer)),
    });
  }

  private lowerNode({ body: inside, annotation }: NodeScope): void {
    const name = annotation.name.text;
    if (name === 'void' || !this.checked.jjtree) return this.lower(inside);
    const node = new NodeLowering(this.context, this.code, name, annotation, annotation);
    const body = this.scope(() => {
      this.steps.push(...node.opening());
      const steps = this.scope(() => this.lower(inside, node));
      this.steps.push(node.guarding(inside, steps));
    });
    this.steps.push({ type: 'block', braces: true, body });
  }

  /** Gives the steps that `lowerInside` adds. */
  private scope(lowerInside: () => void): Step[] {
    const outer = this.steps;
    const inner: Step[] = (this.steps = []);
    this.code.scope(lowerInside);
    this.steps = outer;
    return inner;
  }
}
