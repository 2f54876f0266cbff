import type { Settings } from '@jjlab/model';
import { type LoadOptions, STDIN } from '@jjlab/project/node';
import { UsageError } from '../status';

export const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_PORT = 8420;

/** What every command is given. */
export interface Flags extends LoadOptions {
  json?: boolean;
  /** From `--start`, `--encoding` and JavaCC-style options. */
  overrides: Settings;
}

/** For the commands that can meet missing code. */
export interface GapFlags extends Flags {
  strict?: boolean;
  verbose?: boolean;
}

export function refuseSecondStdin(paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === STDIN).length > 1)
    throw new UsageError('Standard input (-) can be read only once.');
}
