import type { KeyboardEvent, ReactElement } from 'react';
import { SymbolKind } from 'vscode-languageserver-types';
import { Icon } from '../ui/icon';
import { INDENT_PIXELS } from '../views/indentation';
import { VirtualList } from '../views/virtual-list';

const CLASSES: Partial<Record<SymbolKind, string>> = {
  [SymbolKind.Function]: 'node-label',
  [SymbolKind.Constant]: 'token-label',
  [SymbolKind.String]: 'token-string',
  [SymbolKind.Enum]: 'token-keyword',
  [SymbolKind.Namespace]: 'token-keyword',
};

/** The list scrolls whenever another row becomes the current one, and at no other time. */
const ALWAYS = {};

export interface SymbolRow {
  name: string;
  kind: SymbolKind;
  detail: string;
  depth: number;
  /** Undefined for a row that has nothing under it. */
  isOpen: boolean | undefined;
}

interface Props {
  label: string;
  rows: SymbolRow[];
  current: number;
  onSelect: (index: number) => void;
  onToggle: (index: number) => void;
  /** By Enter or a double click. */
  onGo: (index: number) => void;
}

/** The rows of the outline or of the call hierarchy. */
export function SymbolTree({ label, rows, current, onSelect, onToggle, onGo }: Props): ReactElement {
  function handleKey(event: KeyboardEvent): void {
    const row = current < 0 ? undefined : rows.at(current);
    if (!row || !['ArrowLeft', 'ArrowRight', 'Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') return onGo(current);
    if (event.key === ' ') return onSelect(current);
    const opens = event.key === 'ArrowRight';
    if (row.isOpen === !opens) return onToggle(current);
    const next = opens
      ? row.isOpen
        ? current + 1
        : -1
      : rows.slice(0, current).findLastIndex(({ depth }) => depth < row.depth);
    if (next >= 0 && next < rows.length) onSelect(next);
  }

  return (
    <VirtualList
      role="tree"
      label={label}
      count={rows.length}
      current={current}
      revealFor={ALWAYS}
      onSelect={onSelect}
      onKeyDown={handleKey}
      describe={(index) => {
        const { name, kind, detail, depth, isOpen } = rows[index];
        return {
          className: 'line tree-line',
          'aria-level': depth + 1,
          'aria-expanded': isOpen,
          onDoubleClick: () => onGo(index),
          children: (
            <>
              <span className="guides" style={{ width: depth * INDENT_PIXELS }} />
              <span
                className="twisty"
                onClick={() => isOpen !== undefined && onToggle(index)}
                onDoubleClick={(event) => event.stopPropagation()}
              >
                {isOpen !== undefined && <Icon name={isOpen ? 'chevronDown' : 'chevronRight'} />}
              </span>
              <span className="label">
                <span className={CLASSES[kind]}>{name}</span>
                {/* The plainest signature tells nothing more than the name. */}
                <span className="muted yielding"> {detail.replace(`void ${name}()`, '')}</span>
              </span>
            </>
          ),
        };
      }}
    />
  );
}
