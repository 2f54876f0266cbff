// This runs in the sandbox's worker.
import { compileGrammar } from '@jjlab/engine';
import { CaseCompiler, runCase } from '@jjlab/golden/run';
import type { CaseReply, CaseRequest } from './protocol';

/** Makes a function that runs cases as `jjlab test` does, and keeps the parsers of the last grammar. */
export function createCaseAnswerer(): (request: CaseRequest) => Promise<CaseReply> {
  let last: { key: string; compiler: CaseCompiler } | undefined;
  return async ({ source: { settings = {}, ...source }, test }) => {
    const key = JSON.stringify(source);
    if (last?.key !== key) {
      const compiler = new CaseCompiler(source.grammar, (own) =>
        compileGrammar({ ...source, settings: own }),
      );
      last = { key, compiler };
    }
    const compiled = await last.compiler.compileFor(settings);
    if (!test) return { mismatches: [], assumptions: [] };
    const { actual, ...outcome } = runCase(compiled, test.input, settings.start, test.expectations);
    return outcome.mismatches.length === 0 ? outcome : { ...outcome, actual };
  };
}
