import type { MatchObserver } from './token-manager';

/** Adds an observer to a token manager. It is told of each match after those that were added before it. */
export function observeMatches(
  manager: { jj_observer: MatchObserver | undefined },
  observer: MatchObserver,
): void {
  const earlier = manager.jj_observer;
  manager.jj_observer = earlier
    ? (kind, length) => {
        earlier(kind, length);
        observer(kind, length);
      }
    : observer;
}
