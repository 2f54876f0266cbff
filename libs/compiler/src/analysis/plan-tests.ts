import { type Code, type Expansion, lookaheadOf } from '@jjlab/grammar';
import { type FirstSets, hasCondition } from './first-sets';
import { type KindSet, onlyKind } from './kind-set';
import type { Syntax } from './syntax';

/** How the parser decides whether to enter an alternative, an option or a loop's body. */
export type Test =
  | { type: 'always'; condition?: Code }
  | { type: 'token'; kinds: KindSet }
  | { type: 'scan'; expansion: Expansion; limit: number; kinds: KindSet; condition?: Code };

/** The amount that JavaCC writes for "no limit". */
const UNLIMITED = 0x7fffffff;

export interface TestPlanner {
  testOf(guarded: Expansion): Test;
  /** Whether JAVACODE can be reached before any token or explicit LOOKAHEAD. */
  startsWithCode(expansion: Expansion): boolean;
}

export function planTests(syntax: Syntax, sets: FirstSets, defaultAmount: number): TestPlanner {
  const startsWithCode = syntax.solve({ initial: false, opaque: true }, (expansion, starts) => {
    const isExplicit =
      expansion.type === 'sequence' && (expansion.lookahead || expansion.units[0].type === 'guard');
    return !isExplicit && sets.leadingParts(expansion).some(starts);
  });
  const startsWithCondition = syntax.solve({ initial: false, opaque: false }, (expansion, starts) => {
    return hasCondition(expansion) || sets.leadingParts(expansion).some(starts);
  });
  // JAVACODE has no first tokens of its own, and borrows those of a LOOKAHEAD straight before it.
  const firstOf = syntax.solve<KindSet>({ initial: 0n, opaque: 0n }, (expansion, first) => {
    if (expansion.type === 'terminal') return onlyKind(syntax.kindOf(expansion));
    const parts = sets.leadingParts(expansion);
    const scanned = lookaheadOf(expansion)?.expansion;
    if (scanned && parts[0]?.type === 'call' && !syntax.calleeOf(parts[0])?.expansion) return first(scanned);
    return parts.reduce((kinds, part) => kinds | first(part), 0n);
  });

  const testOf = (guarded: Expansion): Test => {
    const lookahead = lookaheadOf(guarded);
    const condition = lookahead?.condition;
    const expansion = lookahead?.expansion ?? guarded;
    const amount = lookahead ? (lookahead.amount ?? (lookahead.expansion ? UNLIMITED : 0)) : defaultAmount;
    if (amount === 0 || sets.canBeEmpty(expansion) || startsWithCode(expansion))
      return { type: 'always', condition };
    const kinds = firstOf(expansion);
    if (amount === 1 && !condition && !startsWithCondition(expansion)) return { type: 'token', kinds };
    return { type: 'scan', expansion, limit: amount === UNLIMITED ? Infinity : amount, kinds, condition };
  };
  return { testOf, startsWithCode };
}
