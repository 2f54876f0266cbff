import { formatExcerpt } from './excerpt';
import type { Place } from './source-text';
import { printable } from './style';
import type { Style } from './style';

export interface Notice {
  /** A place gets an excerpt. A string is a file or the program's name. */
  where: Place | string;
  severity: 'error' | 'warning' | 'info' | 'note';
  /** Shown instead of the severity. */
  label?: string;
  message: string;
  code?: string;
}

/** `file:line:column: severity: message`, as editors and CI systems know how to read it. */
export function formatNotice(
  { where, severity, label = severity, message, code }: Notice,
  style: Style,
): string[] {
  const paint = severity === 'error' ? style.red : severity === 'warning' ? style.yellow : style.cyan;
  const location = typeof where === 'string' ? where : `${where.name}:${where.line}:${where.column}`;
  const [first, ...rest] = message.split(/\r?\n/).map(printable);
  return [
    `${style.bold(`${printable(location)}:`)} ${paint(`${label}:`)} ${first}${code ? style.dim(` [${code}]`) : ''}`,
    ...rest.map((line) => `  ${line}`),
    ...(typeof where === 'string' ? [] : formatExcerpt(where, paint, style)),
  ];
}
