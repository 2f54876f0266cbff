// From a project's files to what its parser is built from. All of this throws `FileError`.
import { LineIndex } from '@jjlab/charstream';
import { findSetting, type GrammarSource, type Settings } from '@jjlab/model';
import { declaredEncoding, grammarDecoding, settingsDecoding } from './encoding';
import { FileError } from './file-error';
import { isUnedited } from './find/checksum';
import type { Finding } from './find/find-project';
import { type ProjectFiles, readFrom } from './project-files';
import { mergeSettings } from './settings';

export type SourceWithSettings = GrammarSource & { settings: Settings };
type StoredSettings = Pick<SourceWithSettings, 'settings' | 'settingsFile'>;

/** `Json.jjlab.json` for `Json.jj`. */
export function settingsNameOf(fileName: string): string {
  return `${fileName.replace(/(?<=.)\.[^.]*$/, '')}.jjlab.json`;
}

/** What a caller may add to a grammar's own files. Paths start at the grammar's folder. */
export interface Additions {
  /** Java files, beside those that are found or named. */
  javaFiles?: string[];
  /** A settings file, in place of the one beside the grammar. */
  settingsPath?: string;
}

export interface ReadProject {
  source: SourceWithSettings;
  /** Its settings, without what the build adds. */
  stated: Settings;
  /** Absent where nothing is searched for: with a `sources` setting, and for a grammar in TypeScript. */
  finding?: Finding;
}

/** `overrides` win over the settings file, and that over the build. */
export async function readProject(
  files: ProjectFiles,
  fileName: string,
  overrides: Settings,
  additions: Additions = {},
): Promise<ReadProject> {
  const { settingsPath = settingsNameOf(fileName) } = additions;
  const stored = await readSettings(files, settingsPath, overrides.encoding);
  const settings = mergeSettings(stored.settings, overrides);
  return readProjectWith(
    files,
    fileName,
    { ...stored, settings },
    additions,
    grammarDecoding(overrides, stored.settings),
  );
}

/** For settings that have been read already. */
export async function readProjectWith(
  files: ProjectFiles,
  fileName: string,
  stored: StoredSettings,
  additions: Additions = {},
  decoding = grammarDecoding(stored.settings),
): Promise<ReadProject> {
  const bytes = await files.bytes(fileName);
  if (!bytes) throw FileError.fromSystem('read', files.nameOf(fileName), { code: 'ENOENT' });
  const { settings } = stored;
  if (!settings.sources) {
    // The build or the other files may yet tell the encoding.
    const draft = await files.decode(fileName, bytes, {
      ...decoding,
      ...(!decoding.encoding && { warn: () => undefined }),
    });
    const { findProject } = await import('./find/find-project');
    const finding = await findProject(files, {
      ...{ fileName, grammar: draft, settings, given: additions.javaFiles ?? [] },
      isDecoded: (decoding.encoding ?? declaredEncoding(draft)) !== undefined,
      settingsFolder: settingsFolderOf(additions),
    });
    if (finding) return { source: { ...stored, fileName, ...finding.source }, stated: settings, finding };
    if (decoding.encoding) return { source: { ...stored, fileName, grammar: draft }, stated: settings };
  }
  const source = { ...stored, fileName, grammar: await files.decode(fileName, bytes, decoding) };
  const named = await withNamedFiles(files, source, additions);
  if (settings.main === undefined) return { source: named, stated: settings };
  const { declaredMains } = await import('./find/mains');
  const mains = declaredMains(named).filter((it) => `.${it}`.endsWith(`.${settings.main}`));
  const main = mains.length === 1 ? mains[0] : settings.main;
  return { source: { ...named, settings: { ...settings, main } }, stated: settings };
}

/** With a slash at its end. Nothing if it is the grammar's folder. */
function settingsFolderOf({ settingsPath = '' }: Additions): string | undefined {
  return /^.*\//s.exec(settingsPath)?.[0];
}

/** None if there is no such file. */
export async function readSettings(
  files: ProjectFiles,
  name: string,
  encoding?: string,
): Promise<StoredSettings> {
  const text = await readFrom(files, name, settingsDecoding(encoding));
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

/** Adds the Java files that the settings or the caller name. */
export async function withNamedFiles(
  files: ProjectFiles,
  source: SourceWithSettings,
  additions: Additions,
): Promise<SourceWithSettings> {
  const { encoding, sources = [] } = source.settings;
  const entries = [...sources, ...(additions.javaFiles ?? [])];
  if (entries.length === 0) return source;
  const folder = settingsFolderOf(additions);
  const texts = new Map<string, string>();
  for (const [index, entry] of entries.entries()) {
    // Settings that were written on Windows must work elsewhere too.
    const pattern = entry.replaceAll('\\', '/');
    let paths = folder && index < sources.length ? await files.find(folder + pattern) : [];
    if (paths.length === 0) paths = await files.find(pattern);
    if (paths.length === 0) throw absentSource(files, source, entry, index);
    for (const path of paths) {
      const text = texts.get(path) ?? (await readFrom(files, path, { encoding, unlessUtf8: true }));
      if (text === undefined) throw FileError.fromSystem('read', files.nameOf(path), { code: 'ENOENT' });
      texts.set(path, text);
    }
  }
  // A stream that nobody has edited is made anew, as by JavaCC.
  for (const [path, text] of texts)
    if (/(CharStream|Provider)\.java$/.test(path) && (await isUnedited(text))) texts.delete(path);
  return { ...source, files: Object.fromEntries(texts) };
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
