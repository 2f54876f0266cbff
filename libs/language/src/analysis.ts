import { describeKind, type FirstSets, type KindSet, kindsIn } from '@jjlab/compiler';
import {
  computeFirstSets,
  computeFollowSets,
  type FollowSets,
  numberTokens,
  Syntax,
  type TokenTable,
} from '@jjlab/compiler/services';
import { type Expansion, type Grammar, type Production, type Span, walk } from '@jjlab/grammar';

/** Token kinds, FIRST and FOLLOW, for a grammar that may have errors. */
export class Analysis {
  readonly tokens: TokenTable;
  readonly syntax: Syntax;
  readonly sets: FirstSets;
  private follows: FollowSets | undefined;
  private written: Map<string, Expansion> | undefined;

  /** `standIns` serve for the productions whose own expansion cannot be read. */
  constructor(
    private readonly grammar: Grammar,
    standIns: ReadonlyMap<string, Expansion> = new Map(),
  ) {
    const items = grammar.items.map((item) =>
      item.type === 'production' && !item.expansion
        ? { ...item, expansion: standIns.get(item.name.text) }
        : item,
    );
    const mended = { ...grammar, items };
    // As with a user's token manager, a token that is not defined gets a kind of its own.
    this.tokens = numberTokens(mended, true).tokens;
    this.syntax = new Syntax(mended, this.tokens);
    this.sets = computeFirstSets(this.syntax);
  }

  follow(expansion: Expansion): KindSet {
    return this.followSets.follow(expansion);
  }

  followOfProduction(production: Production): KindSet {
    return this.followSets.callsOf(production).reduce((kinds, call) => kinds | this.follow(call), 0n);
  }

  followOfToken(kind: number): KindSet {
    let kinds = 0n;
    this.syntax.walkAll((it) => {
      if (it.type === 'terminal' && this.syntax.kindOf(it) === kind) kinds |= this.follow(it);
    });
    return kinds;
  }

  /** The outermost expansion that is written at exactly this place. */
  expansionAt({ start, end }: Span): Expansion | undefined {
    if (!this.written) {
      const written = (this.written = new Map<string, Expansion>());
      const note = (it: Expansion): void => {
        if (!written.has(`${it.start}-${it.end}`)) written.set(`${it.start}-${it.end}`, it);
      };
      for (const item of this.grammar.items)
        if (item.type === 'production' && item.expansion) walk(item.expansion, note);
    }
    return this.written.get(`${start}-${end}`);
  }

  /** The choice of which an expansion is an alternative. */
  choiceOf(alternative: Expansion): Expansion | undefined {
    let found: Expansion | undefined;
    this.syntax.walkAll((it) => {
      if (it.type === 'choice' && it.alternatives.some((one) => one === alternative)) found = it;
    });
    return found;
  }

  /** As a grammar would write them. */
  describe(kinds: KindSet): string[] {
    return kindsIn(kinds).map((kind) => describeKind(this.tokens.kinds[kind]));
  }

  private get followSets(): FollowSets {
    return (this.follows ??= computeFollowSets(this.syntax, this.sets));
  }
}
