import type { Stacks, Step, Thread } from './stacks';

/** A run of tokens with which both sides can start, and how each can go on. */
export interface Meeting {
  kinds: readonly number[];
  left: Step;
  right: Step;
  /** The threads of the right side that have read the tokens. */
  threads: readonly Thread[];
}

export interface Meetings {
  /** The shortest first. The one without tokens is among them. */
  list: Meeting[];
  /** Whether every common start is there, or one that goes on in the same way. */
  isComplete: boolean;
  /** The same, but only up to the depth. */
  isWhole: boolean;
}

export interface Side {
  stacks: Stacks;
  threads: readonly Thread[];
}

/** How many runs of one length are followed further. */
const WIDTH = 40;
/** An ambiguous grammar has ever more derivations of the same tokens. Only the cheapest are followed. */
const MOST_THREADS = 40;
const WORK_LIMIT = 20_000;

/** Finds the common starts of two sides, up to `depth` tokens, among the kinds that an input can hold. */
export function findMeetings(
  left: Side,
  right: Side,
  depth: number,
  canOccur: (kind: number) => boolean,
): Meetings {
  const workDone = (): number => left.stacks.work + right.stacks.work;
  const workLimit = workDone() + WORK_LIMIT;
  const meetings: Meetings = { list: [], isComplete: true, isWhole: true };
  const someOf = (threads: readonly Thread[]): readonly Thread[] => {
    if (threads.length <= MOST_THREADS || meetings.list.length === 0) return threads;
    meetings.isComplete = meetings.isWhole = false;
    return threads.toSorted((a, b) => a.stack.cost - b.stack.cost).slice(0, MOST_THREADS);
  };
  let level = [{ kinds: [] as number[], lefts: left.threads, threads: right.threads }];
  while (level.length > 0) {
    const next = new Map<string, (typeof level)[number]>();
    // With less work left, fewer runs are followed, so that the search still gets deep.
    const width = workDone() < workLimit ? WIDTH : 2;
    for (const { kinds, lefts, threads } of level.slice(0, width)) {
      const meeting = {
        kinds,
        threads,
        left: left.stacks.step(someOf(lefts)),
        right: right.stacks.step(someOf(threads)),
      };
      meetings.list.push(meeting);
      for (const [kind, after] of meeting.right.after) {
        const others = meeting.left.after.get(kind);
        if (!others || !canOccur(kind)) continue;
        const key = `${idsOf(others)} ${idsOf(after)}`;
        if (kinds.length === depth) meetings.isComplete = false;
        else if (!next.has(key)) next.set(key, { kinds: [...kinds, kind], lefts: others, threads: after });
      }
    }
    if (level.length > width) meetings.isComplete = meetings.isWhole = false;
    level = [...next.values()].sort((a, b) => costOf(a.threads) - costOf(b.threads));
  }
  return meetings;
}

function idsOf(threads: readonly Thread[]): string {
  return threads
    .map(({ stack }) => stack.id)
    .sort((a, b) => a - b)
    .join();
}

function costOf(threads: readonly Thread[]): number {
  return threads.reduce((cost, { stack }) => Math.min(cost, stack.cost), Infinity);
}
