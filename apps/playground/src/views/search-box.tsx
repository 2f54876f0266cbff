import { useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Forest } from '../run/forest';
import { Icon } from '../ui/icon';
import { SearchField } from '../ui/search-field';
import { matchingRows, nextMatch } from './search';

export interface Search {
  query: string;
  matches: number[];
  isMatch: (row: number) => boolean;
  /** Gives the matches of the new query. */
  change: (query: string) => number[];
}

export function useSearch(forest: Forest): Search {
  const [typed, setTyped] = useState({ query: '', forest, matches: [] as number[] });
  return useMemo(() => {
    const matches = typed.forest === forest ? typed.matches : matchingRows(forest, typed.query);
    const marks = new Uint8Array(matches.length > 0 ? forest.size : 0);
    for (const row of matches) marks[row] = 1;
    function change(query: string): number[] {
      const found = matchingRows(forest, query);
      setTyped({ query, forest, matches: found });
      return found;
    }
    return { query: typed.query, matches, isMatch: (row) => marks[row] === 1, change };
  }, [forest, typed]);
}

interface Props {
  search: Search;
  /** The selected row, from which the search goes on. */
  current: number;
  onSelect: (row: number) => void;
}

export function SearchBox({ search: { query, matches, change }, current, onSelect }: Props): ReactElement {
  function go(among: number[], from: number, step: 1 | -1): void {
    const row = nextMatch(among, from, step);
    if (row !== undefined) onSelect(row);
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === 'Enter') go(matches, current, event.shiftKey ? -1 : 1);
    if (event.key !== 'Escape' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    if (event.key === 'Escape') change('');
    event.currentTarget.closest('.view')?.querySelector<HTMLElement>('.virtual-list')?.focus();
  }

  const place = matches.indexOf(current) + 1;
  const total = matches.length.toLocaleString('en');
  const tally =
    matches.length === 0 ? 'No match' : place ? `${place.toLocaleString('en')} of ${total}` : total;
  return (
    <SearchField
      aria-label="Search names and texts"
      placeholder="Search"
      value={query}
      onChange={({ target }) => go(change(target.value), current - 1, 1)}
      onKeyDown={handleKey}
    >
      <span aria-live="polite">{query !== '' && tally}</span>
      {matches.length > 1 && (
        <>
          <button type="button" aria-label="Previous match" onClick={() => go(matches, current, -1)}>
            <Icon name="chevronUp" />
          </button>
          <button type="button" aria-label="Next match" onClick={() => go(matches, current, 1)}>
            <Icon name="chevronDown" />
          </button>
        </>
      )}
    </SearchField>
  );
}
