import type { CheckedGrammar } from '@jjlab/compiler';
import type { Span } from '@jjlab/grammar';

export interface ProductionFacts extends Span {
  name: { text: string };
}

/** All that running and tracing need to know of a `CheckedGrammar`. It can be rebuilt in another realm. */
export interface GrammarFacts extends Pick<CheckedGrammar, 'jjtree' | 'automaton'> {
  grammar: { text: string };
  syntax: {
    productions: ReadonlyMap<string, ProductionFacts>;
    tokens: Pick<CheckedGrammar['syntax']['tokens'], 'kinds' | 'states'>;
  };
}
