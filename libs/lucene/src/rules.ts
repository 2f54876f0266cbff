// What the classic and the standard parser refuse and work out alike.
import { ParseException } from '@jjlab/runtime';
import type { Settings } from './options';
import { BooleanQuery, BoostQuery, type Occur, type Query } from './query/query';
import { MultiPhraseQuery, PhraseQuery } from './query/positional';
import { FuzzyQuery, RegexpQuery } from './query/terms';
import { parseFloat32, toInt } from './text/numbers';
import { checkRegexp } from './text/regexp-syntax';

export function checkClauseCount({ maxClauseCount }: Settings, count: number): void {
  if (count > maxClauseCount) throw new ParseException(`Too many clauses: the limit is ${maxClauseCount}`);
}

export function withinLimit<T>(settings: Settings, items: readonly T[]): readonly T[] {
  checkClauseCount(settings, items.length);
  return items;
}

export function booleanOf(settings: Settings, occur: Occur, queries: readonly Query[]): BooleanQuery {
  return new BooleanQuery(withinLimit(settings, queries).map((query) => ({ occur, query })));
}

export function boosted(query: Query, boost: number | undefined): Query {
  if (boost === Infinity) throw new ParseException('The boost is too large');
  return boost === undefined ? query : new BoostQuery(query, boost);
}

export function phraseOf(
  field: string,
  terms: readonly (readonly string[])[],
  slop: number,
  positions?: readonly number[],
): Query {
  if (slop < 0) throw new ParseException('A slop cannot be negative');
  return terms.some((choices) => choices.length > 1)
    ? new MultiPhraseQuery(field, terms, slop, positions)
    : new PhraseQuery(field, terms.flat(), slop, positions);
}

/** The slop that a `~` and its text ask for, if that is a number. */
export function slopOf(tilde: string | undefined): number | undefined {
  const slop = tilde === undefined ? null : parseFloat32(tilde.slice(1));
  return slop === null ? undefined : toInt(slop);
}

export function similarityOf(tilde: string, fallback: number): number {
  const similarity = parseFloat32(tilde.slice(1)) ?? fallback;
  if (similarity < 0) throw new ParseException('The number after "~" cannot be negative');
  if (similarity >= 1 && similarity !== Math.fround(toInt(similarity))) {
    throw new ParseException('The number after "~" must be a whole number of edits, or a similarity below 1');
  }
  return similarity;
}

export function fuzzyOf(settings: Settings, field: string, text: string, similarity: number): FuzzyQuery {
  const term = settings.normalize(field, text);
  const edits = similarity >= 1 || similarity === 0 ? similarity : (1 - similarity) * [...term].length;
  return new FuzzyQuery(field, term, Math.min(2, toInt(edits)), settings.fuzzyPrefixLength);
}

export function regexpOf(settings: Settings, field: string, pattern: string): RegexpQuery {
  const query = new RegexpQuery(field, settings.normalize(field, pattern));
  checkRegexp(query.pattern);
  return query;
}

export function checkLeadingWildcard(settings: Settings, isLeading: boolean): void {
  if (isLeading && !settings.allowLeadingWildcard) {
    throw new ParseException('A term cannot start with * or ?');
  }
}
