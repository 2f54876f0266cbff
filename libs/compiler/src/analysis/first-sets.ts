import { type Expansion, lookaheadOf, partsOf } from '@jjlab/grammar';
import { type KindSet, onlyKind } from './kind-set';
import type { Syntax } from './syntax';

export interface FirstSets {
  /** The fewest tokens that it can match: Infinity if it needs JAVACODE or never ends. */
  minimumSize(expansion: Expansion): number;
  canBeEmpty(expansion: Expansion): boolean;
  /** The parts that can come before its first token, and those that can give that token. */
  leadingParts(expansion: Expansion): readonly Expansion[];
  first(expansion: Expansion): KindSet;
}

export function hasCondition(expansion: Expansion): boolean {
  return lookaheadOf(expansion)?.condition !== undefined;
}

/** `isBlocked` takes out the paths that lead through some expansions. */
export function computeFirstSets(
  syntax: Syntax,
  isBlocked: (expansion: Expansion) => boolean = () => false,
): FirstSets {
  const minimumSize = syntax.solve({ initial: Infinity, opaque: Infinity }, (expansion, sizeOf) => {
    if (isBlocked(expansion)) return Infinity;
    if (expansion.type === 'terminal') return 1;
    if (expansion.type === 'repetition' && expansion.operator !== '+') return 0;
    const sizes = partsOf(expansion).map(sizeOf);
    return expansion.type === 'choice'
      ? sizes.reduce((a, b) => Math.min(a, b))
      : sizes.reduce((a, b) => a + b, 0);
  });
  const canBeEmpty = (expansion: Expansion): boolean => minimumSize(expansion) === 0;
  const leadingParts = (expansion: Expansion): readonly Expansion[] => {
    if (expansion.type !== 'sequence') return partsOf(expansion);
    const last = expansion.units.findIndex((unit) => !canBeEmpty(unit));
    return last < 0 ? expansion.units : expansion.units.slice(0, last + 1);
  };
  const first = syntax.solve<KindSet>({ initial: 0n, opaque: 0n }, (expansion, firstOf) => {
    if (isBlocked(expansion)) return 0n;
    if (expansion.type === 'terminal') return onlyKind(syntax.kindOf(expansion));
    return leadingParts(expansion).reduce((kinds, part) => kinds | firstOf(part), 0n);
  });
  return { minimumSize, canBeEmpty, leadingParts, first };
}
