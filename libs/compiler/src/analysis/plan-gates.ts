import type { Expansion } from '@jjlab/grammar';
import { type FirstSets, hasCondition } from './first-sets';
import type { KindSet } from './kind-set';
import type { Syntax } from './syntax';

/** With fewer comparisons than this, a table saves nothing. */
const WORTHWHILE = 4;

/**
 * Gives the kinds of which the next token must be one for a scan to get anywhere, if it pays to ask that first.
 * There are none if code can run before the first token, since that code must not be left out.
 */
export function planGates(syntax: Syntax, sets: FirstSets): (scanned: Expansion) => KindSet | undefined {
  // How many comparisons fail if the first token does not fit.
  const cost = syntax.solve({ initial: 0, opaque: Infinity }, (expansion, costOf) => {
    if (expansion.type === 'terminal') return 1;
    if (hasCondition(expansion)) return Infinity;
    const costs = sets.leadingParts(expansion).map(costOf);
    const sum = costs.reduce((a, b) => a + b, 0);
    return sum === Infinity ? sum : Math.min(sum, WORTHWHILE);
  });
  return (scanned) =>
    cost(scanned) === WORTHWHILE && !sets.canBeEmpty(scanned) ? sets.first(scanned) : undefined;
}
