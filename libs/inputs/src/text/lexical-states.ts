import type { TokenKind, TokenTable } from '@jjlab/compiler';
import type { Lexemes } from './lexemes';

/** A rule as it is matched in a state. */
export interface Match {
  token: TokenKind;
  state: string;
}

/** Where the token manager can be. After a MORE rule it is inside a token. */
export interface Standing {
  /** The likeliest first. There are several after an action that may switch the state. */
  states: readonly string[];
  inToken: boolean;
}

/** How the rules that the parser never sees lead from one lexical state to another. */
export class LexicalStates {
  private readonly hiddenRules = new Map<string, TokenKind[]>();
  private readonly namedStates = new Map<TokenKind, string[]>();

  constructor(
    private readonly tokens: TokenTable,
    private readonly lexemes: Lexemes,
  ) {}

  /** The SKIP, SPECIAL_TOKEN and MORE rules that can win in a state. */
  hiddenIn(state: string): readonly TokenKind[] {
    let rules = this.hiddenRules.get(state);
    if (!rules) {
      rules = this.tokens.kinds.filter(
        (it) =>
          it.role !== 'TOKEN' && it.states.includes(state) && this.lexemes.simplest(it, state) !== undefined,
      );
      this.hiddenRules.set(state, rules);
    }
    return rules;
  }

  after({ token, state }: Match): Standing {
    const inToken = token.role === 'MORE';
    if (token.nextState) return { states: [token.nextState.text], inToken };
    return { states: [...new Set([...this.statesNamedBy(token), state])], inToken };
  }

  /** The fewest hidden rules after which `isGoal` holds, and the state that they lead to. */
  routeTo(
    from: Standing,
    isGoal: (state: string, inToken: boolean) => boolean,
  ): { matches: Match[]; state: string } | undefined {
    const seen = new Set<string>();
    const pending = [{ standing: from, matches: [] as Match[] }];
    for (const { standing, matches } of pending) {
      for (const state of standing.states) {
        const key = `${state} ${standing.inToken}`;
        if (seen.has(key)) continue;
        seen.add(key);
        if (isGoal(state, standing.inToken)) return { matches, state };
        for (const token of this.hiddenIn(state)) {
          pending.push({ standing: this.after({ token, state }), matches: [...matches, { token, state }] });
        }
      }
    }
    return undefined;
  }

  /** An action that names a state probably switches to it, be it by `SwitchTo` or by a method of the grammar's own. */
  private statesNamedBy(token: TokenKind): string[] {
    let named = this.namedStates.get(token);
    if (!named) {
      const words = new Set(token.action?.text.match(/[\w$]+/g));
      this.namedStates.set(token, (named = this.tokens.states.filter((state) => words.has(state))));
    }
    return named;
  }
}
