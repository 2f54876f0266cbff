import type { Meeting, Meetings } from '../derive/meetings';
import type { Subject } from '../subject';
import { type Contest, sightOf } from './contests';
import { DEPTH, type Evidence, findPassing, gatherEvidence, rivalryOf } from './evidence';
import type { Lab } from './lab';

/** `meetings` are those of the branch itself with the later ones, as deep as they go. */
export type Case = Evidence & { meetings: Meetings };

export interface Inquiry {
  contest: Contest;
  start: string;
  /** Leaves out the inputs on which the parser made an assumption. */
  wantsCertainty: boolean;
  /** Also counts an input on which a still earlier branch is taken. */
  isLenient?: boolean;
  /** Says whether the first, cheap evidence is worth a deeper search. */
  isPromising?: (evidence: Evidence) => boolean;
}

/** The inputs on which a contest goes wrong, if any are found. */
export function buildCase(lab: Lab, subject: Subject, inquiry: Inquiry): Case | undefined {
  const { contest, start, wantsCertainty, isLenient = false, isPromising } = inquiry;
  const routes = subject.routesFrom(start);
  if (!routes) return undefined;
  const rivalry = rivalryOf(subject, routes, contest);
  const run = (meetings: readonly Meeting[]): Evidence | undefined => {
    const evidence = gatherEvidence(subject, start, rivalry, meetings, isLenient);
    for (const list of wantsCertainty ? (['rejected', 'ambiguous'] as const) : [])
      evidence[list] = evidence[list].filter(({ result }) => result.assumptions.length === 0);
    const isEmpty = evidence.rejected.length + evidence.ambiguous.length === 0;
    return isEmpty || isPromising?.(evidence) === false ? undefined : evidence;
  };
  try {
    const passing = findPassing(subject, rivalry, contest).list.slice(0, 8);
    if (passing.length === 0 || (isPromising && !run(passing))) return undefined;
    const meetings = rivalry.meet(contest.body, DEPTH);
    const longer = meetings.list.filter(({ kinds }) => kinds.length > sightOf(contest).limit);
    // Those that match all of the branch are the hardest to mend, so some must be among the last.
    const evidence = run([...passing, ...longer, ...longer.filter(({ left }) => left.ended).slice(0, 2)]);
    return evidence && { ...evidence, meetings };
  } finally {
    lab.searched += rivalry.stacks.work;
  }
}
