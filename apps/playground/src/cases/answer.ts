// This runs in the sandbox's worker.
import { compileGrammar } from '@jjlab/engine';
import { CaseCompiler, runCase, takeHits } from '@jjlab/golden/run';
import type { CaseReply, CaseRequest } from './protocol';

/** Makes a function that runs cases as `jjlab test` does, and keeps the parsers of the last grammar. */
export function createCaseAnswerer(): (request: CaseRequest) => Promise<CaseReply> {
  let last: { key: string; compiler: CaseCompiler } | undefined;
  return async ({ source: { settings = {}, ...source }, test, coverage: counts }) => {
    const key = JSON.stringify(source);
    if (last?.key !== key) {
      const compiler = new CaseCompiler(source.grammar, (own) =>
        compileGrammar({ ...source, settings: own }),
      );
      last = { key, compiler };
    }
    const compiled = await last.compiler.compileFor(settings);
    const coverage = counts ? compiled.coverage?.() : undefined;
    if (!test) return { mismatches: [], assumptions: [], points: coverage && [...coverage.points] };
    const grammar = { ...compiled, runner: coverage?.runner ?? compiled.runner };
    const { actual, ...outcome } = runCase(grammar, test.input, settings.start, test.expectations);
    const hits = coverage && takeHits(coverage.hits);
    return { ...outcome, hits, actual: outcome.mismatches.length === 0 ? undefined : actual };
  };
}
