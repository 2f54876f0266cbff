// The query for a word or a phrase, by the tokens that the analyser makes of it.
import { ParseException } from '@jjlab/runtime';
import type { Settings } from '../options';
import type { Occur, Query } from '../query/query';
import { SpanNearQuery, SpanOrQuery, type SpanQuery } from '../query/positional';
import { SynonymQuery, TermQuery } from '../query/terms';
import { booleanOf, checkClauseCount, phraseOf, withinLimit } from '../rules';
import { analyze, byPosition, isOnePosition, type Token } from '../text/analyzer';
import { type Segment, TokenGraph } from './token-graph';

export function fieldQuery(settings: Settings, field: string, text: string, quoted: boolean): Query | null {
  const tokens = analyze(settings.analyzer, field, text);
  if (tokens.length === 0) return null;
  const isPhrase = quoted || settings.autoPhrases;
  const operator = settings.requiresAll ? 'MUST' : 'SHOULD';
  const slop = settings.phraseSlop;

  function anyTerm(terms: string[]): Query {
    if (terms.length === 1) return new TermQuery(field, terms[0]);
    return new SynonymQuery(field, withinLimit(settings, terms));
  }

  function sequence(row: Token[], asPhrase: boolean, occur: Occur, phraseSlop: number): Query {
    const { terms, positions } = byPosition(row, settings.enablePositionIncrements);
    if (isOnePosition(row)) return anyTerm(terms[0]);
    return asPhrase
      ? phraseOf(field, terms, phraseSlop, positions)
      : booleanOf(settings, occur, terms.map(anyTerm));
  }

  if (tokens.length === 1 || tokens.every(({ positionLength }) => positionLength === 1)) {
    return sequence(tokens, isPhrase, operator, slop);
  }

  // A synonym has several words.
  const graph = new TokenGraph(tokens);

  function pathsOf(segment: Segment): Token[][] {
    const paths: Token[][] = [];
    let size = 0;
    for (const path of graph.paths(segment)) {
      size += path.length;
      if (size > settings.maxLength) throw new ParseException('The synonyms make the query too large');
      checkClauseCount(settings, paths.push(path));
    }
    return paths;
  }

  function anyPath(segment: Segment, asPhrase: boolean, phraseSlop: number): Query {
    return booleanOf(
      settings,
      'SHOULD',
      pathsOf(segment).map((path) => sequence(path, asPhrase, 'MUST', phraseSlop)),
    );
  }

  if (isPhrase && slop > 0) return anyPath(graph.whole, true, slop);
  const segments = withinLimit(settings, [...graph.segments()]);
  if (isPhrase) {
    const spanOf = (path: Token[]): SpanQuery => near(path.map(({ term }) => new TermQuery(field, term)));
    const parts = segments.map((segment) => {
      const paths = pathsOf(segment);
      // Here Lucene allows one synonym fewer.
      if (segment.to === segment.from + 1 && paths.length > 1) checkClauseCount(settings, paths.length + 1);
      return or(paths.map(spanOf));
    });
    return near(parts);
  }
  const parts = segments.map((segment) =>
    segment.to === segment.from + 1
      ? anyTerm(pathsOf(segment).map(([{ term }]) => term))
      : anyPath(segment, settings.autoSynonymPhrases, 0),
  );
  return booleanOf(settings, operator, parts);
}

function near(spans: SpanQuery[]): SpanQuery {
  return spans.length === 1 ? spans[0] : new SpanNearQuery(spans);
}

function or(spans: SpanQuery[]): SpanQuery {
  return spans.length === 1 ? spans[0] : new SpanOrQuery(spans);
}

/** Any other query, such as a span, stays as it is. */
export function withSlop(query: Query | null, slop: number): Query | null {
  if (query?.kind === 'multiPhrase') return phraseOf(query.field, query.terms, slop, query.positions);
  if (query?.kind !== 'phrase') return query;
  return phraseOf(
    query.field,
    query.terms.map((term) => [term]),
    slop,
    query.positions,
  );
}
