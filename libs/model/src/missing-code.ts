// Adding up, grouping and counting missing code, in the same way for the terminal and the page.
import { distinctAssumptions } from './order';
import type { Gaps, Missing, Remedy, Skipped } from './schemas/results';

/** The missing members of one class, or one thing whose class is not known. */
export interface MissingGroup<Member extends Missing> {
  owner?: string;
  /** The file that would supply all of them. */
  source?: Extract<Remedy, { type: 'source' }>;
  members: Member[];
}

/** Each member once, as it first occurs. */
export function distinctMissing<Member extends Missing>(members: readonly Member[]): Member[] {
  const seen = new Set<string>();
  return members.filter(({ missing }) => seen.size < seen.add(missing).size);
}

/** Each member once, at its first place and with the sum of its counts. */
export function addUpSkipped(skipped: readonly Skipped[]): Skipped[] {
  const sums = new Map<string, Skipped>();
  for (const member of skipped) {
    const sum = sums.get(member.missing);
    if (sum) sum.times += member.times;
    else sums.set(member.missing, { ...member });
  }
  return [...sums.values()];
}

/** For runs of one input, such as its parse and its tokens alone. They repeat each other's work, so no counts are added. */
export function gapsOfAll(runs: readonly Gaps[]): Gaps {
  return {
    assumptions: distinctAssumptions(runs.flatMap((it) => it.assumptions)),
    skipped: distinctMissing(runs.flatMap((it) => it.skipped)),
  };
}

/** In the order in which they first occur. */
export function groupMissing<Member extends Missing>(members: readonly Member[]): MissingGroup<Member>[] {
  const groups = new Map<string | Member, MissingGroup<Member>>();
  for (const member of members) {
    const { owner, remedies } = member;
    const group = groups.get(owner ?? member) ?? { owner, members: [] };
    group.source ??= remedies?.find((it) => it.type === 'source');
    group.members.push(member);
    groups.set(owner ?? member, group);
  }
  return [...groups.values()];
}

/** As in "2 classes and 1 member". Members count singly where no file would supply their class. */
export function countMissing(members: readonly Missing[], adjective?: string): string {
  const groups = groupMissing(members);
  const singles = groups.flatMap((it) => (it.source ? [] : it.members));
  const needing = (type: Remedy['type']): number =>
    singles.filter(({ remedies }) => remedies?.some((it) => it.type === type)).length;
  const [startArguments, mains, constructors] = (['arguments', 'main', 'entry'] as const).map(needing);
  const counts: [number, string, string][] = [
    [groups.filter((it) => it.source).length, 'class', 'classes'],
    [singles.length - startArguments - mains - constructors, 'member', 'members'],
    [startArguments, 'argument', 'arguments'],
    [mains, 'main method', 'main methods'],
    [constructors, 'constructor', 'constructors'],
  ];
  const parts = counts
    .filter(([count]) => count > 0)
    .map(([count, one, many]) => [count, adjective, count === 1 ? one : many].filter(Boolean).join(' '));
  return [parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ');
}

/** What a verdict must add: "on 1 assumption", "without 3 classes", both or nothing. */
export function caveatsOf({ assumptions: { length }, skipped }: Gaps): string[] {
  return [
    ...(length > 0 ? [`on ${length} assumption${length === 1 ? '' : 's'}`] : []),
    ...(skipped.length > 0 ? [`without ${countMissing(skipped)}`] : []),
  ];
}
