import { CaseRunner } from '@jjlab/golden/run';
import type { CaseReply, CaseRequest } from '../cases/protocol';

/** Makes a function that runs cases, and keeps the parsers of the last grammar. */
export function createCaseAnswerer(): (request: CaseRequest) => Promise<CaseReply> {
  let last: { key: string; cases: CaseRunner } | undefined;
  return async ({ source: { settings = {}, ...source }, test, coverage }) => {
    const key = JSON.stringify(source);
    if (last?.key !== key) last = { key, cases: new CaseRunner((own) => ({ ...source, settings: own })) };
    const parser = await last.cases.prepare(settings, coverage);
    if (test) return parser.run(test);
    return {
      mismatches: [],
      assumptions: [],
      skipped: [],
      points: coverage ? parser.grammar.parser?.points.list : undefined,
    };
  };
}
