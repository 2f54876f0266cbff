import { relative, sep } from 'node:path';
import { printable } from './style';

export interface Annotation {
  file: string;
  line?: number;
  col?: number;
  title: string;
  message: string;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

/** A workflow command of GitHub Actions, which wants paths from the root of the checkout. */
export function formatAnnotation({ file, line, col, title, message }: Annotation): string {
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', file).replaceAll(sep, '/') || '.';
  const properties = Object.entries({ file: path, line, col, title })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escape(printable(String(value)), /[%:,]/g)}`);
  return `::error ${properties.join(',')}::${escape(message.split('\n').map(printable).join('\n'), /[%\n]/g)}`;
}
