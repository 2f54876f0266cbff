import type { Settings } from '../options';
import {
  type BooleanClause,
  BooleanQuery,
  MatchAllDocsQuery,
  MatchNoDocsQuery,
  type Query,
} from '../query/query';
import { PointRangeQuery, TermRangeQuery } from '../query/ranges';
import { PrefixQuery, TermQuery, WildcardQuery } from '../query/terms';
import { boosted, checkClauseCount, fuzzyOf, phraseOf, regexpOf } from '../rules';
import { fieldOf, type LeafNode, type QueryNode, within } from './nodes';

export function buildQuery(settings: Settings, node: QueryNode): Query {
  switch (node.kind) {
    case 'list':
    case 'and':
    case 'or': {
      const clauses: BooleanClause[] = [];
      for (const child of node.children) {
        const occur = child.kind !== 'modifier' ? 'SHOULD' : child.modifier === '+' ? 'MUST' : 'MUST_NOT';
        clauses.push({ occur, query: buildQuery(settings, child) });
        within(firstLeafOf(child), () => checkClauseCount(settings, clauses.length));
      }
      return new BooleanQuery(clauses);
    }
    // A sign counts only in a list, so (+a) is a.
    case 'modifier':
    case 'group':
      return buildQuery(settings, node.child);
    case 'boost': {
      const query = buildQuery(settings, node.child);
      return within(node, () => boosted(query, node.boost));
    }
    case 'matchAll':
      return new MatchAllDocsQuery();
    case 'matchNone':
      return new MatchNoDocsQuery();
    default:
      return within(node, () => buildLeaf(settings, node));
  }
}

function firstLeafOf(node: QueryNode): QueryNode {
  return 'child' in node
    ? firstLeafOf(node.child)
    : 'children' in node && node.children.length > 0
      ? firstLeafOf(node.children[0])
      : node;
}

function buildLeaf(settings: Settings, node: LeafNode): Query {
  const field = fieldOf(node);
  const normal = (text: string): string => settings.normalize(field, text);
  switch (node.kind) {
    // A phrase that the analysis has not replaced is a single term.
    case 'term':
    case 'phrase':
      return new TermQuery(field, node.text);
    case 'analyzedPhrase':
      return phraseOf(field, node.terms, node.slop, node.positions);
    case 'prefix':
      return new PrefixQuery(field, normal(node.text.slice(0, -1)));
    case 'wildcard':
      return new WildcardQuery(field, node.text.replace(/[^*?]+/g, normal));
    case 'fuzzy':
      return fuzzyOf(settings, field, node.text, Math.fround(node.similarity));
    case 'regexp':
      return regexpOf(settings, field, node.text);
    case 'range': {
      const { lower, upper, includeLower, includeUpper } = node;
      return new TermRangeQuery(
        field,
        lower && normal(lower),
        upper && normal(upper),
        includeLower,
        includeUpper,
      );
    }
    case 'pointRange':
      return new PointRangeQuery(field, node.type, node.lower, node.upper);
  }
}
