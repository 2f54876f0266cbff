import { type Command, InvalidArgumentError, Option } from 'commander';

/**
 * Adds a command. Its module is imported when it runs, so that no command pays for the others. `run` is called with
 * the arguments and then the flags, among which are the settings to override, and gives the exit status.
 */
export type Define = (
  usage: string,
  description: string,
  load: () => Promise<{ run: (...args: never[]) => Promise<number> }>,
) => Command;

export function startOption(): Option {
  return new Option('--start <production>', 'the production to start from');
}

export function strictOption(): Option {
  return new Option('--strict', 'exit with status 1 on an assumption or missing code');
}

export function verboseOption(): Option {
  return new Option('-v, --verbose', 'list all the missing code, not only the first few classes');
}

export function parseCount(text: string): number {
  if (/^[1-9]\d{0,7}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It takes a whole number from 1 to 99999999.');
}
