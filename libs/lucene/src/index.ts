export { ParseException } from '@jjlab/runtime';
export {
  ExtendableQueryParser,
  type ExtensionQuery,
  Extensions,
  type ParserExtension,
} from './classic/extensions';
export { QueryParser } from './classic/query-parser';
export type { QueryParserOptions, StandardQueryParserOptions } from './options';
export {
  type BooleanClause,
  BooleanQuery,
  BoostQuery,
  MatchAllDocsQuery,
  MatchNoDocsQuery,
  type Occur,
  type Query,
} from './query/query';
export { MultiPhraseQuery, PhraseQuery, SpanNearQuery, SpanOrQuery } from './query/positional';
export { type NumericType, PointRangeQuery, TermRangeQuery } from './query/ranges';
export { FuzzyQuery, PrefixQuery, RegexpQuery, SynonymQuery, TermQuery, WildcardQuery } from './query/terms';
export { mapNodes, type Processor, type QueryNode } from './standard/nodes';
export { PrecedenceQueryParser, StandardQueryParser } from './standard/standard-query-parser';
export { type AnalyzedToken, type Analyzer, splitOnWhitespace } from './text/analyzer';
export type { DateResolution } from './text/dates';
