import { compileGrammar, type CompileResult, type Runner } from '@jjlab/engine';
import { generateParser } from '@jjlab/engine/generate';
import { examineGrammar, IN_THIS_REALM } from '@jjlab/inputs';
import { InputCompleter } from '@jjlab/language';
import { type Diagnostic, gapsOfAll, type GrammarSource } from '@jjlab/model';
import type { CaseReply } from '../cases/protocol';
import { ROW_SIZE } from '../sandbox/rows';
import type { CompileReply, GenerateReply, NextReply, Request, RunReply } from '../sandbox/protocol';
import { createCaseAnswerer } from './cases';
import { abridge, describeValue } from './describe';
import { flattenAst, flattenTokens, RowWriter } from './flatten';
import { TracedRun, type TraceReply } from './traced-run';

interface RowCounts {
  tree: number;
  ast: number;
}

function run(runner: Runner, input: string, start: string | undefined, expected: RowCounts): RunReply {
  // All that can come before the parse does, so that the views follow its end closely.
  const lexed = runner.tokens(input);
  const tokens = flattenTokens(lexed.tokens, input);
  const tree = new RowWriter(input, expected.tree);
  const began = performance.now();
  const { ok, ...parsed } = runner.parse(input, start, { tree });
  const parseMilliseconds = performance.now() - began;
  return {
    ...parsed,
    tokens,
    tokenError: lexed.error,
    tree: tree.finish(),
    ast: parsed.ast && flattenAst(parsed.ast, expected.ast),
    error: parsed.error && { ...parsed.error, message: abridge(parsed.error.message) },
    value: parsed.value === undefined ? undefined : describeValue(parsed.value, 2),
    output: abridge(parsed.output),
    errorOutput: parsed.errorOutput && abridge(parsed.errorOutput),
    ...gapsOfAll([parsed, lexed]),
    parseMilliseconds,
  };
}

/** Makes a function that answers requests and keeps the last parser that compiled. */
export function createAnswerer(): (
  request: Request,
) => Promise<CompileReply | RunReply | CaseReply | GenerateReply | TraceReply | NextReply | Diagnostic[]> {
  let current: (CompileResult & { source: GrammarSource; completer?: InputCompleter }) | undefined;
  let traced: TracedRun | undefined;
  /** Of the last run. The next is likely to have about as many. */
  let rowCounts: RowCounts = { tree: 0, ast: 0 };
  const answerCase = createCaseAnswerer();
  return async (request) => {
    if (request.type === 'case') return answerCase(request);
    if (request.type === 'examine') return examineGrammar(request.source, { code: IN_THIS_REALM });
    if (request.type === 'generate')
      return generateParser(request.source, { format: 'ts', allowAssumptions: true });
    if (request.type === 'compile') {
      const compiled = await compileGrammar(request.source);
      const { diagnostics, outline, runner } = compiled;
      if (runner) current = { ...compiled, source: request.source };
      return { diagnostics, outline, runnable: runner !== undefined };
    }
    if (!current?.runner || !current.tracer) throw new Error('No grammar has been compiled.');
    if (request.type === 'run') {
      traced = undefined;
      const reply = run(current.runner, request.input, request.start, rowCounts);
      rowCounts = {
        tree: reply.tree.cells.length / ROW_SIZE,
        ast: (reply.ast?.cells.length ?? 0) / ROW_SIZE,
      };
      return reply;
    }
    if (request.type === 'next') {
      current.completer ??= new InputCompleter(current.source, current.runner, current.tracer());
      return current.completer.complete(request.input, request.start);
    }
    if (request.of) traced = new TracedRun(current.tracer(), request.of.input, request.of.start);
    if (!traced) throw new Error('No run has been named.');
    return traced.answer(request.query);
  };
}
