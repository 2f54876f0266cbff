import { exceptionClassOf } from '@jjlab/java/support';

/** Calls a method of the grammar's, such as `toString`. If that throws, it gives a text to show in place of the result. */
export function resultOf(value: object, method: string): unknown {
  try {
    return (value as Record<string, () => unknown>)[method]();
  } catch (thrown) {
    // A Java method that cannot return an unknown value throws it.
    const { jj_unknown: unknown, name } = Object(thrown) as {
      jj_unknown?: { toString(): string };
      name?: unknown;
    };
    if (unknown) return unknown.toString();
    return `<${method}() threw ${exceptionClassOf(thrown) ?? (typeof name === 'string' ? name : typeof thrown)}>`;
  }
}

/** As `String`, for a value whose `toString` may throw or give an unknown value. */
export function textOf(value: unknown): string {
  if (!isObject(value)) return String(value);
  const text = resultOf(value, 'toString');
  const inner = isObject(text) ? resultOf(text, 'toString') : text;
  return isObject(inner) ? '<toString() gave no string>' : String(inner);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
