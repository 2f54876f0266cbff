import type { Call, Expansion, Production } from '@jjlab/grammar';
import type { Random } from '../random';
import type { Language } from './language';

/** Expansions of which each is a child of the one before. */
export type Route = readonly Expansion[];

/** The ways from one expansion down to the others. */
export class Routes {
  /** For each expansion that can be reached: what the cheapest derivation around it costs, and the step before it. */
  private readonly reached = new Map<Expansion, { cost: number; from?: Expansion }>();

  constructor(
    private readonly language: Language,
    readonly origin: Expansion,
  ) {
    if (language.costOf(origin) < Infinity) this.reached.set(origin, { cost: 0 });
    const pending = new Set(this.reached.keys());
    for (const from of pending) {
      pending.delete(from);
      for (const child of language.childrenOf(from)) {
        const cost = this.costAround(from) + this.costOfStep(from, child);
        if (!(cost < this.costAround(child))) continue;
        this.reached.set(child, { cost, from });
        pending.add(child);
      }
    }
  }

  reaches(expansion: Expansion | undefined): expansion is Expansion {
    return expansion !== undefined && this.reached.has(expansion);
  }

  costAround(expansion: Expansion): number {
    return this.reached.get(expansion)?.cost ?? Infinity;
  }

  /** The cheapest route to a target that can be reached. With `random`, some productions are entered from other calls. */
  to(target: Expansion, random?: Random): Route {
    const route = [target];
    let detours = random ? 1 + random.below(3) : 0;
    for (let at = target; at !== this.origin;) {
      const parent = this.language.parentOf(at);
      const calls = detours > 0 && parent?.type === 'production' ? this.callsOf(parent) : [];
      const isDetour = random && calls.length > 1 && random.chance(0.6);
      if (isDetour) detours--;
      at = isDetour ? random.pick(calls) : (this.reached.get(at)?.from ?? this.origin);
      route.push(at);
    }
    return route.reverse();
  }

  callsOf(production: Production): Call[] {
    return this.language.callsOf(production).filter((call) => this.reached.has(call));
  }

  /** What must be derived beside the child. */
  private costOfStep(from: Expansion, child: Expansion): number {
    const { costOf } = this.language;
    if (costOf(child) === Infinity) return Infinity;
    return from.type === 'sequence' ? costOf(from) - costOf(child) : 1;
  }
}
