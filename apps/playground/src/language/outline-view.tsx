import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { DocumentSymbol, Position } from 'vscode-languageserver-types';
import type { FeatureProps } from '../feature';
import { SearchField } from '../ui/search-field';
import { useAnswer, useCaret } from './hooks';
import { showPlace } from './places';
import { type SymbolRow, SymbolTree } from './symbol-tree';

type Row = SymbolRow & Pick<DocumentSymbol, 'range' | 'selectionRange'> & { key: string };

function isInOrder(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character <= b.character);
}

/** While there is a filter, all blocks are open. */
function rowsOf(symbols: DocumentSymbol[], filter: string, closed: ReadonlySet<string>): Row[] {
  const matches = ({ name }: DocumentSymbol): boolean => name.toLowerCase().includes(filter);
  const counts = new Map<string, number>();
  return symbols.flatMap(({ children = [], detail = '', ...symbol }) => {
    // Blocks of tokens share their names.
    counts.set(symbol.name, (counts.get(symbol.name) ?? 0) + 1);
    const key = `${symbol.name} ${counts.get(symbol.name)}`;
    const inner = matches(symbol) ? children : children.filter(matches);
    if (!matches(symbol) && inner.length === 0) return [];
    const isOpen = inner.length > 0 ? filter !== '' || !closed.has(key) : undefined;
    const rows = isOpen ? inner.map((it) => ({ detail: '', ...it, key, depth: 1, isOpen: undefined })) : [];
    return [{ ...symbol, detail, key, depth: 0, isOpen }, ...rows];
  });
}

export function OutlineView({ workspace, project }: FeatureProps): ReactElement {
  const symbols = useAnswer(
    project,
    useCallback(() => workspace.language.outline(), [workspace]),
  );
  const caret = useCaret(workspace.grammarEditor);
  const [filter, setFilter] = useState('');
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () => rowsOf(symbols ?? [], filter.trim().toLowerCase(), closed),
    [symbols, filter, closed],
  );
  const current = rows.findLastIndex(
    ({ range }) => isInOrder(range.start, caret) && isInOrder(caret, range.end),
  );

  function toggle(index: number): void {
    const next = new Set(closed);
    if (!next.delete(rows[index].key)) next.add(rows[index].key);
    setClosed(next);
  }

  return (
    <>
      <SearchField
        aria-label="Filter the outline"
        placeholder="Filter"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      {rows.length > 0 ? (
        <SymbolTree
          label="Outline"
          rows={rows}
          current={current}
          onToggle={toggle}
          onSelect={(index) => showPlace(workspace, rows[index].selectionRange, false)}
          onGo={(index) => showPlace(workspace, rows[index].selectionRange, true)}
        />
      ) : (
        <p className="empty">
          {!symbols ? 'Reading…' : filter ? 'Nothing has such a name.' : 'The grammar defines nothing yet.'}
        </p>
      )}
    </>
  );
}
