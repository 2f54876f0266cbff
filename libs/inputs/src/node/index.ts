import { createContext, Script } from 'node:vm';
import type { Guard } from '../search';

let isGuarded = false;

/** Stops work that takes longer than this. The context isolates nothing: it is there for its watchdog. */
export function timeGuard(milliseconds = 2000): Guard {
  const context = createContext({});
  const script = new Script('work()');
  return <Result>(work: () => Result): Result | undefined => {
    if (isGuarded) return work();
    context.work = work;
    isGuarded = true;
    try {
      return script.runInContext(context, { timeout: milliseconds }) as Result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw error;
    } finally {
      isGuarded = false;
    }
  };
}
