import { ParseException } from '@jjlab/runtime';

export function escape(text: string): string {
  return text.replace(/[\\+\-!():^[\]"{}~*?|&/]/g, '\\$&');
}

export function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|[^]|$)/g, (_, escaped: string) => {
    if (escaped === '') throw new ParseException('Nothing follows the backslash');
    if (escaped === 'u') throw new ParseException('Four hexadecimal digits must follow \\u');
    return escaped.length > 1 ? String.fromCharCode(parseInt(escaped.slice(1), 16)) : escaped;
  });
}

/** A range's bound without its quotes. `""` and `"a"b"` only look quoted. */
export function withoutQuotes(bound: string): string {
  const inner = bound.slice(1, -1);
  return inner !== '' && bound === `"${inner}"` && !/(?<!\\)"/.test(inner) ? inner : bound;
}
