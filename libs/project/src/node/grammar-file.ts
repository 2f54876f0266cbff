import { existsSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { grammarDecoding, settingsDecoding } from '../encoding';
import { mergeSettings } from '../settings';
import type { GrammarSource, Settings } from '../settings';
import { FileError } from './file-error';
import { requireFrom } from './require-from';
import { baseOfSources, loadSources, tokenClassesBeside } from './source-files';
import { displayName, readText, STDIN } from './text-file';
import type { Warn } from './text-file';

/** A grammar on disk, with the settings that lie beside it and the Java files that they name. */
export interface GrammarFile {
  /** The path as the user gave it, or `<stdin>`. */
  name: string;
  source: GrammarSource & { settings: Settings };
  /** Serves the imports of a TypeScript grammar. */
  host: { require: ReturnType<typeof requireFrom> };
}

/** `Json` for `grammars/Json.jj`. */
export function grammarName(path: string): string {
  return parse(path).name;
}

function settingsPathOf(grammarPath: string): string {
  return join(dirname(grammarPath), `${grammarName(grammarPath)}.jjlab.json`);
}

/** The files and folders, present or not, that `loadGrammar` would look at now. The paths are absolute. */
export async function pathsBehind(grammarPath: string): Promise<string[]> {
  const warn = (): void => undefined;
  const named = async (): Promise<string[]> =>
    (await loadSettings(grammarPath, warn)).sources ??
    tokenClassesBeside(grammarPath, (await readText(grammarPath, { warn })).text);
  const sources = await named().catch((error: unknown) => {
    if (error instanceof FileError) return [];
    throw error;
  });
  const bases = sources.map((entry) => baseOfSources(dirname(grammarPath), entry));
  return [grammarPath, settingsPathOf(grammarPath), ...bases].map((path) => resolve(path));
}

/** The settings of `<Name>.jjlab.json` beside a grammar, or none if there is no such file. */
export async function loadSettings(grammarPath: string, warn: Warn, encoding?: string): Promise<Settings> {
  const path = settingsPathOf(grammarPath);
  if (grammarPath === STDIN || !existsSync(path)) return {};
  const { text } = await readText(path, { ...settingsDecoding(encoding), warn });
  // Loading the schema takes longer than checking a small grammar, so only those who have settings pay for it.
  const { parseSettings, SettingsError } = await import('../settings-file');
  try {
    return parseSettings(text);
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    throw new FileError(path, error.message, { text, line: error.line, column: error.column });
  }
}

/** `overrides` come from the command line and win over the settings file. Throws `FileError`. */
export async function loadGrammar(path: string, overrides: Settings, warn: Warn): Promise<GrammarFile> {
  const stored = await loadSettings(path, warn, overrides.encoding);
  const { text } = await readText(path, { ...grammarDecoding(overrides, stored), warn });
  const settings = mergeSettings(stored, overrides);
  const files = await loadSources(path, { sources: tokenClassesBeside(path, text), ...settings }, warn);
  return {
    name: displayName(path),
    source: {
      grammar: text,
      fileName: path === STDIN ? undefined : basename(path),
      settings,
      ...(files && { files }),
    },
    host: { require: requireFrom(resolve(path)) },
  };
}
