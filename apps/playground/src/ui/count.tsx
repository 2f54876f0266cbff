import type { ReactNode } from 'react';

/** A number after the title of a tab. */
export function Count({ count }: { count: number | undefined }): ReactNode {
  if (count === undefined) return null;
  return (
    <span className="count" aria-hidden>
      {count.toLocaleString('en')}
    </span>
  );
}
