import { type CheckedGrammar, type Decision, isDecision, type Test } from '@jjlab/compiler';
import type { Rivals } from '@jjlab/compiler/lints';
import { type Expansion, lookaheadOf, partsOf, type Problem } from '@jjlab/grammar';

/** A branch whose test can pass on the first token of a later one. */
export interface Contest {
  decision: Decision;
  index: number;
  body: Expansion;
  test: Test;
  /** What JavaCC says of it. */
  reported?: Problem;
}

/** What a test looks at. One that always passes looks at nothing. */
export function sightOf({ body, test }: Contest): { scanned: Expansion; limit: number } {
  if (test.type === 'scan') return { scanned: test.expansion, limit: test.limit };
  return { scanned: lookaheadOf(body)?.expansion ?? body, limit: test.type === 'token' ? 1 : 0 };
}

/** In the order of the text. Where a condition has a say, the author's code decides and nothing is to be found. */
export function findContests(
  { syntax, sets, tests }: CheckedGrammar,
  rivals: Rivals,
  problems: readonly Problem[],
): Contest[] {
  // The span of these problems is the expansion itself.
  const reports = new Map<object, Problem>();
  for (const code of ['choice-conflict', 'unreachable-alternative']) {
    for (const problem of problems)
      if (problem.code === code && !reports.has(problem.span)) reports.set(problem.span, problem);
  }
  const contests: Contest[] = [];
  syntax.walkAll((decision, _, inLookahead) => {
    if (inLookahead || !isDecision(decision)) return;
    const bodies = decision.type === 'choice' ? decision.alternatives.slice(0, -1) : partsOf(decision);
    bodies.forEach((body, index) => {
      const test = tests.testOf(body);
      const reported = reports.get(decision.type === 'choice' ? body : decision);
      const isOpen =
        test.type === 'always'
          ? sets.canBeEmpty(body)
          : Boolean(test.kinds & rivals.kindsAfter(decision, index));
      if (reported || (isOpen && !lookaheadOf(body)?.condition))
        contests.push({ decision, index, body, test, reported });
    });
  });
  return contests;
}
