import type { Span } from '@jjlab/model';
import type { Run } from '../run/model';

export type ViewName = 'tree' | 'tokens' | 'ast';

/** What the user last pointed at. All that lights up elsewhere is derived from it. */
export type Selection =
  | { from: 'grammar'; offset: number }
  | { from: 'input'; span: Span }
  | { from: ViewName; run: Run; row: number };

/** A rule is known by name, since a name outlasts edits that move the rule or renumber the tokens. */
export interface Rule {
  type: 'production' | 'token';
  name: string;
}

export interface ViewMarks {
  /** The selected row, or NO_ROW. */
  current: number;
  /** Further rows that belong to the selection. */
  includes?: (row: number) => boolean;
}

/** A selection as each part of the page shows it. */
export interface Links extends Record<ViewName, ViewMarks> {
  from: Selection['from'];
  inputSpans: Span[];
  rule?: Rule;
  /** For a token: the production that consumed it. */
  consumer?: Rule;
  /** For an AST node: where its annotation stands in the grammar of the run. */
  annotationOffset?: number;
}
