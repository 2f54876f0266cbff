import { locating, readSyntax } from '../errors';
import { type QueryParserOptions, type Settings, settingsOf } from '../options';
import { type BooleanClause, BooleanQuery, MatchAllDocsQuery, type Query } from '../query/query';
import { TermRangeQuery } from '../query/ranges';
import { PrefixQuery, WildcardQuery } from '../query/terms';
import { checkLeadingWildcard, fuzzyOf, regexpOf, withinLimit } from '../rules';
import { escape } from '../text/escapes';
import { ClauseReader } from './clause-reader';
import { fieldQuery } from './field-query';
import { Lucene } from './parser.generated';

/**
 * Lucene's classic query parser. With a list of default fields it is Lucene's MultiFieldQueryParser.
 *
 * A subclass can override the `get…Query` methods. One that returns null drops the clause, and one that throws
 * `new ParseException(reason)` refuses the query; the error gets the clause's position.
 */
export class QueryParser {
  readonly #settings: Settings;

  constructor(defaultField: string | readonly string[], options: QueryParserOptions = {}) {
    this.#settings = settingsOf('classic', defaultField, options);
  }

  /** Puts a backslash before each of the syntax's special characters. White space and AND, OR, NOT stay. */
  static escape(text: string): string {
    return escape(text);
  }

  /** Throws a ParseException where Lucene refuses. If nothing is left to search for, the query has no clauses. */
  parse(text: string): Query {
    const { fields, isMultiField, maxLength } = this.#settings;
    const reader = new ClauseReader(this.#settings, {
      field: this.getFieldQuery.bind(this),
      range: this.getRangeQuery.bind(this),
      fuzzy: this.getFuzzyQuery.bind(this),
      prefix: this.getPrefixQuery.bind(this),
      wildcard: this.getWildcardQuery.bind(this),
      regexp: this.getRegexpQuery.bind(this),
      boolean: this.getBooleanQuery.bind(this),
    });
    const query = locating(text, () =>
      reader.read(readSyntax(text, maxLength, Lucene), isMultiField ? null : fields[0]),
    );
    return query ?? new BooleanQuery([]);
  }

  /** For a word, a run of plain words, or a phrase. A phrase's slop is put on the result afterwards. */
  protected getFieldQuery(field: string, text: string, quoted: boolean): Query | null {
    return fieldQuery(this.#settings, field, text, quoted);
  }

  /** A bound is null at an open end. */
  protected getRangeQuery(
    field: string,
    lower: string | null,
    upper: string | null,
    includeLower: boolean,
    includeUpper: boolean,
  ): Query | null {
    const dateOf = this.#settings.datesOf(field);
    const termOf = (bound: string | null, atEndOfDay: boolean): string | null =>
      bound === null ? null : this.#settings.normalize(field, dateOf?.(bound, atEndOfDay) ?? bound);
    return new TermRangeQuery(
      field,
      termOf(lower, false),
      termOf(upper, includeUpper),
      includeLower,
      includeUpper,
    );
  }

  /** `minSimilarity` is a number of edits, or below 1 the share of the term that must match. */
  protected getFuzzyQuery(field: string, text: string, minSimilarity: number): Query | null {
    return fuzzyOf(this.#settings, field, text, minSimilarity);
  }

  /** `prefix` has neither escapes nor its `*`. */
  protected getPrefixQuery(field: string, prefix: string): Query | null {
    checkLeadingWildcard(this.#settings, prefix.startsWith('*'));
    return new PrefixQuery(field, this.#settings.normalize(field, prefix));
  }

  /** `pattern` keeps its escapes. `*:*` comes here too. */
  protected getWildcardQuery(field: string, pattern: string): Query | null {
    if (field === '*' && pattern === '*') return new MatchAllDocsQuery();
    checkLeadingWildcard(this.#settings, /^[*?]/.test(pattern));
    // Neither a wildcard nor an escaped character is normalised.
    const normal = pattern.replace(/\\[^]|([^\\*?]+)/gu, (piece, text?: string) =>
      text === undefined ? piece : this.#settings.normalize(field, text),
    );
    return new WildcardQuery(field, normal);
  }

  /** `pattern` is the text between the slashes. */
  protected getRegexpQuery(field: string, pattern: string): Query | null {
    return regexpOf(this.#settings, field, pattern);
  }

  /** For the whole query and for each group, unless that is one clause without a sign. */
  protected getBooleanQuery(clauses: readonly BooleanClause[]): Query | null {
    return clauses.length === 0 ? null : new BooleanQuery(withinLimit(this.#settings, clauses));
  }
}
