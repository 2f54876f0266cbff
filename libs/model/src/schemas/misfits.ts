import type * as z from 'zod';

/** A value that does not fit a schema: the keys that lead to it, and a sentence that names it. */
export interface Misfit {
  path: string[];
  message: string;
}

export function describeMisfits(error: z.ZodError): Misfit[] {
  return error.issues.flatMap((issue): Misfit[] => {
    const path = issue.path.map(String);
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: `"${[...path, key].join('.')}" is not a known field`,
      }));
    }
    const cause = issue.message
      .replace(/^Invalid (input|option): /, '')
      .replace('expected record', 'expected object')
      .replace('received undefined', 'but it is missing');
    return [{ path, message: path.length > 0 ? `"${path.join('.')}": ${cause}` : cause }];
  });
}

/** zod is slow to list very many issues, and then overflows the stack. */
const MOST_VALUES = 50_000;

/** The JSON value as the schema gives it back, or else its first misfit. */
export function fit<Data>(schema: z.ZodType<Data>, value: unknown): { data: Data } | Misfit {
  const values = [value];
  for (const it of values) {
    for (const part of typeof it === 'object' && it !== null ? Object.values(it) : [])
      if (values.push(part) > MOST_VALUES)
        return { path: [], message: `It has more than ${MOST_VALUES} values` };
  }
  const parsed = schema.safeParse(value);
  return parsed.success ? { data: parsed.data } : describeMisfits(parsed.error)[0];
}
