import type { ReactElement } from 'react';

const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';

/** Strokes on a grid of 16 by 16. */
const PATHS = {
  chevronDown: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  chevronUp: 'm4.5 9.5 3.5-3.5 3.5 3.5',
  chevronRight: 'm6.5 4.5 3.5 3.5-3.5 3.5',
  success: `${CIRCLE}M5.25 8.25l2 2 3.5-4.25`,
  error: `${CIRCLE}M5.75 5.75l4.5 4.5m0-4.5-4.5 4.5`,
  warning: 'M8 2 1.5 13.5h13ZM8 6.5v3.25m0 1.75v.1',
  info: `${CIRCLE}M8 7.5V11m0-6v.1`,
  link: 'm6.25 9.75 3.5-3.5M7 4.5l1.4-1.4a3.18 3.18 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.4 1.4a3.18 3.18 0 0 1-4.5-4.5L4.5 7',
  format: 'M2.5 3.5h11m-8 3h8m-8 3h5.5m-8.5 3h7',
  add: 'M8 3.5v9M3.5 8h9',
  search: 'M7 2.75a4.25 4.25 0 1 0 0 8.5 4.25 4.25 0 0 0 0-8.5Zm3.25 7.5 3 3',
  sun: 'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5ZM8 1.5v1.25m0 10.5v1.25M1.5 8h1.25m10.5 0h1.25M3.4 3.4l.9.9m7.4 7.4.9.9m0-9.2-.9.9m-7.4 7.4-.9.9',
  moon: 'M13.5 9.5A5.75 5.75 0 1 1 6.5 2.5a5 5 0 0 0 7 7Z',
  keyboard: 'M1.5 4h13v8.5h-13ZM4.5 6.75h.1m2.2 0h.1m2.2 0h.1m2.2 0h.1M5.5 9.75h5',
  copy: 'M5.75 5.75h7.5v7.5h-7.5Zm-3 4.5v-7.5h7.5',
  trash: 'M2.75 4.5h10.5M6 4.5v-2h4v2m-5.75 0 .5 9h6.5l.5-9',
  skipped: `${CIRCLE}M5.5 8h5`,
  waiting: CIRCLE,
  close: 'm4.5 4.5 7 7m0-7-7 7',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
