import type { Choice, Code, Expansion, Production, Repetition, Span } from '@jjlab/grammar';
import type { Guess } from '../action-language';
import { type KindSet, kindsIn } from '../analysis/kind-set';
import type { Test } from '../analysis/plan-tests';
import type { EmitContext } from './context';
import type { ScanEmitter } from './emit-scans';
import { probe } from './probes';
import type { Writer } from './writer';

/** A `switch` over more kinds than this goes through a table. */
const CASE_LIMIT = 24;

export interface Branch {
  guarded: Expansion;
  test: Test;
  emit(): void;
  /** In a traced parser, the number of the test. */
  site?: number;
}

export interface DecisionTools {
  out: Writer;
  context: EmitContext;
  scans: ScanEmitter;
  production: Production;
  condition(code: Code, guess: Guess): string;
}

/**
 * Takes the first branch whose test passes, and otherwise runs the statement `otherwise`.
 * The shape is JavaCC's, since an action's `break` can tell: one-token tests in a row make one `switch`, and all
 * later branches stand in its `default`.
 */
export function emitDecision(
  tools: DecisionTools,
  decision: Choice | Repetition,
  branches: readonly Branch[],
  otherwise?: string,
): void {
  const { out, context } = tools;
  if (!context.probes) return emitTests(tools, decision, branches, otherwise);
  const first = context.probes.decision(decision) + 1;
  out.line(`${probe('decide', first - 1)};`);
  const traced = branches.map((branch, index): Branch => {
    const emit = (): void => {
      out.line(`${probe('take', first + index)};`);
      branch.emit();
    };
    return { ...branch, emit, site: first + index };
  });
  emitTests(tools, decision, traced, `${probe('takeNone')}; ${otherwise ?? ''}`);
}

function emitTests(
  tools: DecisionTools,
  decision: Span,
  branches: readonly Branch[],
  otherwise?: string,
): void {
  const { out, context } = tools;
  let openBlocks = 0;
  let inIf = false;
  const startElse = (): void => {
    if (inIf) out.reopen('else');
    inIf = false;
  };
  for (let i = 0; i < branches.length;) {
    const branch = branches[i];
    if (branch.test.type === 'token') {
      const end = branches.findIndex((it, j) => j > i && it.test.type !== 'token');
      startElse();
      openSwitch(tools, decision, branches.slice(i, (i = end < 0 ? branches.length : end)));
      openBlocks += 2;
      continue;
    }
    const condition = conditionOf(tools, branch);
    if (condition === undefined) {
      if (openBlocks === 0) {
        out.open('');
        openBlocks++;
      }
      startElse();
      branch.emit();
      for (const { guarded } of branches.slice(i + 1)) tools.scans.noteUnreached(guarded);
      return out.close(openBlocks);
    }
    const test = branch.site === undefined ? condition : `${probe('test', branch.site)}, ${condition}`;
    const origin = context.origin(branch.guarded);
    if (inIf) {
      out.reopen(`${origin}else if (${test})`);
    } else {
      out.open(`${origin}if (${test})`);
      openBlocks++;
    }
    inIf = true;
    branch.emit();
    i++;
  }
  if (otherwise) startElse();
  out.line(otherwise);
  out.close(openBlocks);
}

function conditionOf(tools: DecisionTools, { guarded, test }: Branch): string | undefined {
  const { context, scans, production } = tools;
  const { sets } = context.base.checked;
  const scan = test.type === 'scan' ? scans.request(test, production) : undefined;
  if (test.type === 'token' || !test.condition) return scan;
  const kinds = sets.first(guarded);
  const guess = (): string =>
    scan || !kinds
      ? 'true'
      : scans.request({ type: 'scan', expansion: guarded, limit: Infinity, kinds }, production);
  const condition = tools.condition(test.condition, guess);
  return scan ? `${scan} && (${condition})` : condition;
}

/** Leaves the `switch` and its `default` open. */
function openSwitch({ out, context }: DecisionTools, decision: Span, branches: readonly Branch[]): void {
  let taken: KindSet = 0n;
  const live = branches.flatMap((branch) => {
    const kinds = branch.test.type === 'token' ? branch.test.kinds & ~taken : 0n;
    taken |= kinds;
    return kinds ? [{ branch, kinds }] : [];
  });
  const usesTable = kindsIn(taken).length > CASE_LIMIT;
  const sets = live.map(({ kinds }) => kinds);
  out.open(
    `${context.origin(decision)}switch (${usesTable ? context.branchOf(sets, 'this.jj_peek()') : 'this.jj_peek()'})`,
  );
  live.forEach(({ branch, kinds }, index) => {
    const labels = usesTable ? [String(index + 1)] : kindsIn(kinds).map((kind) => context.kind(kind));
    out.block(labels.map((label) => `${context.origin(branch.guarded)}case ${label}:`).join('\n'), () => {
      branch.emit();
      out.line('break;');
    });
  });
  out.open('default:');
  out.line(context.noteFailure(taken));
}
