import { resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';

/** npm runs a script at the root, and tells where it was called. */
export const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}
