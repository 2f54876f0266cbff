import { combineFixes } from '@jjlab/grammar';
import type { Edit, Fix } from '@jjlab/model';
import type { Aimed } from '../derive/derivation';
import { contrast } from '../diff/outcomes';
import { agreement, isAccepted, type Subject } from '../subject';
import type { Case } from './cases';
import type { Contest } from './contests';
import type { Evidence, Witness } from './evidence';
import type { Lab } from './lab';
import { remediesFor } from './remedies';
import { steer, targetTurn } from './steer';

export interface Verdict {
  fix: Fix;
  /** The rejected inputs that the edited grammar accepts. */
  cured: Witness[];
  /** Whether the branch is no longer taken on any of them. */
  isComplete: boolean;
  keepsTrees: boolean;
  reorders: boolean;
}

const MOST_REMEDIES = 8;

/**
 * Runs the evidence on each remedy in turn, and gives the first that mends all of it, or else the one that mends most.
 * None may break an input that was accepted. `base` are the edits with which the evidence was gathered.
 */
export async function chooseRemedy(
  lab: Lab,
  contest: Contest,
  found: Case,
  base: readonly Edit[] = [],
): Promise<Verdict | undefined> {
  let best: Verdict | undefined;
  let count = 0;
  for (const { title, edits, reorders = false } of found.rejected.length > 0
    ? remediesFor(contest, found, lab.rivals)
    : []) {
    const together = combineFixes(
      [edits, ...base.map((it) => [it])].map((it) => ({ title, edits: it, safe: true })),
    );
    const variant = await lab.variant(found.subject, together.edits);
    const verdict = variant && judge(found, variant, reorders);
    if (verdict && (verdict.isComplete || verdict.cured.length > (best?.cured.length ?? 0)))
      best = {
        ...verdict,
        reorders,
        fix: {
          title,
          edits,
          safe: verdict.isComplete && verdict.keepsTrees && !lab.mindsTiming(found.subject),
        },
      };
    if (best?.isComplete || ++count === MOST_REMEDIES) break;
  }
  return best;
}

function judge(
  { subject, rivalry, rejected, ambiguous, bystanders }: Evidence,
  variant: Subject,
  reorders: boolean,
): Pick<Verdict, 'cured' | 'isComplete' | 'keepsTrees'> | undefined {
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
    const cure = isCured ? witness : isLeft && steerClear(witness, subject, variant);
    if (cure) cured.push(cure);
    isComplete &&= isCured || isLeft;
  }
  return { cured, isComplete, keepsTrees };
}

/** The witness with another ending, if its own meets a further conflict. */
function steerClear(witness: Witness, subject: Subject, variant: Subject): Witness | undefined {
  const after = steer(subject.judgedBy(variant), witness.derivation as Aimed, witness.start);
  const before = subject.try(after.derivation, witness.start);
  const isSameFault = before.agreed === witness.agreed && before.result.error?.kind === 'syntax';
  return isAccepted(after.result) && isSameFault ? { ...witness, ...before } : undefined;
}
