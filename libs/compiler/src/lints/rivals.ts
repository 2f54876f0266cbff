import type { Expansion, Production } from '@jjlab/grammar';
import type { Decision } from '../analysis/coverage-points';
import { computeFollowSets, type FollowSets } from '../analysis/follow-sets';
import type { KindSet } from '../analysis/kind-set';
import type { CheckedGrammar } from '../check';

/** What competes with a branch of a decision. */
export class Rivals {
  readonly follows: FollowSets;

  constructor(private readonly checked: CheckedGrammar) {
    this.follows = computeFollowSets(checked.syntax, checked.sets);
  }

  /** The tokens that can come next if a later branch than this one is right. */
  kindsAfter(decision: Decision, index: number): KindSet {
    const { sets } = this.checked;
    if (decision.type !== 'choice') return this.follows.follow(decision);
    return decision.alternatives
      .slice(index + 1)
      .reduce(
        (kinds, it) => kinds | sets.first(it) | (sets.canBeEmpty(it) ? this.follows.follow(decision) : 0n),
        0n,
      );
  }

  /** Whether tokens that FOLLOW does not know can come next: after the start or another entry, or in JAVACODE. */
  isOpenEnded(expansion: Expansion, start: string | undefined): boolean {
    return this.leadsTo(expansion, (it) => it.name.text === start || this.follows.callsOf(it).length === 0);
  }

  isFollowedByCode(expansion: Expansion): boolean {
    return this.leadsTo(expansion, () => false);
  }

  /** Whether JAVACODE, or the return from an entry, can come before the next token. */
  private leadsTo(expansion: Expansion, isEntry: (production: Production) => boolean): boolean {
    const { sets, tests } = this.checked;
    const left = new Set<Production>();
    const pending = [expansion];
    for (const after of pending) {
      for (let rest = this.follows.restAfter(after); rest; rest = rest.rest) {
        if ('returnsFrom' in rest) {
          const calls = this.follows.callsOf(rest.returnsFrom);
          if (isEntry(rest.returnsFrom)) return true;
          if (left.size < left.add(rest.returnsFrom).size) pending.push(...calls);
          break;
        }
        if (tests.startsWithCode(rest.next)) return true;
        if (!sets.canBeEmpty(rest.next)) break;
      }
    }
    return false;
  }
}
