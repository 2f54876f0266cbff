import type { Edit, Fix } from '@jjlab/grammar';
import { contrast } from '../diff/outcomes';
import { agreement, isAccepted, type Subject } from '../subject';
import { type Evidence, targetTurn, type Witness } from './evidence';
import type { Lab } from './lab';
import type { Remedy } from './remedies';

export interface Verdict {
  fix: Fix;
  /** The rejected inputs that the edited grammar accepts. */
  cured: Witness[];
  /** Whether the branch is no longer taken on any of them. */
  isComplete: boolean;
  reorders: boolean;
}

const MOST_REMEDIES = 8;

/**
 * Runs the evidence on each remedy in turn, and gives the first that mends all of it, or else the one that mends most.
 * None may break an input that was accepted. `earlier` are the edits for earlier branches of the same decision.
 */
export async function chooseRemedy(
  lab: Lab,
  evidence: Evidence,
  remedies: Iterable<Remedy>,
  earlier: readonly Edit[],
): Promise<Verdict | undefined> {
  const { subject, rivalry, rejected } = evidence;
  const isBlocked = rejected.some((it) => it.path[it.agreed] < rivalry.branch);
  let best: Verdict | undefined;
  let count = 0;
  for (const { title, edits: own, reorders = false } of remedies) {
    const edits = isBlocked ? [...earlier, ...own] : own;
    const variant = await lab.variant(subject, edits);
    const verdict = variant && judge(evidence, variant, reorders);
    if (verdict && (verdict.isComplete || verdict.cured.length > (best?.cured.length ?? 0))) {
      const also = edits.length > own.length ? ', and settle the alternatives before it' : '';
      best = {
        ...verdict,
        reorders,
        fix: { title: title + also, edits, safe: verdict.isComplete && verdict.keepsTrees },
      };
    }
    if (best?.isComplete || ++count === MOST_REMEDIES) break;
  }
  return best;
}

function judge(
  { subject, rivalry, rejected, ambiguous, bystanders }: Evidence,
  variant: Subject,
  reorders: boolean,
): (Pick<Verdict, 'cured' | 'isComplete'> & { keepsTrees: boolean }) | undefined {
  let keepsTrees = true;
  for (const { text, start } of [...bystanders, ...ambiguous]) {
    const [before, after] = [subject, variant].map((it) => it.run(text, start, true).result);
    if (!isAccepted(after)) return undefined;
    keepsTrees &&= !contrast(before, after, false);
  }
  const cured: Witness[] = [];
  let isComplete = true;
  for (const witness of rejected) {
    const run = variant.run(witness.text, witness.start);
    const turn = targetTurn(witness);
    const agreed = agreement(witness, run);
    const isLeft = !reorders && agreed >= turn && run.path[turn] > rivalry.branch;
    // A parser that recovers from errors also "accepts" where it still takes the wrong branch.
    const isCured = isAccepted(run.result) && (isLeft || !isAccepted(witness.result) || reorders);
    if (isCured) cured.push(witness);
    isComplete &&= isCured || isLeft;
  }
  return { cured, isComplete, keepsTrees };
}
