import { floatText } from '@jjlab/java/numbers';
import type { MultiPhraseQuery, PhraseQuery, SpanNearQuery, SpanOrQuery } from './positional';
import type { PointRangeQuery, TermRangeQuery } from './ranges';
import type { FuzzyQuery, PrefixQuery, RegexpQuery, SynonymQuery, TermQuery, WildcardQuery } from './terms';

/** Every query has a `kind`, by which TypeScript narrows it, and Lucene's `toString(omittedField?)`. */
export type Query =
  | TermQuery
  | SynonymQuery
  | PrefixQuery
  | WildcardQuery
  | FuzzyQuery
  | RegexpQuery
  | TermRangeQuery
  | PointRangeQuery
  | PhraseQuery
  | MultiPhraseQuery
  | SpanNearQuery
  | SpanOrQuery
  | BooleanQuery
  | BoostQuery
  | MatchAllDocsQuery
  | MatchNoDocsQuery;

export type Occur = 'MUST' | 'SHOULD' | 'MUST_NOT';

export interface BooleanClause {
  readonly occur: Occur;
  readonly query: Query;
}

const SIGNS: Record<Occur, string> = { MUST: '+', SHOULD: '', MUST_NOT: '-' };

/** Matches if all MUST clauses do and no MUST_NOT clause does. Without a MUST, a SHOULD clause has to. */
export class BooleanQuery {
  readonly kind = 'boolean';

  constructor(readonly clauses: readonly BooleanClause[]) {}

  toString(omittedField?: string): string {
    const texts = this.clauses.map(({ occur, query }) => {
      const text = query.toString(omittedField);
      return SIGNS[occur] + (query.kind === 'boolean' ? `(${text})` : text);
    });
    return texts.join(' ');
  }
}

export class BoostQuery {
  readonly kind = 'boost';
  readonly query: Query;
  /** A float, as in Lucene: 0.1 is kept as `Math.fround(0.1)`. */
  readonly boost: number;

  constructor(query: Query, boost: number) {
    this.query = query;
    this.boost = Math.fround(boost);
  }

  toString(omittedField?: string): string {
    return `(${this.query.toString(omittedField)})^${floatText(this.boost)}`;
  }
}

export class MatchAllDocsQuery {
  readonly kind = 'matchAll';

  toString(_omittedField?: string): string {
    return '*:*';
  }
}

export class MatchNoDocsQuery {
  readonly kind = 'matchNone';

  toString(_omittedField?: string): string {
    return 'MatchNoDocsQuery("")';
  }
}
