// Reads the stack traces of V8, SpiderMonkey, JavaScriptCore and QuickJS.

/** Names the script in stack traces. */
export const SCRIPT_NAME = 'jjlab-parser.js';
/** V8 keeps 10 by default, and QuickJS the whole stack. */
const MOST_FRAMES = 64;
/** In V8 the message comes first, and may have many lines. */
const MOST_ROWS = 1000;

/** The lines of the script in an error's stack trace, the innermost first. QuickJS calls the script `<input>`. */
export function linesInScript(error: Error): number[] {
  const stack = String(error.stack ?? '');
  const rows = stack.split('\n', MOST_ROWS);
  // All but V8 start with the error's own constructors.
  const { name } = error.constructor;
  const [mark, constructor] = stack.includes(`${SCRIPT_NAME}:`)
    ? [`${SCRIPT_NAME}:`, `${name}@`]
    : ['<input>:', `    at ${name} (`];
  const made = rows.findIndex((row) => row.startsWith(constructor));
  return rows
    .slice(made + 1)
    .flatMap((row) => row.split(mark).slice(1).map(parseFloat))
    .slice(0, MOST_FRAMES);
}

/** Errors that are made during the work keep enough frames for a Java stack trace. */
export function withLongStacks<Result>(work: () => Result): Result {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (typeof limit !== 'number' || limit >= MOST_FRAMES) return work();
  Reflect.set(Error, 'stackTraceLimit', MOST_FRAMES);
  try {
    return work();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}
