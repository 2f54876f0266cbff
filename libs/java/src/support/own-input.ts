import { is, type JavaConstructor } from './types';
import { known } from './unknown';

/** The runtime's view of a stream that is written in Java, which ends its input by throwing an `end`. One of the class `ours` is read directly. */
export function charStreamOf(
  stream: { jj_inner?: object },
  ours: JavaConstructor | null,
  end: JavaConstructor,
  calls: Record<string, (stream: object, count: number) => unknown>,
): object {
  if (stream.jj_inner && stream.constructor === ours) return stream.jj_inner;
  const view: Record<string, unknown> & { jj_java: object } = { jj_java: stream };
  for (const [name, call] of Object.entries(calls)) {
    const reads = name === 'beginToken' || name === 'readChar';
    view[name] = (count: number): unknown => {
      try {
        const result = known(call(view.jj_java, count), `The stream's ${name}()`);
        return Array.isArray(result)
          ? result.map((char: number) => String.fromCharCode(char)).join('')
          : result;
      } catch (thrown) {
        if (reads && is(thrown, end)) return -1;
        throw thrown;
      }
    };
  }
  return view;
}

/** Passes for a token manager and for a stream, while the runtime's constructors run. */
export const NO_INPUT = { getNextToken: (): object => ({ kind: 0 }), beginToken: (): number => -1 };

/** A parser or a token manager whose Java constructor is still to run, and so has nothing to read. */
export function unattached(type: new (input: object) => Record<string, unknown>): object {
  const made = new type(NO_INPUT);
  made[made.token_source === NO_INPUT ? 'token_source' : 'input_stream'] = null;
  return made;
}
