import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, posix } from 'node:path';
import { mergeSettings, type Settings } from '@jjlab/project';
import {
  FileError,
  grammarName,
  type GrammarFile,
  loadGrammar,
  loadSettings,
  loadSources,
  STDIN,
} from '@jjlab/project/node';
import { warnAboutFile } from '../report-error';

/**
 * The old side of a comparison: a file, a git revision of the new grammar's file, or `REVISION:PATH`.
 * Where it has no settings of its own, it takes those of the new grammar.
 */
export async function loadOldGrammar(
  given: string,
  now: GrammarFile,
  overrides: Settings,
): Promise<GrammarFile> {
  if (given === STDIN || existsSync(given))
    return withSettingsOf(now, await loadGrammar(given, overrides, warnAboutFile), given);
  const hasPath = /^[^:]*(?:@\{[^}]*\}[^:]*)?:(?![^{]*\})./.test(given);
  // As for git itself, a path that is given starts at the root of the repository, or here if it begins with "./".
  const folder = hasPath && /:\.\.?\//.test(given) ? '.' : dirname(now.name);
  const object = hasPath ? given : `${given}:./${basename(now.name)}`;
  const bytes = showObject(object, folder);
  if (bytes instanceof Error)
    throw new FileError(given, `There is no such file, nor can git show ${object}: ${bytes.message}`);
  const settings = showObject(object.replace(/(\.[^./:]*)?$/, '.jjlab.json'), folder);

  // The files are read as any others are, from a copy.
  const scratch = mkdtempSync(join(tmpdir(), 'jjlab-'));
  try {
    const copy = join(scratch, posix.basename(object.slice(object.lastIndexOf(':') + 1)));
    writeFileSync(copy, bytes);
    if (!(settings instanceof Error))
      writeFileSync(join(scratch, `${grammarName(copy)}.jjlab.json`), settings);
    const warn = (_file: string, message: string): void => warnAboutFile(object, message);
    const { source } = await loadGrammar(copy, { ...overrides, sources: [] }, warn);
    const { sources } = await loadSettings(copy, warn);
    const files = await loadSources(now.name, { ...source.settings, sources }, warnAboutFile);
    return await withSettingsOf(now, { name: object, source: { ...source, files }, host: now.host }, copy);
  } catch (error) {
    throw error instanceof FileError && error.file.startsWith(scratch)
      ? new FileError(object, error.message)
      : error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function withSettingsOf(now: GrammarFile, old: GrammarFile, path: string): Promise<GrammarFile> {
  if (Object.keys(await loadSettings(path, () => undefined)).length > 0) return old;
  const { settings, files } = now.source;
  return { ...old, source: { ...old.source, settings: mergeSettings(old.source.settings, settings), files } };
}

function showObject(object: string, cwd: string): Buffer | Error {
  try {
    return execFileSync('git', ['cat-file', 'blob', '--end-of-options', object], {
      cwd,
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  } catch (cause) {
    const { stderr, code } = cause as { stderr?: Buffer; code?: string };
    const said = String(stderr ?? '')
      .split('\n')[0]
      .replace(/^fatal: /, '');
    return new Error(code === 'ENOENT' ? 'git is not installed.' : said);
  }
}
