import { type Call, type Expansion, lookaheadOf, partsOf, type Production } from '@jjlab/grammar';
import type { FirstSets } from './first-sets';
import type { KindSet } from './kind-set';
import type { Syntax } from './syntax';

/** What is still to be matched, as a list. It ends in a production's return, or with a LOOKAHEAD's expansion. */
export type Rest = { next: Expansion; rest: Rest } | { returnsFrom: Production } | undefined;

/** What a `Rest` can start with, and the production that it leaves if all of it can be empty. */
interface Start {
  kinds: KindSet;
  returnsFrom?: Production;
}

export interface FollowSets {
  restAfter(expansion: Expansion): Rest;
  callsOf(production: Production): readonly Call[];
  /** From every call, also those in unused productions and in LOOKAHEADs. No EOF is implied. */
  follow(expansion: Expansion): KindSet;
}

/** Calls `visit` for each part of an expansion, with what is left after that part. */
export function forEachPart(
  expansion: Expansion,
  rest: Rest,
  visit: (part: Expansion, rest: Rest) => void,
): void {
  if (expansion.type === 'repetition' && expansion.operator !== '?') {
    visit(expansion.body, {
      next: expansion.operator === '*' ? expansion : { ...expansion, operator: '*' },
      rest,
    });
  } else if (expansion.type === 'sequence') {
    expansion.units.reduceRight((after, unit) => (visit(unit, after), { next: unit, rest: after }), rest);
  } else {
    for (const part of partsOf(expansion)) visit(part, rest);
  }
}

/**
 * In a sequence that opens with a LOOKAHEAD where there is no choice, JavaCC miscounts the units and has each one
 * follow itself. `asJavaCC` does the same.
 */
export function computeFollowSets(syntax: Syntax, sets: FirstSets, asJavaCC = false): FollowSets {
  const rests = new Map<Expansion, Rest>();
  const calls = new Map([...syntax.productions.values()].map((it): [Production, Call[]] => [it, []]));
  const note = (expansion: Expansion, rest: Rest): void => {
    rests.set(expansion, rest);
    const callee = expansion.type === 'call' && syntax.calleeOf(expansion);
    if (callee) calls.get(callee)?.push(expansion);
    const scanned = lookaheadOf(expansion)?.expansion;
    if (scanned && expansion.type !== 'guard') note(scanned, undefined);
    const isMiscounted =
      asJavaCC &&
      expansion.type === 'sequence' &&
      !expansion.lookahead &&
      expansion.units[0].type === 'guard';
    forEachPart(expansion, rest, (part, after) =>
      note(part, isMiscounted ? { next: part, rest: after } : after),
    );
  };
  for (const production of calls.keys())
    if (production.expansion) note(production.expansion, { returnsFrom: production });

  // Remembered, or a long run of options would be walked once for each of them.
  const starts = new Map<Rest, Start>();
  const firstOfRest = (expansion: Expansion): Start => {
    const passed: (Rest & { next: Expansion })[] = [];
    let rest = rests.get(expansion);
    for (; rest && 'next' in rest && !starts.has(rest) && sets.canBeEmpty(rest.next); rest = rest.rest)
      passed.push(rest);
    let start: Start =
      starts.get(rest) ??
      (rest && 'next' in rest ? { kinds: sets.first(rest.next) } : { kinds: 0n, ...rest });
    for (const it of passed.reverse())
      starts.set(it, (start = { ...start, kinds: start.kinds | sets.first(it.next) }));
    return start;
  };

  const follows = new Map<Production, KindSet>();
  const heirs = new Map([...calls.keys()].map((it): [Production, Production[]] => [it, []]));
  for (const [callee, sites] of calls) {
    for (const { kinds, returnsFrom } of sites.map(firstOfRest)) {
      follows.set(callee, (follows.get(callee) ?? 0n) | kinds);
      if (returnsFrom) heirs.get(returnsFrom)?.push(callee);
    }
  }
  const pending = new Set(calls.keys());
  for (const production of pending) {
    pending.delete(production);
    for (const heir of heirs.get(production) ?? []) {
      const kinds = (follows.get(heir) ?? 0n) | (follows.get(production) ?? 0n);
      if (kinds !== follows.get(heir)) pending.add(heir);
      follows.set(heir, kinds);
    }
  }

  return {
    restAfter: (expansion) => rests.get(expansion),
    callsOf: (production) => calls.get(production) ?? [],
    follow(expansion) {
      const { kinds, returnsFrom } = firstOfRest(expansion);
      return kinds | ((returnsFrom && follows.get(returnsFrom)) ?? 0n);
    },
  };
}
