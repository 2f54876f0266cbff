import { type Expansion, partsOf, type Production, type Sequence } from '@jjlab/grammar';
import type { Syntax } from './syntax';

/**
 * Numbers the productions whose scans are worth remembering: those that are scanned from several places and go on to
 * scan others. Between them the calls of a scan form a tree, so no work can double from level to level.
 */
export function planMemory(
  syntax: Syntax,
  scanned: ReadonlyMap<Sequence, readonly Expansion[]>,
  roots: readonly Expansion[],
): Map<Expansion, number> {
  const calleesOf = (expansion: Expansion): Production[] => {
    if (expansion.type === 'call') return [syntax.calleeOf(expansion) ?? []].flat();
    return (expansion.type === 'sequence' ? (scanned.get(expansion) ?? []) : partsOf(expansion)).flatMap(
      calleesOf,
    );
  };
  const places = new Map<Expansion, number>();
  const callers = new Set<Expansion>();
  const reached = new Set(roots);
  for (const body of reached) {
    for (const { expansion } of calleesOf(body)) {
      if (!expansion) continue;
      callers.add(body);
      reached.add(expansion);
      places.set(expansion, (places.get(expansion) ?? 0) + 1);
    }
  }
  const remembered = [...places].filter(([body, count]) => count > 1 && callers.has(body));
  return new Map(remembered.map(([body], number) => [body, number]));
}
