import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

export interface MenuItem {
  title: string;
  action: () => void;
  keys?: string;
  /** Set on each item of a choice. */
  isChecked?: boolean;
  isDisabled?: boolean;
}

interface Props {
  label: string;
  /** Lines stand between the groups. */
  groups: MenuItem[][];
  /** The face of the button. */
  children: ReactNode;
}

const MARGIN_PIXELS = 8;

export function Menu({ label, groups, children }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!list.current) return;
    const overhang = list.current.getBoundingClientRect().right + MARGIN_PIXELS - document.body.clientWidth;
    list.current.style.left = `${-Math.max(0, overhang)}px`;
    list.current.querySelector('button')?.focus();
  }, [isOpen]);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  function handleKey(event: KeyboardEvent): void {
    const items = [...(list.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
    const at = items.findIndex((item) => item === document.activeElement);
    const target = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Escape') close();
    if (target === undefined) return;
    event.preventDefault();
    if (isOpen) items.at(target % items.length)?.focus();
    else setOpen(true);
  }

  return (
    <div
      className="menu"
      onKeyDown={handleKey}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setOpen(false)}
      // Safari gives a clicked button no focus, so the menu would close before the click.
      onMouseDown={(event) => event.preventDefault()}
    >
      <button
        ref={button}
        type="button"
        className="button"
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => (isOpen ? close() : setOpen(true))}
      >
        {children}
      </button>
      {isOpen && (
        <div ref={list} role="menu" aria-label={label}>
          {groups.map((items, index) => (
            <div key={index} role="group">
              {items.map(({ title, action, keys, isChecked, isDisabled }) => (
                <button
                  key={title}
                  type="button"
                  role={isChecked === undefined ? 'menuitem' : 'menuitemradio'}
                  aria-checked={isChecked}
                  disabled={isDisabled}
                  tabIndex={-1}
                  onClick={() => {
                    close();
                    action();
                  }}
                >
                  {title}
                  {keys && <kbd aria-hidden>{keys}</kbd>}
                </button>
              ))}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
