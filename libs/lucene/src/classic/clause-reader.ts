import { blaming, placeOf } from '../errors';
import type { Settings } from '../options';
import type { BooleanClause, Occur, Query } from '../query/query';
import { boosted, checkClauseCount, similarityOf, slopOf } from '../rules';
import { unescape, withoutQuotes } from '../text/escapes';
import { parseFloat32 } from '../text/numbers';
import { type Maker, spreadPattern, spreadPhrase, spreadWords } from './default-fields';
import { withSlop } from './field-query';
import type { Body, Clause, Written } from './parser.generated';

/** QueryParser's factory methods. */
export interface Factory {
  field(field: string, text: string, quoted: boolean): Query | null;
  range(
    field: string,
    lower: string | null,
    upper: string | null,
    includeLower: boolean,
    includeUpper: boolean,
  ): Query | null;
  fuzzy(field: string, text: string, minSimilarity: number): Query | null;
  prefix(field: string, prefix: string): Query | null;
  wildcard(field: string, pattern: string): Query | null;
  regexp(field: string, pattern: string): Query | null;
  boolean(clauses: BooleanClause[]): Query | null;
}

/** Null stands for the list of default fields. */
type Field = string | null;

/** Gives the syntax tree its meaning. A null query is one of which nothing is left, such as a stop word. */
export class ClauseReader {
  constructor(
    private readonly settings: Settings,
    private readonly factory: Factory,
  ) {}

  read(clauses: Clause[], field: Field): Query | null {
    const found: BooleanClause[] = [];
    let first: Query | null = null;
    for (let at = 0, end; at < clauses.length; at = end) {
      const clause = clauses[at];
      end = Math.max(at + 1, this.#endOfWords(clauses, at));
      const place = placeOf(startOf(clause.body), endOf(clauses[end - 1].body));
      const query = blaming(place, () =>
        end > at + 1
          ? this.#addWords(found, clauses.slice(at, end), field)
          : this.#addClause(found, clause, field),
      );
      if (at === 0 && !clause.modifier) first = query;
      blaming(place, () => checkClauseCount(this.settings, found.length));
    }
    return found.length === 1 && first ? first : this.factory.boolean(found);
  }

  /** Plain words in a row go to the analyser together, so that it can see a synonym of several words. */
  #endOfWords(clauses: Clause[], start: number): number {
    let end = start;
    if (this.settings.splitOnWhitespace) return end;
    while (end < clauses.length && isPlainWord(clauses[end]) && !claimsWordBefore(clauses[end + 1])) end++;
    return end;
  }

  #addWords(found: BooleanClause[], words: Clause[], field: Field): Query | null {
    const query = this.#words(field, words.map(({ body }) => plain(startOf(body))).join(' '));
    if (!query) return null;
    const occur = this.settings.requiresAll ? 'MUST' : 'SHOULD';
    const parts: readonly BooleanClause[] = query.kind === 'boolean' ? query.clauses : [{ occur, query }];
    // Lucene takes a list of bare terms for one word in several fields, and leaves it as it is.
    const keepsOccur = parts.every((part) => part.query.kind === 'term');
    for (const part of parts) found.push(keepsOccur ? part : { occur, query: part.query });
    return query;
  }

  #addClause(found: BooleanClause[], clause: Clause, field: Field): Query | null {
    const { conjunction, modifier, boost } = clause;
    const { requiresAll } = this.settings;
    const body = this.#body(clause, clause.field ? plain(clause.field) : field);
    const query =
      body && boost ? blaming(placeOf(boost), () => boosted(body, parseFloat32(boost.image) ?? 1)) : body;
    // What the conjunction makes of both its neighbours. It wins even over a "+".
    const imposed = conjunction === 'AND' ? 'MUST' : conjunction === 'OR' && requiresAll ? 'SHOULD' : null;
    const last = found.at(-1);
    if (imposed && last && last.occur !== 'MUST_NOT') found[found.length - 1] = { ...last, occur: imposed };
    const occur: Occur =
      modifier === '-' ? 'MUST_NOT' : (imposed ?? (requiresAll || modifier ? 'MUST' : 'SHOULD'));
    if (query) found.push({ occur, query });
    return query;
  }

  #body({ body, tilde }: Clause, field: Field): Query | null {
    const { settings, factory } = this;
    const pattern = (make: Maker): Query | null =>
      field === null ? spreadPattern(settings, make) : make(field);
    if (body.kind === 'group') return this.read(body.clauses, field);
    if (body.kind === 'range') {
      const [lower, upper] = [body.lower, body.upper].map((bound) =>
        bound.image === '*' ? null : plain({ ...bound, image: withoutQuotes(bound.image) }),
      );
      return pattern((name) =>
        factory.range(name, lower, upper, body.open.image === '[', body.close.image === ']'),
      );
    }
    const { image } = body.text;
    if (body.kind === 'phrase') {
      const text = unescape(image.slice(1, -1));
      const slop = slopOf(tilde?.image) ?? settings.phraseSlop;
      const make: Maker = (name) => factory.field(name, text, true);
      return field === null ? spreadPhrase(settings, slop, make) : withSlop(make(field), slop);
    }
    // A faulty escape is refused even in a pattern, which keeps its escapes.
    const text = body.kind === 'operator' ? image[0] : unescape(image);
    if (body.kind === 'wildcard') return pattern((name) => factory.wildcard(name, image));
    if (body.kind === 'prefix') return pattern((name) => factory.prefix(name, text.slice(0, -1)));
    if (body.kind === 'regexp') return pattern((name) => factory.regexp(name, image.slice(1, -1)));
    if (!tilde) return this.#words(field, text);
    const similarity = blaming(placeOf(tilde), () => similarityOf(tilde.image, settings.fuzzyMinSim));
    return pattern((name) => factory.fuzzy(name, text, similarity));
  }

  #words(field: Field, text: string): Query | null {
    const make: Maker = (name) => this.factory.field(name, text, false);
    return field === null ? spreadWords(this.settings, make) : make(field);
  }
}

function plain(text: Written): string {
  return blaming(placeOf(text), () => unescape(text.image));
}

function isPlainWord({ conjunction, modifier, field, body, tilde, boost }: Clause): boolean {
  return body.kind === 'word' && !(conjunction ?? modifier ?? field ?? tilde ?? boost);
}

/** AND and OR take the word before them out of its row. So, in Lucene, does a lone `*`. */
function claimsWordBefore(next: Clause | undefined): boolean {
  if (!next) return false;
  return Boolean(next.conjunction) || (!next.modifier && (next.field ?? startOf(next.body)).image === '*');
}

function startOf(body: Body): Written {
  return 'text' in body ? body.text : body.open;
}

function endOf(body: Body): Written {
  return 'text' in body ? body.text : body.close;
}
