import { Automaton, type PackedAutomaton } from '@jjlab/runtime';
import type { TokenTable } from './token-table';

/** From the most readable character to the least. */
export const PLAIN_CHARACTERS =
  'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890_-+.,:;=!?*/#%&|^~@$<>()[]{}`\'"\\ \n\t\réßπя中';

/** A walk ends before the automaton would throw its states away, which would make their numbers mean nothing. */
const WALK_LIMIT = 1_500_000;

export interface Winners {
  /** For each kind that wins on some text, a shortest such text. */
  texts: Map<number, string>;
  /** Whether every text was considered. */
  isComplete: boolean;
}

const matchers = new WeakMap<PackedAutomaton, TokenMatcher>();

/** Asks a grammar's automaton about texts, with no lexical action run. */
export class TokenMatcher {
  private readonly automaton: Automaton;
  private readonly stateNumbers: Map<string, number>;
  private readonly winners = new Map<string, Winners>();
  private letters: string[] | undefined;

  /** All who ask about one grammar share what has been worked out. */
  static of(tokens: TokenTable, packed: PackedAutomaton): TokenMatcher {
    let matcher = matchers.get(packed);
    if (!matcher) matchers.set(packed, (matcher = new TokenMatcher(tokens, packed)));
    return matcher;
  }

  private constructor(
    tokens: TokenTable,
    private readonly packed: PackedAutomaton,
  ) {
    this.automaton = new Automaton(packed);
    this.stateNumbers = new Map(tokens.states.map((state, number) => [state, number]));
  }

  /** The most readable character of each class, the most readable first. */
  get alphabet(): readonly string[] {
    if (this.letters) return this.letters;
    const byClass = new Map<number, string>();
    const offer = (code: number): void => {
      const charClass = this.automaton.classOf[code];
      if (!byClass.has(charClass)) byClass.set(charClass, String.fromCharCode(code));
    };
    for (const char of PLAIN_CHARACTERS) offer(char.charCodeAt(0));
    // Control characters come late, and surrogates, which a file cannot hold alone, last.
    for (const [low, end] of [
      [0xa1, 0xd800],
      [0xe000, 0x10000],
      [0, 0xa1],
      [0xd800, 0xe000],
    ]) {
      for (let code = low; code < end; code++) offer(code);
    }
    return (this.letters = [...byClass.values()]);
  }

  /** The longest match at the start of `text`. The kind is 0 if there is none. */
  match(text: string, lexicalState: string): { kind: number; length: number } {
    const { automaton } = this;
    let state = automaton.startOf[this.stateNumbers.get(lexicalState) ?? 0];
    const longest = { kind: automaton.table[state], length: 0 };
    for (let i = 0; i < text.length; i++) {
      state = follow(automaton, state, text[i]);
      if (state < 0) break;
      if (automaton.table[state] === 0) continue;
      longest.kind = automaton.table[state];
      longest.length = i + 1;
    }
    return longest;
  }

  /** The kind that wins on exactly this text, or 0. */
  kindOf(text: string, lexicalState: string): number {
    const { kind, length } = this.match(text, lexicalState);
    return length === text.length ? kind : 0;
  }

  /** Walks the whole DFA of a lexical state, as far as its limit lets it. */
  winnersIn(lexicalState: string): Winners {
    let winners = this.winners.get(lexicalState);
    if (!winners) this.winners.set(lexicalState, (winners = this.walk(lexicalState)));
    return winners;
  }

  private walk(lexicalState: string): Winners {
    const automaton = new Automaton(this.packed);
    const { startOf } = automaton;
    const texts = new Map<number, string>();
    const reached = new Map([[startOf[this.stateNumbers.get(lexicalState) ?? 0], '']]);
    for (const [state, text] of reached) {
      const kind = automaton.table[state];
      if (kind !== 0 && !texts.get(kind)) texts.set(kind, text);
      if (reached.size * (this.alphabet.length + 100) > WALK_LIMIT) return { texts, isComplete: false };
      for (const char of automaton.canGoOn(state) ? this.alphabet : []) {
        const next = follow(automaton, state, char);
        if (automaton.startOf !== startOf) return { texts, isComplete: false };
        if (next > 0 && !reached.has(next)) reached.set(next, text + char);
      }
    }
    return { texts, isComplete: true };
  }
}

/** The next state, which is negative where no match can go on. */
export function follow(automaton: Automaton, state: number, char: string): number {
  return automaton.follow(state, automaton.classOf[char.charCodeAt(0)]);
}
