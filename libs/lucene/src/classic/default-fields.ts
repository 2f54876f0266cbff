// How a clause without a field is spread over several, as in Lucene's MultiFieldQueryParser.
import type { Settings } from '../options';
import type { Query } from '../query/query';
import { booleanOf, boosted } from '../rules';
import { withSlop } from './field-query';

export type Maker = (field: string) => Query | null;

function anyOf(settings: Settings, queries: (Query | null)[]): Query | null {
  const present = queries.filter((query) => query !== null);
  return present.length === 0 ? null : booleanOf(settings, 'SHOULD', present);
}

function weighted(settings: Settings, field: string, query: Query | null | undefined): Query | null {
  return query ? boosted(query, settings.boosts.get(field)) : null;
}

/** Patterns, fuzzy terms and ranges get no boosts. */
export function spreadPattern(settings: Settings, make: Maker): Query | null {
  return anyOf(
    settings,
    settings.fields.map((field) => make(field)),
  );
}

/** As in Lucene, a boosted phrase does not get the slop. */
export function spreadPhrase(settings: Settings, slop: number, make: Maker): Query | null {
  return spreadPattern(settings, (field) => withSlop(weighted(settings, field, make(field)), slop));
}

/** Each term may be in any field, so the fields' first terms make one clause, their second ones another. */
export function spreadWords(settings: Settings, make: Maker): Query | null {
  const columns = settings.fields.map((field) => {
    const query = make(field);
    return query?.kind === 'boolean' ? query.clauses.map((clause) => clause.query) : [query];
  });
  const rows = Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, row) =>
    anyOf(
      settings,
      settings.fields.map((field, i) => weighted(settings, field, columns[i][row])),
    ),
  );
  return rows.length === 1 ? rows[0] : anyOf(settings, rows);
}
