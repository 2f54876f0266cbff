// The conflicts that JavaCC is silent about. Only those are reported that an input proves.
import { lookaheadOf, note, warning } from '@jjlab/grammar';
import { buildCase, type Case, type Inquiry } from './cases';
import { type Contest, sightOf } from './contests';
import { describeEvidence, type Finding } from './describe';
import { findPassing } from './evidence';
import type { Lab } from './lab';
import { chooseRemedy } from './verify';

/** Stacks that the search may look at, and characters of grammar that it may compile. */
const SEARCH_LIMIT = 1_000_000;
const COMPILE_LIMIT = 1_000_000;

/** The budget may run out, so those without a LOOKAHEAD come first, and the syntactic ones last. */
function rankOf({ test }: Contest): number {
  return test.type !== 'scan' ? 0 : test.limit < Infinity ? 1 : 2;
}

export async function findHidden(lab: Lab, contests: readonly Contest[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  const compileLimit = lab.compiled + COMPILE_LIMIT;
  const searchLimit = lab.searched + SEARCH_LIMIT;
  for (const contest of contests.filter(({ reported }) => !reported).sort((a, b) => rankOf(a) - rankOf(b))) {
    if (lab.searched > searchLimit || lab.compiled > compileLimit) break;
    const start = lab.plainSubject?.startFor(contest.decision)?.start;
    if (start === undefined) continue;
    const inquiry: Omit<Inquiry, 'wantsCertainty'> = {
      contest,
      start,
      // Where an input has two readings, a LOOKAHEAD is its author's way of choosing one.
      isPromising: ({ ambiguous }) => ambiguous.length === 0 || !lookaheadOf(contest.body),
    };
    const found = lab.findIfLikely((subject, isFinal) =>
      buildCase(lab, subject, { ...inquiry, wantsCertainty: isFinal }),
    );
    const finding = found && (await judge(lab, contest, found));
    if (finding) findings.push(finding);
  }
  return findings;
}

async function judge(lab: Lab, contest: Contest, found: Case): Promise<Finding | undefined> {
  const { subject, rivalry, rejected } = found;
  const lookahead = lookaheadOf(contest.body);
  const span = lookahead ?? (contest.decision.type === 'choice' ? contest.body : contest.decision);
  const caveats = [lab.caveatFor(subject)];
  const verdict = await chooseRemedy(lab, contest, found);
  if (lookahead && !(verdict?.isComplete && verdict.keepsTrees && verdict.cured.length > 0)) return undefined;
  if (rejected.length === 0 || (found.ambiguous.length > 0 && !verdict?.cured.length))
    return describeEvidence(contest, found, undefined, {
      problem: note('hidden-conflict', span, ''),
      caveats,
    });

  const { limit } = sightOf(contest);
  if (limit > 1 && findPassing(subject, rivalry, contest, false).list.length === 0) {
    const head = `JavaCC 7.0.12 scans fewer than ${limit} tokens here, since it overlooks that a part can be empty. jjlab does the same.`;
    return describeEvidence(contest, found, verdict, {
      problem: warning('lookahead-cut-short', span, ''),
      head,
      caveats,
    });
  }
  const problem = warning(lookahead ? 'lookahead-too-short' : 'hidden-conflict', span, '');
  return describeEvidence(contest, found, verdict, { problem, caveats });
}
