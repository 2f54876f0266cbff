import type { ReactElement } from 'react';

export function StaleBadge(): ReactElement {
  return (
    <span className="badge warning" title="This is not the result of the grammar and input as they now stand">
      Stale
    </span>
  );
}
