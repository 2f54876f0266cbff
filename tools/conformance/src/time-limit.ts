import { createContext, Script } from 'node:vm';

const context = createContext();
const callWork = new Script('work()');

/** Throws if the work does not end in time. */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result {
  context.work = work;
  return callWork.runInContext(context, { timeout: milliseconds }) as Result;
}
