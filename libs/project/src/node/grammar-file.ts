import { basename, dirname, parse, resolve } from 'node:path';
import type { GrammarSource, Settings } from '@jjlab/model';
import { grammarDecoding } from '../encoding';
import { FileError } from '../file-error';
import {
  readJavaFiles,
  readSettings,
  readSource,
  settingsNameOf,
  type SourceWithSettings,
  tokenClassesOf,
} from '../read-source';
import { mergeSettings } from '../settings';
import { baseOfSources, diskFiles } from './disk-files';
import { requireFrom } from './require-from';
import { displayName, readText, STDIN, type Warn } from './text-file';

/** A grammar on disk, with the settings that lie beside it and the Java files that they name. */
export interface GrammarFile {
  /** The path as the user gave it, or `<stdin>`. */
  name: string;
  source: SourceWithSettings;
  /** Serves the imports of a TypeScript grammar. */
  host: { require: ReturnType<typeof requireFrom> };
}

/** `Json` for `grammars/Json.jj`. */
export function grammarName(path: string): string {
  return parse(path).name;
}

/** `overrides` come from the command line and win over the settings file. Throws `FileError`. */
export async function loadGrammar(path: string, overrides: Settings, warn: Warn): Promise<GrammarFile> {
  const source =
    path === STDIN
      ? {
          grammar: (await readText(path, { ...grammarDecoding(overrides), warn })).text,
          settings: mergeSettings({}, overrides),
        }
      : await readSource(diskFiles(dirname(path), warn), basename(path), overrides);
  return { name: displayName(path), source, host: { require: requireFrom(resolve(path)) } };
}

/** The settings of `<Name>.jjlab.json` beside a grammar, or none if there is no such file. */
export async function loadSettings(grammarPath: string, warn: Warn, encoding?: string): Promise<Settings> {
  if (grammarPath === STDIN) return {};
  return (await readSettings(diskFiles(dirname(grammarPath), warn), basename(grammarPath), encoding))
    .settings;
}

/** The Java files that a grammar has with other settings, such as those of a test. */
export function loadSources(
  { name, source }: GrammarFile,
  settings: Settings,
  warn: Warn,
): Promise<GrammarSource['files']> {
  return readJavaFiles(diskFiles(dirname(name), warn), { ...source, settings });
}

/** The files and folders, present or not, that `loadGrammar` would look at now. The paths are absolute. */
export async function pathsBehind(grammarPath: string): Promise<string[]> {
  const [home, fileName] = [dirname(grammarPath), basename(grammarPath)];
  const files = diskFiles(home, () => undefined);
  const named = async (): Promise<string[]> =>
    (await readSettings(files, fileName)).settings.sources ??
    tokenClassesOf(files, (await files.read(fileName, {})) ?? '');
  const sources = await named().catch((error: unknown) => {
    if (error instanceof FileError) return [];
    throw error;
  });
  const own = [fileName, settingsNameOf(fileName)].map((name) => resolve(home, name));
  return [...own, ...sources.map((entry) => baseOfSources(home, entry))];
}
