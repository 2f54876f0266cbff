import {
  type Call,
  type Expansion,
  type Grammar,
  type Production,
  type Terminal,
  walk,
} from '@jjlab/grammar';
import type { TokenTable } from '../tokens/token-table';

/** The productions, with their calls and tokens resolved. */
export class Syntax {
  /** Of two with one name, the first. */
  readonly productions = new Map<string, Production>();
  private readonly callers = new Map<Production, Set<Production>>();

  constructor(
    readonly grammar: Grammar,
    readonly tokens: TokenTable,
  ) {
    for (const item of grammar.items) {
      if (item.type === 'production' && !this.productions.has(item.name.text)) {
        this.productions.set(item.name.text, item);
        this.callers.set(item, new Set());
      }
    }
    this.walkAll((expansion, production) => {
      const callee = expansion.type === 'call' && this.calleeOf(expansion);
      if (callee) this.callers.get(callee)?.add(production);
    });
  }

  calleeOf(call: Call): Production | undefined {
    return this.productions.get(call.name.text);
  }

  /** An undefined token, which is an error, counts as EOF. */
  kindOf(terminal: Terminal): number {
    return this.tokens.uses.get(terminal.pattern)?.kind ?? 0;
  }

  walkAll(visit: (expansion: Expansion, production: Production, inLookahead: boolean) => void): void {
    for (const production of this.productions.values()) {
      if (production.expansion)
        walk(production.expansion, (it, inLookahead) => visit(it, production, inLookahead));
    }
  }

  /**
   * Finds a property that an expansion has by its parts, and a call by its production. Productions start at
   * `initial`, and `compute` must move them only one way. JAVACODE has the value `opaque`.
   */
  solve<T>(
    { initial, opaque }: { initial: T; opaque: T },
    compute: (expansion: Exclude<Expansion, Call>, valueOf: (part: Expansion) => T) => T,
  ): (expansion: Expansion) => T {
    const values = new Map([...this.productions.values()].map((it) => [it, it.expansion ? initial : opaque]));
    const evaluate = (expansion: Expansion, valueOf: (part: Expansion) => T): T => {
      if (expansion.type !== 'call') return compute(expansion, valueOf);
      const callee = this.calleeOf(expansion);
      return (callee && values.get(callee)) ?? opaque;
    };
    const fresh = (expansion: Expansion): T => evaluate(expansion, fresh);
    // Grammars are mostly written from the top down, so going backwards settles sooner.
    const pending = new Set([...this.productions.values()].reverse());
    for (const production of pending) {
      pending.delete(production);
      const value = production.expansion ? fresh(production.expansion) : opaque;
      if (value === values.get(production)) continue;
      values.set(production, value);
      for (const caller of this.callers.get(production) ?? []) pending.add(caller);
    }
    const known = new Map<Expansion, T>();
    const remembered = (expansion: Expansion): T => {
      if (expansion.type === 'call') return evaluate(expansion, remembered);
      let value = known.get(expansion);
      if (value === undefined) known.set(expansion, (value = evaluate(expansion, remembered)));
      return value;
    };
    return remembered;
  }
}
