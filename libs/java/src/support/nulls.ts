/** It stands for a NullPointerException until something catches it, so that a parser need not carry that class. */
class NullAccess extends Error {
  static readonly jj_name = 'java.lang.NullPointerException';
  override name = 'NullPointerException';
}

export function absent(message?: string): never {
  throw new NullAccess(message);
}

// Java evaluates the arguments, or the value to assign, before it minds a null. These two stand in for one until then.

export function noReceiver(message: string): object {
  return new Proxy({}, { get: () => () => absent(message) });
}

export function noObject(message: string): object {
  return new Proxy({}, { get: () => absent(message), set: () => absent(message) });
}

/** The JDK's code leaves its checks to the engine, which tells of a null only in words. */
export function isNullAccess(thrown: unknown): boolean {
  return thrown instanceof NullAccess || (thrown instanceof TypeError && /\bnull\b/.test(thrown.message));
}

export function nullMessageOf(thrown: Error): string | null {
  return (thrown instanceof NullAccess && thrown.message) || null;
}

/** Gives an exception the stack trace of the error that it replaces. */
export function replacing(thrown: Error, exception: Error): Error {
  return Object.defineProperty(exception, 'stack', {
    value: thrown.stack,
    writable: true,
    configurable: true,
  });
}

/** For an error that nothing has caught. */
export function uncaught(thrown: unknown): unknown {
  return thrown instanceof TypeError && isNullAccess(thrown) ? replacing(thrown, new NullAccess()) : thrown;
}
