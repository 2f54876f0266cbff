import {
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';

const ROW_HEIGHT = 24;
/** Browsers cannot scroll an element much taller than this. A longer list scrolls by more than a pixel a pixel. */
const MOST_PIXELS = 4_000_000;

interface Props {
  label: string;
  count: number;
  current: number;
  /** The current row is scrolled into view whenever this changes. */
  revealFor: unknown;
  onSelect: (row: number) => void;
  /** Told which rows are on screen. */
  onShow: (first: number, last: number) => void;
  describe: (row: number, first: number, last: number) => { className: string; children: ReactNode };
}

/** A list of millions of rows. Its place is a row number, which the scroll bar only approximates. */
export function LongList({
  label,
  count,
  current,
  revealFor,
  onSelect,
  onShow,
  describe,
}: Props): ReactElement {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const expectedScroll = useRef(0);
  const [height, setHeight] = useState(0);
  const [wantedTop, setTop] = useState(0);
  const [revealed, setRevealed] = useState<{ revealFor: unknown; height: number }>();

  const fitting = height / ROW_HEIGHT;
  const lastTop = Math.max(0, count - fitting);
  const top = Math.max(0, Math.min(wantedTop, lastTop));
  const pixels = Math.min(count * ROW_HEIGHT, MOST_PIXELS);
  const rowsPerPixel = lastTop / Math.max(1, pixels - height);
  const first = Math.floor(top);
  const last = Math.min(count - 1, Math.ceil(top + fitting) - 1);

  if (height > 0 && (revealed?.revealFor !== revealFor || revealed?.height !== height)) {
    setRevealed({ revealFor, height });
    const overshoot = Math.min(current - top, 0) + Math.max(current + 1 - top - fitting, 0);
    const isNear = Math.abs(overshoot) <= 1 && revealed?.height === height;
    if (overshoot !== 0) setTop(isNear ? top + overshoot : Math.ceil(current - fitting / 2));
  }

  useLayoutEffect(() => {
    const list = scroller.current;
    if (!list) return undefined;
    // The button that opened this view can be gone with the view before it.
    if (document.activeElement === document.body) list.focus({ preventScroll: true });
    const observer = new ResizeObserver(() => setHeight(list.clientHeight));
    observer.observe(list);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const list = scroller.current;
    if (!list) return;
    const wanted = rowsPerPixel > 0 ? top / rowsPerPixel : 0;
    if (Math.abs(list.scrollTop - wanted) >= 1) list.scrollTop = wanted;
    expectedScroll.current = list.scrollTop;
  }, [top, rowsPerPixel]);

  useEffect(() => {
    const list = scroller.current;
    if (!list || pixels < MOST_PIXELS) return undefined;
    const turn = (event: WheelEvent): void => {
      if (event.ctrlKey) return;
      event.preventDefault();
      const rows = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / ROW_HEIGHT : event.deltaY;
      setTop((before) => Math.max(0, Math.min(Math.min(before, lastTop) + rows, lastTop)));
    };
    list.addEventListener('wheel', turn, { passive: false });
    return () => list.removeEventListener('wheel', turn);
  }, [pixels, lastTop]);

  useEffect(() => onShow(first, last), [onShow, first, last]);

  const rows = Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
  return (
    <div
      ref={scroller}
      className="virtual-list long-list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={first <= current && current <= last ? `${id}-${current}` : undefined}
      tabIndex={0}
      onScroll={({ currentTarget: { scrollTop } }) => {
        if (scrollTop !== expectedScroll.current) setTop(scrollTop * rowsPerPixel);
      }}
    >
      <div role="none" style={{ height: pixels }}>
        <div role="none" className="long-list-window" style={{ height: Math.min(height, pixels) }}>
          {rows.map((row) => (
            <div
              {...describe(row, first, last)}
              key={row}
              id={`${id}-${row}`}
              role="option"
              aria-selected={row === current}
              aria-posinset={row + 1}
              aria-setsize={count}
              style={{ top: (row - top) * ROW_HEIGHT, height: ROW_HEIGHT }}
              onClick={() => onSelect(row)}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
