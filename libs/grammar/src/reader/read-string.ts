import type { Cursor } from './cursor';

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  n: '\n',
  t: '\t',
  b: '\b',
  r: '\r',
  f: '\f',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

/** A string in double quotes, with Java's escapes. */
export function readString(cursor: Cursor, what: string): string {
  if (cursor.next.type === 'quoted') cursor.fail(cursor.next, 'A string in a grammar takes double quotes.');
  if (cursor.next.type !== 'string') cursor.failExpecting(what);
  const { text, from } = cursor.take();
  // Only a TypeScript grammar still has `\u` escapes here.
  const escapes = /\\([0-3][0-7]{2}|[0-7]{1,2}|u+[\da-fA-F]{4}|[^])/g;
  return text.slice(1, -1).replace(escapes, (escape, body: string, at: number) => {
    if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
    if (body.length > 1) return String.fromCharCode(parseInt(body.slice(-4), 16));
    const char = ESCAPES[body];
    // In a Java grammar a malformed `\u` has been reported already.
    if (char === undefined && !(body === 'u' && cursor.language === 'java')) {
      const span = cursor.spanOf({ from: from + 1 + at, to: from + 1 + at + escape.length });
      cursor.report('syntax', span, `${escape} is not an escape. For a backslash, write \\\\.`);
    }
    return char ?? body;
  });
}
