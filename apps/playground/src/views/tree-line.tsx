import type { MouseEvent, ReactElement } from 'react';
import type { Forest } from '../run/forest';
import { excerpt } from './text';

export function TokenLabel({
  forest,
  row,
  color,
}: {
  forest: Forest;
  row: number;
  color?: string;
}): ReactElement {
  const name = forest.name(row);
  const text = forest.text(row);
  // An unlabelled token is named by its text, which need not be said twice.
  if (name === `"${text}"`) return <span className={color}>{excerpt(name)}</span>;
  return (
    <>
      <span className="token-label">{name}</span>
      <span className={`yielding ${color}`}> {excerpt(text)}</span>
    </>
  );
}

interface NodeProps {
  forest: Forest;
  /** The rows from `head` to `row` are a folded chain. */
  head: number;
  row: number;
  showsText: boolean;
  onSelect: (row: number) => void;
}

export function NodeLabel({ forest, head, row, showsText, onSelect }: NodeProps): ReactElement {
  const value = forest.value(row);
  const hidden = row - head - 1;
  const selectHead = (event: MouseEvent): void => {
    event.stopPropagation();
    onSelect(head);
  };
  return (
    <>
      {head < row && (
        <>
          <span className="muted yielding" title={forest.name(head)} onClick={selectHead}>
            {forest.name(head)}
          </span>
          <span className="muted chain"> › {hidden > 0 && `+${hidden} › `}</span>
        </>
      )}
      <span className="node-label">{forest.name(row)}</span>
      {value !== undefined && <span className="token-string yielding"> = {excerpt(value)}</span>}
      {showsText && (
        <span className="muted yielding">
          {' '}
          {excerpt(forest.text(row).slice(0, 400).replace(/\s+/g, ' '))}
        </span>
      )}
    </>
  );
}
