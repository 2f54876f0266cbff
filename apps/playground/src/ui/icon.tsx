import type { ReactElement } from 'react';

const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';

/** Strokes on a grid of 16 by 16. */
const PATHS = {
  chevronDown: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  chevronRight: 'm6.5 4.5 3.5 3.5-3.5 3.5',
  success: `${CIRCLE}M5.25 8.25l2 2 3.5-4.25`,
  error: `${CIRCLE}M5.75 5.75l4.5 4.5m0-4.5-4.5 4.5`,
  warning: 'M8 2 1.5 13.5h13ZM8 6.5v3.25m0 1.75v.1',
  info: `${CIRCLE}M8 7.5V11m0-6v.1`,
  link: 'm6.25 9.75 3.5-3.5M7 4.5l1.4-1.4a3.18 3.18 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.4 1.4a3.18 3.18 0 0 1-4.5-4.5L4.5 7',
  add: 'M8 3.5v9M3.5 8h9',
  close: 'm4.5 4.5 7 7m0-7-7 7',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
