import {
  type CheckedGrammar,
  type CoveragePoints,
  type Decision,
  literalOf,
  type Syntax,
} from '@jjlab/compiler';
import { type Call, type Expansion, lookaheadOf, partsOf, type Production } from '@jjlab/grammar';
import { least } from '../least';
import type { Lexemes } from '../text/lexemes';

// What a derivation costs. Besides its length, that counts what may keep the parser from following it.
export const TOKEN_COST = 100;
/** Where a keyword can stand for a name, the name reads better. */
const KEYWORD_COST = 115;
/** Above 0, so that the cheapest derivation cannot go round in a circle. */
const CALL_COST = 1;
/** In a production that others call: the input cannot go on after it. */
const EOF_COST = 150;
const CONDITION_COST = 250;
const CODE_COST = 1000;
const UNMATCHABLE_COST = 5000;
/** What costs more counts as having no derivation. A few productions can need more tokens than memory holds. */
const COST_LIMIT = 1_000_000;

/** A grammar read as plain EBNF: what it should allow, whatever the parser makes of it. */
export class Language {
  readonly syntax: Syntax;
  /** Of its cheapest derivation, and Infinity if it has none. */
  readonly costOf: (expansion: Expansion) => number;
  private readonly parents = new Map<Expansion, Expansion | Production>();
  private readonly branches = new Map<Decision, number[]>();
  private readonly callsTo = new Map<Production, Call[]>();

  constructor(
    readonly checked: CheckedGrammar,
    readonly points: CoveragePoints,
    lexemes: Lexemes,
  ) {
    const syntax = (this.syntax = checked.syntax);
    for (const production of syntax.productions.values()) {
      this.callsTo.set(production, []);
      if (production.expansion) this.parents.set(production.expansion, production);
    }
    syntax.walkAll((it, _, inLookahead) => {
      for (const part of partsOf(it)) this.parents.set(part, it);
      const callee = it.type === 'call' && !inLookahead && syntax.calleeOf(it);
      if (callee) this.callsTo.get(callee)?.push(it);
    });
    this.costOf = syntax.solve({ initial: Infinity, opaque: CODE_COST }, (it, costOf) => {
      const costs = partsOf(it).map((part) => costOf(part) + CALL_COST);
      switch (it.type) {
        case 'terminal': {
          const token = syntax.tokens.kinds[syntax.kindOf(it)];
          if (token.kind === 0) return this.isInCalled(it) ? EOF_COST : CALL_COST;
          if (!lexemes.canWin(token)) return UNMATCHABLE_COST;
          return /^\w\w/.test(literalOf(token) ?? '') ? KEYWORD_COST : TOKEN_COST;
        }
        case 'action':
          return /^\s*throw\b/.test(it.code.text) ? CODE_COST : 0;
        case 'choice':
          return costs.reduce((a, b) => Math.min(a, b));
        case 'repetition':
          return it.operator === '+' ? costs[0] : 0;
        default: {
          const cost = costs.reduce((a, b) => a + b, lookaheadOf(it)?.condition ? CONDITION_COST : 0);
          return cost > COST_LIMIT ? Infinity : cost;
        }
      }
    });
  }

  /** What a derivation can go on with: the parts, or for a call the body of its production. */
  childrenOf(expansion: Expansion): readonly Expansion[] {
    if (expansion.type !== 'call') return partsOf(expansion);
    const body = this.syntax.calleeOf(expansion)?.expansion;
    return body ? [body] : [];
  }

  /** The expansion of a LOOKAHEAD has none. */
  parentOf(expansion: Expansion): Expansion | Production | undefined {
    return this.parents.get(expansion);
  }

  productionOf(expansion: Expansion): Production | undefined {
    const parent = this.parents.get(expansion);
    return !parent || parent.type === 'production' ? parent : this.productionOf(parent);
  }

  private isInCalled(expansion: Expansion): boolean {
    const production = this.productionOf(expansion);
    return !production || this.callsOf(production).length > 0;
  }

  /** Calls inside a LOOKAHEAD do not count. */
  callsOf(production: Production): readonly Call[] {
    return this.callsTo.get(production) ?? [];
  }

  /** The points of the branches that can be derived. */
  branchesOf(decision: Decision): readonly number[] {
    let branches = this.branches.get(decision);
    if (!branches) {
      const first = this.points.of(decision);
      branches = partsOf(decision).flatMap((it, i) => (this.costOf(it) < Infinity ? [first + i] : []));
      if (decision.type !== 'choice') branches.push(first + 1);
      this.branches.set(decision, branches);
    }
    return branches;
  }

  /** What a branch derives. Leaving an option or a loop derives nothing. */
  bodyOf(decision: Decision, branch: number): Expansion | undefined {
    return partsOf(decision).at(branch - this.points.of(decision));
  }

  cheapestBranch(decision: Decision): number {
    const first = this.points.of(decision);
    if (decision.type !== 'choice') return first + 1;
    return first + (least(decision.alternatives.keys(), (i) => this.costOf(decision.alternatives[i])) ?? 0);
  }
}
