import type { Span } from '@jjlab/grammar';
import type { Diagnostic } from '@jjlab/model';
import type { Term } from './term';

export interface Rule {
  /** Unique in the grammar. A production's is its name; all others have a hyphen. */
  id: string;
  type: 'production' | 'token';
  /** `Name`, `<NAME>`, or for tokens without a label their role, such as `SKIP`. */
  name: string;
  term: Term;
  span: Span;
  nameSpan: Span;
  comments: string[];
  /** What the syntax does not show, such as `private` or `→ IN_COMMENT`. */
  traits: string[];
  /** In file order. */
  usedBy: Pick<Rule, 'id' | 'name'>[];
  /** For a token: that of its group. */
  heading?: string;
  /** The term is from an earlier text, and so are the spans of its leaves. */
  isStale?: boolean;
}

export interface TokenGroup {
  /** As the grammar has it: `<IN_COMMENT> MORE [IGNORE_CASE]`. */
  heading: string;
  comments: string[];
  rules: Rule[];
}

export interface Reference {
  name: string;
  comments: string[];
  productions: Rule[];
  tokenGroups: TokenGroup[];
  /** Syntax errors only. The rules are those that could be read. */
  diagnostics: Diagnostic[];
}
