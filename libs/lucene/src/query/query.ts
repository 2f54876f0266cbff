import type { BooleanQuery, BoostQuery, MatchAllDocsQuery, MatchNoDocsQuery } from './compound';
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

export function fieldPrefix(field: string, omitted: string | undefined): string {
  return field === omitted ? '' : `${field}:`;
}

/** Lucene keeps a term as UTF-8, in which half a surrogate pair cannot stand. */
export function storable(term: string): string {
  return term.replace(/\p{Surrogate}/gu, '\ufffd');
}
