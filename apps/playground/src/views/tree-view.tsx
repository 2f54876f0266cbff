import { useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { NO_ROW, type Forest } from '../run/forest';
import type { ViewMarks } from '../selection/selection';
import { Icon } from '../ui/icon';
import { Ancestors } from './ancestors';
import { INDENT_PIXELS, indentationFor } from './indentation';
import { SearchBox, useSearch } from './search-box';
import { TreeLayout } from './tree-layout';
import { NodeLabel, TokenLabel } from './tree-line';
import { useCollapsed } from './use-collapsed';
import { VirtualList } from './virtual-list';

interface Props {
  label: string;
  forest: Forest;
  colors: string[];
  marks: ViewMarks | undefined;
  onSelect: (row: number) => void;
}

export function TreeView({ label, forest, colors, marks, onSelect }: Props): ReactElement {
  const [collapsed, setCollapsed] = useCollapsed(forest, marks);
  const [foldsChains, setFoldsChains] = useState(false);
  const layout = useMemo(
    () => new TreeLayout(forest, collapsed, foldsChains),
    [forest, collapsed, foldsChains],
  );
  const search = useSearch(forest);
  const selected = marks?.current ?? NO_ROW;
  const current = layout.lineOf(selected);

  function toggle(row: number): void {
    setCollapsed(collapsed.with(row, 1 - collapsed[row]));
  }

  function handleKey(event: KeyboardEvent): void {
    if (current < 0 || !['ArrowLeft', 'ArrowRight', 'Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    const row = layout.rows[current];
    const isParent = forest.childCount(row) > 0;
    const isOpen = isParent && !collapsed[row];
    if (event.key === 'ArrowRight' && isOpen) onSelect(layout.rows[current + 1]);
    else if (event.key === 'ArrowLeft' && !isOpen) {
      const parent = forest.parent(layout.headOf(row));
      if (parent !== NO_ROW) onSelect(parent);
    } else if (isParent) toggle(row);
  }

  function holdsInChain(head: number, row: number, test?: (row: number) => boolean): boolean {
    for (let at = head; at <= row; at++) if (test?.(at)) return true;
    return false;
  }

  return (
    <>
      <SearchBox search={search} current={selected} onSelect={onSelect} />
      <div className="view-tools">
        <label title="Show a chain of nodes that each hold only the next on one line">
          <input type="checkbox" checked={foldsChains} onChange={() => setFoldsChains(!foldsChains)} />
          Fold chains
        </label>
        <button type="button" onClick={() => setCollapsed(new Uint8Array(forest.size))}>
          Expand all
        </button>
        <button type="button" onClick={() => setCollapsed(new Uint8Array(forest.size).fill(1, 1))}>
          Collapse all
        </button>
      </div>
      <VirtualList
        role="tree"
        label={label}
        count={layout.rows.length}
        current={current}
        revealFor={marks}
        onSelect={(line) => onSelect(layout.rows[line])}
        onKeyDown={handleKey}
        describe={(line, { first, last, width }) => {
          const row = layout.rows[line];
          const head = layout.headOf(row);
          const level = layout.levels[line];
          const steps = indentationFor(layout.levels.subarray(first, last + 1), width)(level);
          const isParent = forest.childCount(row) > 0;
          const isOpen = isParent && !collapsed[row];
          const included = holdsInChain(head, row, marks?.includes) ? 'included' : '';
          const match = holdsInChain(head, row, search.isMatch) ? 'match' : '';
          return {
            className: `line tree-line ${included} ${match}`,
            'aria-level': level + 1,
            'aria-posinset': forest.position(head) + 1,
            'aria-setsize': forest.childCount(forest.parent(head)),
            'aria-expanded': isParent ? isOpen : undefined,
            children: (
              <>
                <span className="guides" style={{ width: steps * INDENT_PIXELS }} />
                <span className="twisty" onClick={() => isParent && toggle(row)}>
                  {isParent && <Icon name={isOpen ? 'chevronDown' : 'chevronRight'} />}
                </span>
                <span className="label">
                  {forest.isNode(row) ? (
                    <NodeLabel
                      forest={forest}
                      head={head}
                      row={row}
                      showsText={!isOpen}
                      onSelect={onSelect}
                    />
                  ) : (
                    <TokenLabel forest={forest} row={row} color={colors[forest.kind(row)]} />
                  )}
                </span>
              </>
            ),
          };
        }}
      />
      <Ancestors forest={forest} row={selected} onSelect={onSelect} />
    </>
  );
}
