import type { ReactElement } from 'react';
import { NO_ROW } from '../run/forest';
import type { Run } from '../run/model';
import type { ViewMarks } from '../selection/selection';
import { SearchBox, useSearch } from './search-box';
import { excerpt } from './text';
import { VirtualList } from './virtual-list';

interface Props {
  run: Run;
  colors: string[];
  marks: ViewMarks | undefined;
  onSelect: (row: number) => void;
}

export function TokensView({ run: { tokens, tokenError }, colors, marks, onSelect }: Props): ReactElement {
  const search = useSearch(tokens);
  return (
    <>
      <SearchBox search={search} current={marks?.current ?? NO_ROW} onSelect={onSelect} />
      <div className="token-line column-heads" aria-hidden>
        <span>Token</span>
        <span>Text</span>
        <span>Kind</span>
        <span>At</span>
      </div>
      <VirtualList
        role="listbox"
        label="Tokens"
        count={tokens.size}
        current={marks?.current ?? NO_ROW}
        revealFor={marks}
        onSelect={onSelect}
        describe={(row) => {
          const { line, column } = tokens.place(row);
          return {
            className: `line token-line ${marks?.includes?.(row) ? 'included' : ''} ${search.isMatch(row) ? 'match' : ''}`,
            'aria-posinset': row + 1,
            'aria-setsize': tokens.size,
            children: (
              <>
                <span className={tokens.isSpecial(row) ? 'muted' : 'token-label'} title={tokens.name(row)}>
                  {tokens.name(row)}
                </span>{' '}
                <span className={colors[tokens.kind(row)]}>
                  {tokens.isSpecial(row) && <span className="tag">special </span>}
                  {excerpt(tokens.text(row))}
                </span>{' '}
                <span className="muted">{tokens.kind(row)}</span>{' '}
                <span className="muted">
                  {line}:{column}
                </span>
              </>
            ),
          };
        }}
      />
      {tokenError && (
        <p className="view-note error">
          Stopped at {tokenError.line}:{tokenError.column}. {excerpt(tokenError.message, 300)}
        </p>
      )}
    </>
  );
}
