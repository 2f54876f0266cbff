import { essenceOf, type TestCase } from '@jjlab/golden';
import { reasonToSkip } from './case-queue';
import type { CaseReply } from './protocol';

export interface MarkedCase {
  test: TestCase;
  essence: string;
  status: 'passed' | 'failed' | 'skipped' | 'waiting';
  outcome?: CaseReply;
  /** The outcome is of an earlier grammar. It stays in sight so that typing does not make the marks flicker. */
  isStale: boolean;
}

/** `outcomes` are those of the grammar as it now stands, as far as there are any. */
export function markCases(
  cases: TestCase[],
  outcomes: ReadonlyMap<string, CaseReply> | undefined,
  before: MarkedCase[],
): MarkedCase[] {
  const essences = new Map(before.map(({ test, essence }) => [test, essence]));
  const earlier = new Map(before.map(({ essence, outcome }) => [essence, outcome]));
  return cases.map((test) => {
    const essence = essences.get(test) ?? essenceOf(test);
    if (reasonToSkip(test) !== undefined) return { test, essence, status: 'skipped', isStale: false };
    const fresh = outcomes?.get(essence);
    const outcome = fresh ?? earlier.get(essence);
    const status = !outcome ? 'waiting' : outcome.mismatches.length > 0 ? 'failed' : 'passed';
    return { test, essence, status, outcome, isStale: outcome !== fresh };
  });
}

export function countWith(cases: MarkedCase[], status: MarkedCase['status']): number {
  return cases.filter((it) => it.status === status).length;
}

export function canAccept({ status, outcome, isStale }: MarkedCase): boolean {
  return status === 'failed' && !isStale && outcome?.actual !== undefined;
}
