import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef } from 'react';
import type { HTMLAttributes, KeyboardEvent, ReactElement, ReactNode } from 'react';

const LINE_HEIGHT = 24;

/** The lines that are on screen, and the room that they have. */
export interface Viewport {
  first: number;
  last: number;
  width: number;
}

interface Props {
  role: 'tree' | 'listbox';
  label: string;
  count: number;
  /** The selected line, or -1. */
  current: number;
  /** The current line is scrolled into view whenever this changes to something. */
  revealFor: object | undefined;
  onSelect: (line: number) => void;
  onKeyDown?: (event: KeyboardEvent) => void;
  /** The attributes and content of a line. */
  describe: (line: number, viewport: Viewport) => HTMLAttributes<HTMLDivElement> & { children: ReactNode };
}

function lineAfterKey(key: string, current: number, count: number, pageSize: number): number | undefined {
  const targets: Record<string, number | undefined> = {
    ArrowDown: current + 1,
    ArrowUp: current - 1,
    PageDown: current + pageSize,
    PageUp: current - pageSize,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.max(0, Math.min(target, count - 1));
}

/** A list of any length with one selected line. The focus stays on the list, as lines come and go. */
export function VirtualList(props: Props): ReactElement {
  const { role, label, count, current, revealFor, onSelect, onKeyDown, describe } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 8,
  });

  useEffect(() => {
    const list = scroller.current;
    if (!list || !revealFor || current < 0) return;
    const top = current * LINE_HEIGHT;
    const overshoot =
      Math.min(top - list.scrollTop, 0) + Math.max(top + LINE_HEIGHT - list.scrollTop - list.clientHeight, 0);
    const isNear = Math.abs(overshoot) <= LINE_HEIGHT;
    list.scrollTop = isNear ? list.scrollTop + overshoot : top - list.clientHeight / 2;
  }, [revealFor, current]);

  function handleKey(event: KeyboardEvent<HTMLDivElement>): void {
    if (count === 0 || event.altKey || event.metaKey) return;
    const pageSize = Math.floor(event.currentTarget.clientHeight / LINE_HEIGHT) - 1;
    const line = lineAfterKey(event.key, current, count, pageSize);
    if (line === undefined) return onKeyDown?.(event);
    event.preventDefault();
    onSelect(line);
  }

  const items = virtualizer.getVirtualItems();
  const viewport = {
    first: virtualizer.range?.startIndex ?? 0,
    last: Math.min(virtualizer.range?.endIndex ?? 0, count - 1),
    width: virtualizer.scrollRect?.width ?? 0,
  };
  return (
    <div
      ref={scroller}
      className="virtual-list"
      role={role}
      aria-label={label}
      aria-activedescendant={items.some(({ index }) => index === current) ? `${id}-${current}` : undefined}
      tabIndex={0}
      onKeyDown={handleKey}
    >
      <div role="none" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const line = describe(index, viewport);
          return (
            <div
              {...line}
              key={index}
              id={`${id}-${index}`}
              role={role === 'tree' ? 'treeitem' : 'option'}
              aria-selected={index === current}
              style={{ ...line.style, top: start, height: LINE_HEIGHT }}
              onClick={() => onSelect(index)}
            />
          );
        })}
      </div>
    </div>
  );
}
