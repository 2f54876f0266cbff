import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, posix } from 'node:path';
import type { Settings } from '@jjlab/model';
import { mergeSettings, type ProjectFiles, readProject, settingsNameOf } from '@jjlab/project';
import { diskFiles, FileError, type GrammarFile, loadGrammar, STDIN } from '@jjlab/project/node';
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
  const isFile = given === STDIN || existsSync(given);
  const old = await (isFile
    ? loadGrammar(given, overrides, warnAboutFile)
    : loadRevision(given, now, overrides));
  if (old.source.settingsFile?.entries.some(({ path }) => path[0] !== '$schema')) return old;
  const { settings, files, sourcePath, resources, grammarOptions } = now.source;
  const project = { files, sourcePath, resources, grammarOptions };
  return {
    ...old,
    source: { ...old.source, settings: mergeSettings(old.source.settings, settings), ...project },
  };
}

/** The grammar and its settings are those of the revision, and the Java files those of today. */
async function loadRevision(given: string, now: GrammarFile, overrides: Settings): Promise<GrammarFile> {
  const hasPath = /^[^:]*(?:@\{[^}]*\}[^:]*)?:(?![^{]*\})./.test(given);
  // As for git itself, a path that is given starts at the root of the repository, or here if it begins with "./".
  const folder = hasPath && /:\.\.?\//.test(given) ? '.' : dirname(now.name);
  const object = hasPath ? given : `${given}:./${basename(now.name)}`;
  const fileName = posix.basename(object.slice(object.lastIndexOf(':') + 1));
  const isInGit = (path: string): boolean => path === fileName || path === settingsNameOf(fileName);
  const disk = diskFiles(dirname(now.name), warnAboutFile);
  const files: ProjectFiles = {
    ...disk,
    nameOf: (path) =>
      isInGit(path) ? object.slice(0, object.length - fileName.length) + path : disk.nameOf(path),
    decode: (path, bytes, decoding) =>
      disk.decode(path, bytes, { warn: (_file, message) => files.warn(path, message), ...decoding }),
    warn: (path, message) => warnAboutFile(files.nameOf(path), message),
    async bytes(path) {
      if (!isInGit(path)) return disk.bytes(path);
      const bytes = showObject(files.nameOf(path), folder);
      if (!(bytes instanceof Error)) return bytes;
      if (path !== fileName) return undefined;
      throw new FileError(given, `There is no such file, nor can git show ${object}: ${bytes.message}`);
    },
  };
  return { ...now, name: object, ...(await readProject(files, fileName, overrides)) };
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
