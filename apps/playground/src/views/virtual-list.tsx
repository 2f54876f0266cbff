import { useEffect, useId, useRef, useState } from 'react';
import type { HTMLAttributes, KeyboardEvent, ReactElement, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useSize } from '../ui/use-size';

const LINE_HEIGHT = 24;
/** Drawn above and below the screen. */
const SPARE_LINES = 8;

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
  const { width, height } = useSize(scroller);
  const [scrollTop, setScrollTop] = useState(0);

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

  // All lines have one height, so no work here grows with their number.
  const top = Math.max(0, Math.min(scrollTop, count * LINE_HEIGHT - height));
  const first = Math.floor(top / LINE_HEIGHT);
  const last = Math.min(Math.ceil((top + height) / LINE_HEIGHT), count) - 1;
  const [from, to] = [Math.max(0, first - SPARE_LINES), Math.min(count, last + 1 + SPARE_LINES)];
  const drawn = Array.from({ length: to - from }, (_, index) => from + index);
  const viewport = { first, last, width };
  return (
    <div
      ref={scroller}
      className="virtual-list"
      role={role}
      aria-label={label}
      aria-activedescendant={drawn.includes(current) ? `${id}-${current}` : undefined}
      tabIndex={0}
      onKeyDown={handleKey}
      // Drawn any later, a fast scroll would show a blank frame.
      onScroll={({ currentTarget }) => flushSync(() => setScrollTop(currentTarget.scrollTop))}
    >
      <div role="none" style={{ height: count * LINE_HEIGHT }}>
        {drawn.map((index) => {
          const line = describe(index, viewport);
          return (
            <div
              {...line}
              key={index}
              id={`${id}-${index}`}
              role={role === 'tree' ? 'treeitem' : 'option'}
              aria-selected={index === current}
              style={{ ...line.style, top: index * LINE_HEIGHT, height: LINE_HEIGHT }}
              onClick={() => onSelect(index)}
            />
          );
        })}
      </div>
    </div>
  );
}
