import { compileFunction, constants, createContext, Script } from 'node:vm';

/**
 * What could make the host call back into the realm, or hand it an object of the host. Node formats a stack trace with
 * code of its own, whose errors the realm could catch, so no trace is taken at all.
 */
const HARDENING = new Script(`
  for (const name of ['WebAssembly', 'SharedArrayBuffer', 'Atomics', 'FinalizationRegistry', 'WeakRef', 'console'])
    delete globalThis[name];
  for (const name of ['stackTraceLimit', 'prepareStackTrace'])
    Object.defineProperty(Error, name, { value: undefined, writable: false, configurable: false });
`);

type Open = (artifact: string, script: unknown) => unknown;

/** A parser in a realm. It gives nothing where the code throws, or answers with something other than text. */
export type Follow = (request: string) => string | undefined;

/** `guest` is the build of guest.ts. */
export function compileGuest(guest: string): Script {
  return new Script(`(() => {${guest}\nreturn guest.open;})()`, { filename: 'guest.js' });
}

/**
 * Loads a parser into a new realm, which has only the language's own built-ins and cannot make code from strings.
 * Nothing that the realm gives or throws is looked into, since that could run its code with objects of ours.
 */
export function openRealm(guest: Script, artifact: string, code: string): Follow | undefined {
  const context = createContext(constants.DONT_CONTEXTIFY, {
    codeGeneration: { strings: false, wasm: false },
    // Its promises settle only after a script has run, and none runs after the guest. `import()` rejects with an
    // error of the host, which the code therefore never sees.
    microtaskMode: 'afterEvaluate',
  });
  HARDENING.runInContext(context);
  const open = guest.runInContext(context) as Open;
  const follow = attempt(() =>
    open(artifact, compileFunction(code, ['jj', '$'], { parsingContext: context })),
  );
  if (typeof follow !== 'function') return undefined;
  return (request) => {
    const json = attempt(() => (follow as (request: string) => unknown)(request));
    return typeof json === 'string' ? json : undefined;
  };
}

function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch {
    return undefined;
  }
}
