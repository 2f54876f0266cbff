import { type Expansion, partsOf, type Production, type Sequence } from '@jjlab/grammar';
import type { FirstSets } from './first-sets';
import type { Syntax } from './syntax';

/**
 * JavaCC writes one routine for an expansion, however many scans reach it, and leaves out the units that lie past
 * the largest of their limits. That shows, since it can misjudge how many tokens a unit needs.
 * Gives the units that are scanned of each sequence that some scan reaches.
 */
export function planScans(
  syntax: Syntax,
  sets: FirstSets,
  scans: readonly { expansion: Expansion; limit: number }[],
): Map<Sequence, readonly Expansion[]> {
  const limits = new Map<Expansion, number>();
  const scanned = new Map<Sequence, readonly Expansion[]>();
  const pending: Expansion[] = [];
  const reach = (expansion: Expansion | undefined, limit: number): void => {
    if (!expansion || limit <= (limits.get(expansion) ?? 0)) return;
    limits.set(expansion, limit);
    pending.push(expansion);
  };
  for (const { expansion, limit } of scans.toSorted((a, b) => b.limit - a.limit || 0)) {
    pending.length = 0;
    reach(expansion, limit);
    for (const current of pending) {
      let left = limits.get(current) ?? 0;
      if (current.type === 'call') reach(syntax.calleeOf(current)?.expansion, left);
      if (current.type !== 'sequence') {
        for (const part of partsOf(current)) reach(part, left);
        continue;
      }
      const last = current.units.findIndex((unit) => {
        reach(unit, left);
        if (sets.minimumSize(unit) === Infinity) return true;
        if (left < Infinity) left -= assumedSize(syntax, sets, unit, left);
        return left <= 0;
      });
      scanned.set(current, last < 0 ? current.units : current.units.slice(0, last + 1));
    }
  }
  return scanned;
}

/**
 * The size that JavaCC takes for the least, or `enough` if it is more. It can be too large, because the search of a
 * choice ends at the first alternative of one token, and so misses an empty one after it.
 */
function assumedSize(syntax: Syntax, sets: FirstSets, unit: Expansion, enough: number): number {
  const open = new Set<Production>();
  const known = new Map<Production, number>();
  const sizeOf = (expansion: Expansion, cap: number): number => {
    if (sets.minimumSize(expansion) >= cap) return cap;
    if (expansion.type === 'terminal') return 1;
    if (expansion.type === 'repetition' && expansion.operator !== '+') return 0;
    if (expansion.type === 'call') {
      const callee = syntax.calleeOf(expansion);
      if (!callee?.expansion || open.has(callee)) return cap;
      open.add(callee);
      const size = known.get(callee) ?? sizeOf(callee.expansion, cap);
      open.delete(callee);
      if (size < cap) known.set(callee, size);
      return Math.min(size, cap);
    }
    if (expansion.type !== 'choice') {
      return partsOf(expansion).reduce((sum, part) => (sum < cap ? sum + sizeOf(part, cap - sum) : sum), 0);
    }
    let least = Math.max(cap, 2);
    for (const alternative of expansion.alternatives) if (least > 1) least = sizeOf(alternative, least);
    return Math.min(least, cap);
  };
  return sizeOf(unit, enough);
}
