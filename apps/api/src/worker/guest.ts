// Runs inside QuickJS, beside the grammar's code. `read-reply.ts` reads what it returns.
import type { Artifact, Tracer } from '@jjlab/engine';
import { load, type Loaded, LoadError } from '@jjlab/engine/load';
import type { AstNode, Node, ParseResult, Token, TraceReport, TraceReportOptions } from '@jjlab/model';
import type { RunRequest } from '../jobs/protocol';
import { mendBuiltIns, reworded } from './mend-quickjs';

/** Trees can be deeper than the stack, so they leave as rows in document order, with the number of their children. */
function rowsOf(roots: (Node | AstNode | Token)[]): object[] {
  const rows: object[] = [];
  const pending = roots.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('children' in next) {
      const { children } = next;
      rows.push(Object.assign(next, { children: children.length }));
      for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
    } else {
      rows.push(next);
    }
  }
  return rows;
}

function runTraced(
  tracer: Tracer,
  { input, tree }: RunRequest,
  { detail, productions, from, limit }: TraceReportOptions,
): { result: ParseResult; trace: TraceReport } {
  const shown = tracer.trace(input, { tree, from, limit });
  const { result, cutAt } = shown;
  const { error } = result;
  const atError = error && tracer.around(shown, input, error.offset);
  const token = error?.kind === 'lexical' ? atError?.explainToken(error.offset) : undefined;
  const steps = [...shown.steps({ detail, productions })];
  return { result, trace: { steps, cutAt, why: atError?.explainFailure() ?? [], token } };
}

export function run(argument: string): string {
  Reflect.deleteProperty(globalThis, 'run');
  mendBuiltIns();
  // Taken before the grammar's code can replace it.
  const { stringify } = JSON;
  const [artifact, request] = JSON.parse(argument) as [Artifact, RunRequest];
  const { input, tree, outputLimit } = request;
  let hasOverflowed = false;
  let loaded: Loaded;
  try {
    loaded = load(artifact, { outputLimit, deepen: () => void (hasOverflowed = true) });
  } catch (thrown) {
    if (!(thrown instanceof LoadError)) throw thrown;
    return stringify({ loadError: reworded({ message: thrown.message, position: thrown.position }) });
  }
  const { runner, tracer } = loaded;
  const { result, trace } =
    tracer && request.trace
      ? runTraced(tracer, request, request.trace)
      : { result: runner.parse(input, undefined, { tree }), trace: undefined };
  const tokens = request.tokens ? runner.tokens(input) : undefined;
  return stringify({
    ...result,
    tree: result.tree && rowsOf([result.tree]),
    ast: result.ast && rowsOf(result.ast),
    error: result.error && reworded(result.error),
    tokens: tokens?.tokens,
    tokensError: tokens?.error && reworded(tokens.error),
    tokensAssumptions: tokens?.assumptions,
    tokensSkipped: tokens?.skipped,
    trace,
    hasOverflowed,
  });
}
