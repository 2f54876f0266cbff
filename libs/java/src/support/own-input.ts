import { is, type JavaConstructor } from './objects';
import { isUnknown } from './unknown';

/** For a value on which every token rests, so that no guess could stand in for it. */
export function known<Value>(value: Value, subject: string): Value {
  if (isUnknown(value)) throw new Error(`${subject} depends on ${value.missing}, which is not available`);
  return value;
}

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
