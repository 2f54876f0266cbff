// What a diagnostic says of a contest, given the evidence.
import { type Expansion, lookaheadOf, type Problem } from '@jjlab/grammar';
import type { Fix, SearchOutcome } from '@jjlab/model';
import { least } from '../least';
import { type Contest, sightOf } from './contests';
import type { Evidence, Witness } from './evidence';
import { guarding } from './remedies';
import type { Verdict } from './verify';
import { exampleOf, showInput, showKinds, tellAmbiguity, tellRejection } from './wording';

export interface Finding {
  problem: Problem;
  /** For a later alternative: an input that needs it, and the fix after which the parser takes it. */
  proofs?: Map<Expansion, Pick<Problem, 'example' | 'fixes'>>;
}

interface Frame {
  /** Gives the code, the severity and the place. */
  problem: Problem;
  /** In place of the usual first line. */
  head?: string;
  caveats: (string | false | undefined)[];
}

function sidesOf({ decision }: Contest): { own: string; rival: string; choice: string } {
  if (decision.type === 'choice')
    return { own: 'alternative', rival: 'a later one', choice: 'picks this one' };
  const own = decision.operator === '?' ? 'option' : 'loop';
  return { own, rival: 'what follows it', choice: `enters the ${own}` };
}

/** It changes nothing in the parser, and tells JavaCC that its choice is the intended one. */
function confirming(contest: Contest, safe: boolean): Fix[] {
  const { body } = contest;
  if (lookaheadOf(body) || sightOf(contest).limit !== 1) return [];
  return [{ ...guarding(body, '1'), title: "Keep the parser's choice, and say so with LOOKAHEAD(1)", safe }];
}

export function describeHarmless(contest: Contest, isReached: boolean): Partial<Problem> {
  const { own, rival } = sidesOf(contest);
  const looksFurther = contest.test.type !== 'token' || lookaheadOf(contest.body)?.expansion;
  const whenReached = looksFurther
    ? 'its lookahead tells them apart'
    : 'no input can have such a token at this place';
  const reason = isReached ? whenReached : 'no start production leads the parser here';
  const message = `JavaCC warns that this ${own} and ${rival} can start alike.\nNo input can go wrong: ${reason}.`;
  return { message, outcome: 'harmless', fixes: confirming(contest, true) };
}

function headOf(contest: Contest, common: string): string {
  const { own, rival, choice } = sidesOf(contest);
  if (!lookaheadOf(contest.body))
    return `This ${own} and ${rival} can both start with ${common || 'anything'}, and the parser then always ${choice}.`;
  const other = own === 'alternative' ? 'a later alternative' : `what follows the ${own}`;
  return `This LOOKAHEAD also passes on ${common || 'any input'}, with which ${other} can start.`;
}

export function describeEvidence(
  contest: Contest,
  evidence: Evidence,
  verdict: Verdict | undefined,
  { problem, head, caveats }: Frame,
): Finding {
  const { subject, rivalry, rejected, ambiguous } = evidence;
  const flaws = ({ path, agreed, result }: Witness): number =>
    Number(path[agreed] !== rivalry.branch) * 4 +
    Number(!result.error) * 2 +
    Number(result.assumptions.length > 0);
  const cured = verdict?.cured ?? [];
  // What an ambiguity breaks is no fault of lookahead, unless a fix for it is known.
  const isAmbiguity = ambiguous.length > 0 && cured.length === 0;
  const witness = least(isAmbiguity ? ambiguous : cured.length > 0 ? cured : rejected, flaws) ?? rejected[0];
  const lines = [head ?? headOf(contest, showKinds(subject, witness.common))];
  const example = exampleOf(witness, witness.turns[witness.agreed].position);

  const proofs: Finding['proofs'] = new Map();
  for (const it of (cured.length > 0 ? cured : rejected).toReversed()) {
    const { branch, position } = it.turns[it.agreed];
    const needed = subject.language.bodyOf(contest.decision, branch);
    if (needed)
      proofs.set(needed, {
        example: exampleOf(it, position),
        fixes: cured.length > 0 && verdict ? [verdict.fix] : [],
      });
  }
  const finish = (outcome: SearchOutcome, fixes: Fix[]): Finding => {
    const message = [...lines, ...caveats].filter(Boolean).join('\n');
    return { problem: { ...problem, message, example, outcome, fixes }, proofs };
  };

  if (isAmbiguity) {
    lines.push(
      `This is a true ambiguity, which no lookahead can settle: ${showInput(witness.text)} has two readings.`,
      ...tellAmbiguity(subject, witness),
    );
    const short = rejected.find(({ words }) => words.length <= 2 * witness.words.length);
    if (short) lines.push(...tellRejection(subject, short));
    return finish('ambiguous', confirming(contest, false));
  }
  lines.push(...tellRejection(subject, witness));
  if (ambiguous.length > 0)
    lines.push(
      `Besides, ${showInput(ambiguous[0].text)} has two readings.`,
      ...tellAmbiguity(subject, ambiguous[0]),
    );
  if (!verdict)
    lines.push('No LOOKAHEAD was found that settles it. Try taking the common start out of the branches.');
  else if (cured.length === 0)
    lines.push('The fix settles this place, but the input then meets another problem.');
  else if (!verdict.isComplete) lines.push('The fix mends this input, but not every one.');
  return finish('rejected', verdict ? [verdict.fix] : []);
}
