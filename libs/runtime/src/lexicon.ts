import { Automaton, type PackedAutomaton } from './automaton';
import { unpackNumbers } from './packing';

// A rule is its role, plus RULE_ACTS if it has an action, plus RULE_STATE_UNIT times (1 + the state that it
// switches to).
export const ROLE_TOKEN = 0;
export const ROLE_SKIP = 1;
export const ROLE_SPECIAL = 2;
export const ROLE_MORE = 3;
export const RULE_ACTS = 4;
export const RULE_STATE_UNIT = 8;

export interface PackedLexicon extends PackedAutomaton {
  /** The rule of each kind. */
  rules: string;
  /** The name of each kind. */
  names: string[];
  stateNames: string[];
}

/** A grammar's tokens. All its token managers share one. */
export class Lexicon {
  declare readonly automaton: Automaton;
  declare readonly rules: Int32Array;
  declare readonly names: readonly string[];
  declare readonly stateNames: readonly string[];

  constructor(packed: PackedLexicon) {
    this.automaton = new Automaton(packed);
    this.rules = Int32Array.from(unpackNumbers(packed.rules));
    this.names = packed.names;
    this.stateNames = packed.stateNames;
  }
}
