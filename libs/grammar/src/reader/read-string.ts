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
/** Only a TypeScript grammar still has `\u` escapes here. */
const ESCAPE = /\\([0-3][0-7]{2}|[0-7]{1,2}|u+[\da-fA-F]{4}|[^])/g;

/** What a string in double quotes stands for, by Java's escapes. */
export function valueOfString(literal: string, onUnknown?: (escape: string, at: number) => void): string {
  const inside = literal.slice(1, -1);
  if (!inside.includes('\\')) return inside;
  return inside.replace(ESCAPE, (escape, body: string, at: number) => {
    if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
    if (body.length > 1) return String.fromCharCode(parseInt(body.slice(-4), 16));
    if (ESCAPES[body] === undefined) onUnknown?.(escape, at + 1);
    return ESCAPES[body] ?? body;
  });
}

/** Gives the string's value, or the empty text if a lenient reading finds none. */
export function readString(cursor: Cursor, what: string): string {
  const { next, source } = cursor;
  if (next.type === 'quoted') cursor.fail(next, 'A string in a grammar takes double quotes.');
  else if (next.type !== 'string') cursor.failExpecting(what);
  if (next.type !== 'string' && next.type !== 'quoted') return '';
  return valueOfString(cursor.take().text, (escape, at) => {
    // In a Java grammar a malformed `\u` has been reported already.
    if (escape === '\\u' && source.language === 'java') return;
    const span = source.spanOf({ from: next.from + at, to: next.from + at + escape.length });
    cursor.report('syntax', span, `${escape} is not an escape. For a backslash, write \\\\.`);
  });
}
