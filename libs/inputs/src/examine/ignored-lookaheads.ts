import { type Decision, isDecision } from '@jjlab/compiler';
import { type Expansion, lookaheadOf, partsOf, type Problem, warning } from '@jjlab/grammar';
import { TOKEN_COST } from '../derive/language';
import type { Route } from '../derive/routes';
import { Stacks } from '../derive/stacks';
import { isAccepted, type Subject, type Trial } from '../subject';
import type { Contest } from './contests';
import { rivalryOf } from './evidence';
import type { Lab } from './lab';
import { targetTurn } from './steer';
import { exampleOf, showKinds, tellRejection } from './wording';

interface Scan {
  decision: Decision;
  body: Expansion;
  scanned: Expansion;
  limit: number;
}

const DEPTH = 4;
const SCANS_FOR_EACH = 3;
const WORK_LIMIT = 400_000;

/**
 * A scan ignores the LOOKAHEADs in what it scans, and keeps the first branch that matches. So where a LOOKAHEAD is there
 * to look past the end of its own branch, the scan can take that branch wrongly, and fail.
 */
export function findIgnoredLookaheads(lab: Lab, contests: readonly Contest[]): Problem[] {
  const { syntax, tests } = lab.checked;
  const scans = new Map<Expansion, Scan>();
  syntax.walkAll((decision, _, inLookahead) => {
    if (inLookahead || !isDecision(decision)) return;
    for (const body of partsOf(decision)) {
      const test = tests.testOf(body);
      if (test.type === 'scan' && !test.condition && test.limit > 1)
        scans.set(body, { decision, body, scanned: test.expansion, limit: test.limit });
    }
  });
  const inners = contests.filter(({ body }) => lookaheadOf(body)?.expansion);
  const plain = inners.length > 0 && scans.size > 1 ? lab.plainSubject : undefined;
  const problems: Problem[] = [];
  const budget = { work: 0 };
  for (const inner of inners) {
    const entry = budget.work < WORK_LIMIT && plain?.startFor(inner.decision);
    if (!plain || !entry) continue;
    const rivalry = rivalryOf(plain, entry.routes, inner);
    const canMislead = rivalry.meet(inner.body, DEPTH).list.some(({ left }) => left.ended);
    budget.work += rivalry.stacks.work;
    const around = (scan: Scan): number => plain.routesBelow(scan.body).costAround(inner.decision);
    const near = canMislead
      ? scansAbove(plain, inner.decision, scans).filter((it) => around(it) < TOKEN_COST * it.limit)
      : [];
    for (const outer of near.sort((a, b) => around(a) - around(b)).slice(0, SCANS_FOR_EACH)) {
      const problem = lab.findIfLikely((subject) => prove(subject, inner, outer, budget));
      if (problem && problems.push(problem)) break;
    }
  }
  return problems;
}

/** The nearest few of the scans whose branches lead to an expansion. */
function scansAbove({ language }: Subject, target: Expansion, scans: ReadonlyMap<Expansion, Scan>): Scan[] {
  const found: Scan[] = [];
  const above = new Set([target]);
  for (const expansion of above) {
    const scan = scans.get(expansion);
    if (scan && scan.decision !== target && found.push(scan) === 2 * SCANS_FOR_EACH) break;
    const parent = language.parentOf(expansion);
    for (const next of parent?.type === 'production' ? language.callsOf(parent) : parent ? [parent] : [])
      above.add(next);
  }
  return found;
}

function prove(subject: Subject, inner: Contest, outer: Scan, budget: { work: number }): Problem | undefined {
  const entry = subject.startFor(outer.body);
  const [own, outerOwn] = [lookaheadOf(inner.body), lookaheadOf(outer.body)];
  if (!entry || !own) return undefined;
  const below = subject.routesBelow(outer.body);
  const rivalry = rivalryOf(subject, below, inner);
  const meetings = rivalry.meet(inner.body, DEPTH).list.filter(({ left }) => left.ended);
  budget.work += rivalry.stacks.work;
  const lead = (target: Expansion): Route => [...entry.routes.to(outer.body), ...below.to(target).slice(1)];
  for (const meeting of meetings.slice(0, 4)) {
    for (const thread of rivalry.threadsFrom(meeting, 2)) {
      const trial = subject.try(rivalry.derive(thread, undefined, lead), entry.start);
      const turn = trial.turns.at(trial.agreed);
      const isAtScan = turn && subject.language.bodyOf(turn.site.expansion, turn.branch) === outer.body;
      const hasFailed = trial.path.length === trial.agreed || trial.path[trial.agreed] > (turn?.branch ?? 0);
      const { result } = trial;
      if (
        !isAtScan ||
        !hasFailed ||
        trial.agreed > targetTurn(trial) ||
        isAccepted(result) ||
        result.assumptions.length > 0
      )
        continue;
      if (!shouldPass(subject, outer, trial, turn.position)) continue;
      const message = [
        `This LOOKAHEAD is ignored while another scans through it. That scan then keeps this branch for ${showKinds(subject, meeting.kinds)}, and fails.`,
        ...tellRejection(subject, trial),
      ];
      const related = [{ message: 'This is the scan.', span: outerOwn ?? outer.body }];
      return {
        ...warning('ignored-lookahead', own, message.join('\n'), related),
        example: exampleOf(trial, turn.position),
        outcome: 'rejected',
      };
    }
  }
  return undefined;
}

/** Whether the scanned expansion, read as EBNF, matches the input at a position. */
function shouldPass(subject: Subject, { scanned, limit }: Scan, { words }: Trial, position: number): boolean {
  const stacks = new Stacks(subject.language, subject.routesBelow(scanned));
  let threads = [{ stack: stacks.push(scanned, stacks.empty) }];
  for (let read = 0; threads.length > 0; read++) {
    const { ended, after, meetsCode } = stacks.step(threads);
    if (ended || read === limit) return true;
    threads = meetsCode ? [] : (after.get(words.at(position + read)?.kind ?? 0) ?? []);
  }
  return false;
}
