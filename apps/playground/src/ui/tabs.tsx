import { useEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

interface Props<Id extends string> {
  label: string;
  tabs: { id: Id; title: string; badge?: ReactNode }[];
  current: Id;
  /** The id of the element that shows the current tab. */
  panelId: string;
  onChange: (id: Id) => void;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  current,
  panelId,
  onChange,
}: Props<Id>): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  // scrollIntoView() would move the page too.
  useEffect(() => {
    const frame = list.current?.getBoundingClientRect();
    const tab = list.current?.querySelector('[aria-selected=true]')?.getBoundingClientRect();
    if (frame && tab)
      list.current?.scrollBy(Math.min(tab.left - frame.left, Math.max(tab.right - frame.right, 0)), 0);
  }, [current]);

  function handleKey(event: KeyboardEvent<HTMLDivElement>): void {
    const at = tabs.findIndex(({ id }) => id === current);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onChange(tabs[index].id);
    event.currentTarget.querySelectorAll('button')[index].focus();
  }

  return (
    <div ref={list} className="tabs" role="tablist" aria-label={label} onKeyDown={handleKey}>
      {tabs.map(({ id, title, badge }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === current}
          aria-controls={panelId}
          tabIndex={id === current ? 0 : -1}
          onClick={() => onChange(id)}
        >
          {title}
          {badge}
        </button>
      ))}
    </div>
  );
}
