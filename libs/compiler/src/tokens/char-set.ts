import type { CharRange } from '@jjlab/grammar';

/** Ascending ranges of UTF-16 units that neither touch nor overlap. */
export type CharSet = readonly CharRange[];

export const LAST_CHAR = 0xffff;

export function charSetOf(ranges: readonly CharRange[]): CharSet {
  const merged: [number, number][] = [];
  for (const [low, high] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const gaps: CharRange[] = [];
  let next = 0;
  for (const [low, high] of set) {
    if (low > next) gaps.push([next, low - 1]);
    next = high + 1;
  }
  return next > LAST_CHAR ? gaps : [...gaps, [next, LAST_CHAR]];
}

function otherCases(char: number): number[] {
  const text = String.fromCharCode(char);
  const others = [text.toLowerCase(), text.toUpperCase()].filter((it) => it !== text && it.length === 1);
  return others.map((it) => it.charCodeAt(0));
}

let truePairs: [char: number, other: number][] | undefined;

/** Each of the two is a case of the other. A wide range is looked up here, and not tried character by character. */
function allTruePairs(): [char: number, other: number][] {
  return (truePairs ??= truePairsIn(0, LAST_CHAR));
}

function truePairsIn(low: number, high: number): [char: number, other: number][] {
  const pairs: [number, number][] = [];
  for (let char = low; char <= high; char++)
    for (const other of otherCases(char)) if (otherCases(other).includes(char)) pairs.push([char, other]);
  return pairs;
}

const WIDE_RANGE = 4096;

/**
 * Adds the other case of each letter, one character for one. Inside a range only true pairs count, so that a range
 * that happens to hold the Kelvin sign or a dotless i takes in no ASCII letter.
 */
export function withOtherCases(ranges: readonly CharRange[]): CharRange[] {
  const all = [...ranges];
  for (const [low, high] of ranges) {
    if (low === high) {
      for (const other of otherCases(low)) all.push([other, other]);
      continue;
    }
    const pairs = high - low > WIDE_RANGE ? allTruePairs() : truePairsIn(low, high);
    for (const [char, other] of pairs) if (low <= char && char <= high) all.push([other, other]);
  }
  return all;
}

export interface CharClasses {
  /** Pairs that cover every character: the length of a run, and its class. */
  runs: number[];
  /** The ascending classes of each set. */
  members: number[][];
}

/** Groups the characters that no set tells apart. Classes are numbered from 1. */
export function partition(sets: readonly CharSet[]): CharClasses {
  const edges = new Set([0, LAST_CHAR + 1]);
  for (const set of sets) for (const [low, high] of set) edges.add(low).add(high + 1);
  const starts = [...edges].sort((a, b) => a - b);
  const runAt = new Map(starts.map((start, run) => [start, run]));
  const runsOfSets = sets.map((set) => {
    const runs: number[] = [];
    for (const [low, high] of set)
      for (let run = runAt.get(low) ?? 0; starts[run] <= high; run++) runs.push(run);
    return runs;
  });
  const groupOfRun = starts.slice(1).map(() => 0);
  let groupCount = 1;
  for (const runs of runsOfSets) {
    const splits = new Map<number, number>();
    for (const run of runs) {
      const group = splits.get(groupOfRun[run]) ?? groupCount++;
      splits.set(groupOfRun[run], group);
      groupOfRun[run] = group;
    }
  }
  const classOfGroup = new Map([...new Set(groupOfRun)].map((group, index) => [group, index + 1]));
  const classOfRun = groupOfRun.map((group) => classOfGroup.get(group) ?? 0);
  return {
    runs: classOfRun.flatMap((charClass, run) => [starts[run + 1] - starts[run], charClass]),
    members: runsOfSets.map((runs) => [...new Set(runs.map((run) => classOfRun[run]))].sort((a, b) => a - b)),
  };
}
