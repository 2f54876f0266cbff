import type { Examiner } from '../problems/examiner';
import type { Session } from './session';

const KEY = 'jjlab.running';

function note(isRunning: boolean): void {
  try {
    if (isRunning) sessionStorage.setItem(KEY, 'yes');
    else sessionStorage.removeItem(KEY);
  } catch {
    // The browser may be set to deny storage. The playground works without this guard.
  }
}

/**
 * A grammar that exhausts memory can take the tab with it, and would do so again on every reload.
 * So a note is kept while a sandbox works. Leaving the page removes it, but a crash does not.
 */
export function guardAgainstCrashes(session: Session, examiner: Examiner): void {
  for (const store of [session, examiner])
    store.subscribe(() => note(session.get().phase !== undefined || examiner.get().isBusy));
  window.addEventListener('pagehide', () => note(false));
}

export function crashedLastTime(): boolean {
  try {
    return sessionStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}
