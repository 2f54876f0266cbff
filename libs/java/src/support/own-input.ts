import { is, type JavaConstructor } from './types';
import { known } from './unknown';

/** The runtime's view of a stream that is written in Java, which ends its input by throwing an `end`. */
export function charStreamOf(
  stream: object,
  end: JavaConstructor,
  calls: Record<string, (stream: object, count: number) => unknown>,
): object {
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
