// From a project's files to what its parser is built from. All of this throws `FileError`.
import { LineIndex } from '@jjlab/charstream';
import { findSetting, type GrammarSource, type Settings } from '@jjlab/model';
import { grammarDecoding, settingsDecoding } from './encoding';
import { FileError } from './file-error';
import type { ProjectFiles } from './project-files';
import { mergeSettings } from './settings';

export type SourceWithSettings = GrammarSource & { settings: Settings };
type StoredSettings = Pick<SourceWithSettings, 'settings' | 'settingsFile'>;

/** `Json.jjlab.json` for `Json.jj`. */
export function settingsNameOf(fileName: string): string {
  return `${fileName.replace(/(?<=.)\.[^.]*$/, '')}.jjlab.json`;
}

/** `overrides` win over the settings file. */
export async function readSource(
  files: ProjectFiles,
  fileName: string,
  overrides: Settings,
): Promise<SourceWithSettings> {
  const stored = await readSettings(files, fileName, overrides.encoding);
  const grammar = await files.read(fileName, grammarDecoding(overrides, stored.settings));
  if (grammar === undefined) throw FileError.fromSystem('read', files.nameOf(fileName), { code: 'ENOENT' });
  const source = { ...stored, grammar, fileName, settings: mergeSettings(stored.settings, overrides) };
  const java = await readJavaFiles(files, source);
  return { ...source, ...(java && { files: java }) };
}

/** Those of the file beside the grammar, or none if there is no such file. */
export async function readSettings(
  files: ProjectFiles,
  fileName: string,
  encoding?: string,
): Promise<StoredSettings> {
  const name = settingsNameOf(fileName);
  const text = await files.read(name, settingsDecoding(encoding));
  if (text === undefined) return { settings: {} };
  // Loading the schema takes longer than checking a small grammar, so only those who have settings pay for it.
  const { parseSettingsFile, SettingsError } = await import('./settings-file');
  try {
    const { settings, entries } = parseSettingsFile(text);
    return { settings, settingsFile: { name, text, entries } };
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    throw new FileError(files.nameOf(name), error.message, { text, line: error.line, column: error.column });
  }
}

/** The Java files that the settings name, by path. */
export async function readJavaFiles(
  files: ProjectFiles,
  source: SourceWithSettings,
): Promise<GrammarSource['files']> {
  const { sources = await tokenClassesOf(files, source.grammar), encoding } = source.settings;
  if (sources.length === 0) return undefined;
  const texts = new Map<string, string>();
  for (const [index, entry] of sources.entries()) {
    // Settings that were written on Windows must work elsewhere too.
    const paths = await files.find(entry.replaceAll('\\', '/'));
    if (paths.length === 0) throw absentSource(files, source, entry, index);
    for (const path of paths) {
      const text = texts.get(path) ?? (await files.read(path, { encoding, unlessUtf8: true }));
      if (text === undefined) throw FileError.fromSystem('read', files.nameOf(path), { code: 'ENOENT' });
      texts.set(path, text);
    }
  }
  return Object.fromEntries(texts);
}

/** The default for `sources`: the classes that TOKEN_FACTORY and TOKEN_EXTENDS name, if they lie beside the grammar. */
export async function tokenClassesOf(files: ProjectFiles, grammar: string): Promise<string[]> {
  const names = [...grammar.matchAll(/\bTOKEN_(?:FACTORY|EXTENDS)\s*=\s*"(?:\w+\.)*(\w+)"/gi)];
  return (await Promise.all(names.map(([, name]) => files.find(`${name}.java`)))).flat();
}

function absentSource(files: ProjectFiles, source: GrammarSource, entry: string, index: number): FileError {
  const message = `The setting "sources" names ${entry}, but there is no such Java file. Paths start at the grammar's folder.`;
  const found = findSetting(source, ['sources', index]);
  if (!found) return new FileError(files.nameOf(source.fileName ?? ''), message);
  const { name, text, span } = found;
  const lines = new LineIndex(text);
  const place = { text, line: lines.lineAt(span.start), column: lines.columnAt(span.start) };
  return new FileError(files.nameOf(name), message, place);
}
