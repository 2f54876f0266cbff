import type { Rule } from '@jjlab/diagrams';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useEffectEvent, useRef, type ReactElement } from 'react';
import { useSize } from '../ui/use-size';

/** Both sides of a card, as diagrams.css has them. */
const CARD_PADDING = 24;
const USUAL_CARD_HEIGHT = 120;

/** A wish to see a rule. Each wish is a new object, and is met once. */
export interface Destination {
  id: string;
}

interface Props {
  rules: Rule[];
  /** What the rules were filtered by. A new one starts at the top. */
  query: string;
  destination: Destination | undefined;
  renderCard: (rule: Rule, maxWidth: number) => ReactElement;
}

/** Only the cards on or near the screen are laid out and drawn. */
export function RuleList({ rules, query, destination, renderCard }: Props): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const { width } = useSize(scroller);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
  const virtualizer = useVirtualizer({
    count: width > 0 ? rules.length : 0,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rules[index].id, [rules]),
    estimateSize: () => USUAL_CARD_HEIGHT,
    overscan: 2,
  });

  useEffect(() => {
    if (query !== '') scroller.current?.scrollTo(0, 0);
  }, [query]);

  // The focus follows a link, but the card that it goes to is drawn only after the scrolling.
  const owesFocus = useRef(false);
  const passFocus = (): void => {
    const card = scroller.current?.querySelector<HTMLElement>('article[aria-current]');
    if (!owesFocus.current || !card) return;
    owesFocus.current = false;
    card.focus({ preventScroll: true });
  };
  useEffect(passFocus);

  const reveal = useEffectEvent(({ id }: Destination): void => {
    const index = rules.findIndex((rule) => rule.id === id);
    const list = scroller.current;
    if (index < 0 || !list) return;
    owesFocus.current = list.contains(document.activeElement);
    passFocus();
    const card = virtualizer.getVirtualItems().find((item) => item.index === index);
    const [top, bottom] = [list.scrollTop, list.scrollTop + list.clientHeight];
    const isInSight = card && (card.start >= top ? card.end <= bottom : card.end >= bottom);
    if (!isInSight) virtualizer.scrollToIndex(index, { align: 'start' });
  });
  const isMeasured = width > 0;
  useEffect(() => {
    if (destination && isMeasured) reveal(destination);
  }, [destination, isMeasured]);

  return (
    <div ref={scroller} className="rule-list" role="group" aria-label="Diagrams of the rules" tabIndex={0}>
      {rules.length === 0 && <p className="empty">There is no such rule.</p>}
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, key, start }) => (
          <article
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            className="rule-card"
            aria-label={rules[index].name}
            aria-current={rules[index].id === destination?.id || undefined}
            tabIndex={-1}
            style={{ top: start }}
          >
            {renderCard(rules[index], width - CARD_PADDING)}
          </article>
        ))}
      </div>
    </div>
  );
}
