import { Aim } from './aim';
import { Deadline } from './deadline';
import { Random } from './random';
import { complete, type Search } from './search';
import type { CountedSubject } from './subject';
import { isWellFormed } from './text/lexemes';

export interface CoverOptions {
  /** The hits of the tests that there are. */
  covered?: ArrayLike<number>;
  seed: number;
  deadline?: Deadline;
}

export interface Proposal {
  /** The point that it was made for. */
  point: number;
  input: string;
  /** Absent where it is a token that no production reads, so that only the token manager can be tested. */
  start?: string;
  /** The points that it reaches and the tests do not. */
  covers: number[];
}

export interface Proposals {
  proposals: Proposal[];
  /** The points that nothing reaches still. */
  missed: number[];
}

const ROUNDS = 60;

/** Short inputs that the parser accepts, and that together reach as many of the uncovered points as could be found. */
export function proposeCases(subject: CountedSubject, options: CoverOptions): Proposals {
  return complete(subject.guard, () => covering(subject, options));
}

function* covering(
  subject: CountedSubject,
  { covered = [], seed, deadline = new Deadline() }: CoverOptions,
): Search<Proposals> {
  const points = subject.points.list;
  const { hits, runner } = subject.judge;
  const wanted = [...points.keys()].filter((point) => !covered[point]);
  const missed = new Set(wanted);
  const proposals: Proposal[] = [];
  const offer = (aimedAt: number, input: string, start?: string): boolean => {
    const covers = wanted.filter((point) => hits[point] > 0);
    const news = isWellFormed(input) ? covers.filter((point) => missed.delete(point)) : [];
    if (news.length > 0)
      proposals.push({ point: news.includes(aimedAt) ? aimedAt : news[0], input, start, covers });
    return news.length > 0;
  };

  const aim = new Aim(subject, new Random(seed));
  // Tokens come last, since the branches bring most of them along.
  const ordered = wanted.toSorted(
    (a, b) => Number(points[a].kind === 'token') - Number(points[b].kind === 'token'),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const point of ordered) {
      const shot = missed.has(point) && !deadline.hasPassed && aim.at(point, round);
      if (!shot) continue;
      const trial = subject.try(shot.derivation, shot.start, shot.style, shot.edit);
      if (subject.accepts(trial) && offer(point, trial.text, trial.start)) aim.learn(trial);
      yield;
    }
  }
  for (const [kind, point] of subject.points.ofKind) {
    if (!missed.has(point) || aim.isRead(kind)) continue;
    const { text } = subject.speller.spell([{ kind }]);
    hits.fill(0);
    const tokenised = subject.guard(() => runner.tokens(text));
    if (tokenised && !tokenised.error && hits[point] > 0) offer(point, text);
  }
  return { proposals: withoutNeedless(proposals).sort((a, b) => a.point - b.point), missed: [...missed] };
}

/** Drops each proposal whose points the others reach too, the longest first. */
function withoutNeedless(proposals: readonly Proposal[]): Proposal[] {
  const counts = new Map<number, number>();
  const tally = ({ covers }: Proposal, step: number): void =>
    covers.forEach((point) => counts.set(point, (counts.get(point) ?? 0) + step));
  for (const proposal of proposals) tally(proposal, 1);
  return proposals
    .toSorted((a, b) => b.input.length - a.input.length)
    .filter((proposal) => {
      const isNeeded = proposal.covers.some((point) => counts.get(point) === 1);
      if (!isNeeded) tally(proposal, -1);
      return isNeeded;
    });
}
