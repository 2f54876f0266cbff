import { type Expansion, partsOf } from '@jjlab/grammar';
import { type FollowSets, forEachPart, type Rest } from './follow-sets';
import type { Syntax } from './syntax';

/** A search gives up after this many steps, and keeps what it has found. */
const MOST_STEPS = 50_000;

export interface CommonPrefix {
  kinds: number[];
  /** Whether it is certain that no longer one exists. */
  isLongest: boolean;
  steps: number;
}

/** The longest run of tokens, up to `limit`, with which both `left` and `right` can start. */
export function findCommonPrefix(
  syntax: Syntax,
  follows: FollowSets,
  [left, right]: [Rest, Rest],
  limit: number,
  stepsLeft: number,
): CommonPrefix {
  const allowed = Math.min(MOST_STEPS, stepsLeft);
  let budget = allowed;

  /** For each token that can come next, what may be left after it. */
  const step = (rests: Rest[]): Map<number, Rest[]> => {
    const after = new Map<number, Rest[]>();
    const returned = new Set<object>();
    const pending = [...rests];
    const enter = (expansion: Expansion, rest: Rest): void => void pending.push({ next: expansion, rest });
    while (pending.length > 0 && budget-- > 0) {
      const current = pending.pop();
      if (!current) continue;
      if ('returnsFrom' in current) {
        if (!returned.has(current.returnsFrom)) {
          for (const call of follows.callsOf(current.returnsFrom)) pending.push(follows.restAfter(call));
        }
        returned.add(current.returnsFrom);
        continue;
      }
      const { next, rest } = current;
      if (next.type === 'terminal') {
        const kind = syntax.kindOf(next);
        if (!after.has(kind)) after.set(kind, []);
        after.get(kind)?.push(rest);
      } else if (next.type === 'call') {
        const body = syntax.calleeOf(next)?.expansion;
        if (body) enter(body, rest);
      } else if (next.type === 'sequence') {
        pending.push(next.units.reduceRight((tail: Rest, unit) => ({ next: unit, rest: tail }), rest));
      } else {
        if (partsOf(next).length === 0 || (next.type === 'repetition' && next.operator !== '+'))
          pending.push(rest);
        forEachPart(next, rest, enter);
      }
    }
    return after;
  };

  let longest: number[] = [];
  const search = (lefts: Rest[], rights: Rest[], prefix: number[]): void => {
    if (prefix.length > longest.length) longest = prefix;
    if (prefix.length >= limit) return;
    const [afterLeft, afterRight] = [step(lefts), step(rights)];
    for (const kind of [...afterLeft.keys()].sort((a, b) => a - b)) {
      const others = afterRight.get(kind);
      if (others && longest.length < limit) search(afterLeft.get(kind) ?? [], others, [...prefix, kind]);
    }
  };
  search([left], [right], []);
  return { kinds: longest, isLongest: budget > 0 && longest.length < limit, steps: allowed - budget };
}
