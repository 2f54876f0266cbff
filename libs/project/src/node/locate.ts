// A grammar and its settings mostly lie side by side. For a template, the settings name the grammar that is made of it.
import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Settings } from '@jjlab/model';
import { FileError } from '../file-error';
import { readSettings, settingsNameOf } from '../read-source';
import { diskFiles } from './disk-files';
import { STDIN, type Warn } from './text-file';

/** Paths start at the current folder. */
export interface LoadOptions {
  /** Java files and folders to add to those that are found. Their classes win. */
  source?: string[];
  /** A settings file, in place of the one beside the grammar. */
  settings?: string;
}

export function isSettingsPath(path: string): boolean {
  return /\.json$/i.test(path);
}

/** `Json` for `grammars/Json.jj`, and for `Json.jjlab.json`. */
export function grammarName(path: string): string {
  return basename(path).replace(/(?<=.)(\.jjlab\.json|\.[^.]*)$/i, '');
}

/** It need not exist, unless it was asked for. `path` is a grammar, or a settings file in its place. */
export function settingsPathOf(path: string, { settings }: LoadOptions = {}): string | undefined {
  const asked = settings ?? (isSettingsPath(path) ? path : undefined);
  if (asked === undefined)
    return path === STDIN ? undefined : join(dirname(path), settingsNameOf(basename(path)));
  if (!existsSync(asked)) throw FileError.fromSystem('read', asked, { code: 'ENOENT' });
  return asked;
}

/** The settings of a grammar, or none. Their `tests` starts at the folder of `path`. Throws `FileError`. */
export async function loadSettings(
  path: string,
  warn: Warn,
  options: LoadOptions & { encoding?: string } = {},
): Promise<Settings> {
  const file = settingsPathOf(path, options);
  if (file === undefined) return {};
  const { settings } = await readSettings(diskFiles(dirname(file), warn), basename(file), options.encoding);
  return withTestsFrom(path, file, settings);
}

/** A path in a settings file starts at that file. Where nothing is there, it starts at the grammar. */
export function withTestsFrom(path: string, settingsFile: string, settings: Settings): Settings {
  if (settings.tests === undefined || resolve(dirname(path)) === resolve(dirname(settingsFile)))
    return settings;
  const folder = resolve(dirname(settingsFile), settings.tests);
  return existsSync(folder) ? { ...settings, tests: relative(dirname(path), folder) || '.' } : settings;
}

/** The file that holds the grammar. It may be absent, as before a build has made it. Throws `FileError`. */
export async function grammarPathOf(path: string, options: LoadOptions = {}): Promise<string> {
  // A grammar that is given together with settings is taken at its word.
  if (path === STDIN || (options.settings !== undefined && !isSettingsPath(path))) return path;
  const { grammar } = await loadSettings(path, () => undefined);
  const named = grammar?.replaceAll('\\', '/');
  if (named !== undefined) return isAbsolute(named) ? named : join(dirname(path), named);
  if (!isSettingsPath(path)) return path;
  const beside = ['.jjt', '.jj']
    .map((it) => join(dirname(path), grammarName(path) + it))
    .find((it) => existsSync(it));
  if (beside) return beside;
  throw new FileError(path, 'No grammar of its name lies beside it, and it has no setting "grammar".');
}
