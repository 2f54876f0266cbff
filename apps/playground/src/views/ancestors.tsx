import type { ReactElement } from 'react';
import { NO_ROW, type Forest } from '../run/forest';

const MAX_SHOWN = 12;

interface Props {
  forest: Forest;
  row: number;
  onSelect: (row: number) => void;
}

/** The path down to the selected row. Where there is too little room, its far end gives way. */
export function Ancestors({ forest, row, onSelect }: Props): ReactElement {
  const path: number[] = [];
  for (let at = row; at !== NO_ROW && path.length < MAX_SHOWN; at = forest.parent(at)) path.unshift(at);
  return (
    <nav className="ancestors" aria-label="Path to the selection">
      <div>
        {row === NO_ROW && <span className="muted">Select a node to see its text and its rule</span>}
        {path.map((at) => (
          <button key={at} type="button" tabIndex={-1} onClick={() => onSelect(at)}>
            {forest.name(at)}
          </button>
        ))}
      </div>
      {row !== NO_ROW && <span className="muted">depth {(forest.depth(row) + 1).toLocaleString('en')}</span>}
    </nav>
  );
}
