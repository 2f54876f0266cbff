import type { CoveragePoint } from '@jjlab/model';

/** What one case reached: the index of a point, how often, the next index, and so on. */
export type Hits = number[];

/** `hits[i]` says how often the cases reached `points[i]`. */
export interface GrammarCoverage {
  points: readonly CoveragePoint[];
  hits: number[];
}

export interface Tally {
  covered: number;
  total: number;
}

/** Empties the counters, ready for the next case. */
export function takeHits(counters: Float64Array): Hits {
  const hits: Hits = [];
  for (let index = 0; index < counters.length; index++)
    if (counters[index] > 0) hits.push(index, counters[index]);
  counters.fill(0);
  return hits;
}

export function addHits(sums: number[], hits: Hits): void {
  for (let at = 0; at < hits.length; at += 2) if (hits[at] in sums) sums[hits[at]] += hits[at + 1];
}

/** Of one kind of point, or of all. */
export function tally({ points, hits }: GrammarCoverage, kind?: CoveragePoint['kind']): Tally {
  const counts = hits.filter((_count, index) => kind === undefined || points[index].kind === kind);
  return { covered: counts.filter((count) => count > 0).length, total: counts.length };
}

/** Rounded down to a tenth, so that only full coverage reads 100. */
export function percentOf({ covered, total }: Tally): number {
  return total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10;
}

/** The points that no case reached, in the order of the text, but none that lies within another such point. */
export function findGaps({ points, hits }: GrammarCoverage): CoveragePoint[] {
  const missed = points.filter((_point, index) => hits[index] === 0);
  const uncalled = new Set(
    missed.filter(({ kind }) => kind === 'production').map(({ production }) => production),
  );
  const sorted = missed
    .filter(({ kind, production }) => kind === 'production' || kind === 'token' || !uncalled.has(production))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  let shadowEnd = 0;
  return sorted.filter((point) => {
    if (point.start < shadowEnd) return false;
    if (isNeverEntered(point)) shadowEnd = point.end;
    return true;
  });
}

/** Otherwise its text was read, and only one way through it was never taken: skipping it, or a second turn. */
export function isNeverEntered({ skips, isSecondTurn }: CoveragePoint): boolean {
  return !skips && !isSecondTurn;
}

/** What never happened at a point that no case reached. */
export function describeGap({ kind, label, production, skips, isSecondTurn }: CoveragePoint): string {
  if (kind === 'token') return `token ${label} is never matched`;
  if (kind === 'production') return `${label} is never called`;
  if (kind === 'alternative') return `${label} is never taken`;
  const [taken, notTaken] = isSecondTurn
    ? ['repeated', 'left after one turn']
    : [kind === 'loop' ? 'entered' : 'taken', 'skipped'];
  return `${production}: ${kind} is never ${skips ? notTaken : taken}`;
}
