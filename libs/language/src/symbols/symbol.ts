import type { Span } from '@jjlab/grammar';
import type { Leaf } from '@jjlab/grammar/tree';

export type SymbolType = 'production' | 'token' | 'state';

export interface GrammarSymbol {
  type: SymbolType;
  /** A token without a label goes by its quoted string. */
  name: string;
  /** In file order. Those in embedded code are not among them. */
  occurrences: Occurrence[];
  /** For a token that is one string: that string as it is written. */
  literal?: string;
}

export interface Occurrence extends Span {
  symbol: GrammarSymbol;
  /** `literal` is a token's string in a production. A `doubtful` name in embedded code may mean something else. */
  form: 'definition' | 'use' | 'literal' | 'code' | 'doubtful';
  /** For a name in embedded code, that code. */
  leaf: Leaf;
}
