import { compileGrammar, type Assumption, type Runner } from '@jjlab/engine';
import { createCaseAnswerer } from '../cases/answer';
import type { CaseReply } from '../cases/protocol';
import type { CompileReply, Request, RunReply } from '../sandbox/protocol';
import { abridge, describeValue } from './describe';
import { flattenAst, flattenTokens, flattenTree } from './flatten';

function distinct(assumptions: Assumption[]): Assumption[] {
  return [...new Map(assumptions.map((it) => [`${it.line}:${it.column}:${it.message}`, it])).values()];
}

function run(runner: Runner, input: string, start?: string): RunReply {
  const lexed = runner.tokens(input);
  const began = performance.now();
  const parsed = runner.parse(input, start);
  const parseMilliseconds = performance.now() - began;
  return {
    tokens: flattenTokens(lexed.tokens, input),
    tokenError: lexed.error,
    tree: flattenTree(parsed.tree, input),
    ast: parsed.ast && flattenAst(parsed.ast),
    error: parsed.error && { ...parsed.error, message: abridge(parsed.error.message) },
    unread: parsed.unread,
    value: parsed.value === undefined ? undefined : describeValue(parsed.value, 2),
    output: abridge(parsed.output),
    assumptions: distinct([...parsed.assumptions, ...lexed.assumptions]),
    parseMilliseconds,
  };
}

/** Makes a function that answers requests and keeps the last parser that compiled. */
export function createAnswerer(): (request: Request) => Promise<CompileReply | RunReply | CaseReply> {
  let current: Runner | undefined;
  const answerCase = createCaseAnswerer();
  return async (request) => {
    if (request.type === 'case') return answerCase(request);
    if (request.type === 'compile') {
      const { diagnostics, outline, runner } = await compileGrammar(request.source);
      current = runner ?? current;
      return { diagnostics, outline, runnable: runner !== undefined };
    }
    if (!current) throw new Error('No grammar has been compiled.');
    return run(current, request.input, request.start);
  };
}
