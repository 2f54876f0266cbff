import { existsSync } from 'node:fs';
import { basename, dirname, posix } from 'node:path';
import { mergeSettings, type ProjectFiles, readProject, readSettings, settingsNameOf } from '@jjlab/project';
import { diskFiles, FileError, type GrammarFile, loadGrammar, STDIN } from '@jjlab/project/node';
import { warnAboutFile } from '../report-error';
import type { Flags } from './flags';
import { atRevision, runGit } from './revision-files';

/**
 * The old side of a comparison: a file, a git revision of the new grammar's file, or `REVISION:PATH`.
 * Where it has no settings of its own, it takes those of the new grammar, and likewise the Java files.
 */
export async function loadOldGrammar(given: string, now: GrammarFile, flags: Flags): Promise<GrammarFile> {
  const isFile = given === STDIN || existsSync(given);
  const old = await (isFile
    ? loadGrammar(given, flags.overrides, warnAboutFile, flags)
    : loadRevision(given, now, flags));
  if (old.source.settingsFile?.entries.some(({ path }) => path[0] !== '$schema')) return old;
  if (now.finding && old.finding && (!isFile || old.source.files || old.finding.builds.length > 0))
    return { ...old, source: await old.sourceWith(now.stated, () => undefined) };
  const { grammar, fileName, settings, settingsFile } = old.source;
  const merged = mergeSettings(settings, now.source.settings);
  return { ...old, source: { ...now.source, grammar, fileName, settingsFile, settings: merged } };
}

/** The grammar, its settings and the project that is found are those of the revision. Named sources are today's. */
async function loadRevision(given: string, now: GrammarFile, flags: Flags): Promise<GrammarFile> {
  const hasPath = /^[^:]*(?:@\{[^}]*\}[^:]*)?:(?![^{]*\})./.test(given);
  // As for git itself, a path that is given starts at the root of the repository, or here if it begins with "./".
  const folder = hasPath && /:\.\.?\//.test(given) ? '.' : dirname(now.name);
  const object = hasPath ? given : `${given}:./${basename(now.name)}`;
  const fileName = posix.basename(object.slice(object.lastIndexOf(':') + 1));
  const isOwn = (path: string): boolean => path === fileName || path === settingsNameOf(fileName);
  const disk = diskFiles(dirname(now.name), warnAboutFile);
  const nameOf = (path: string): string =>
    isOwn(path) ? object.slice(0, object.length - fileName.length) + path : disk.nameOf(path);
  const withOwn = (others: ProjectFiles): ProjectFiles => ({
    ...others,
    nameOf,
    warn: (path, message) => warnAboutFile(nameOf(path), message),
    decode: (path, bytes, decoding) =>
      disk.decode(path, bytes, {
        warn: (_file, message) => warnAboutFile(nameOf(path), message),
        ...decoding,
      }),
    async bytes(path) {
      if (!isOwn(path)) return others.bytes(path);
      const bytes = runGit(folder, 'cat-file', 'blob', '--end-of-options', nameOf(path));
      if (!(bytes instanceof Error)) return bytes;
      if (path !== fileName) return undefined;
      throw new FileError(given, `There is no such file, nor can git show ${object}: ${bytes.message}`);
    },
  });

  const liesElsewhere = flags.settings !== undefined || now.given !== now.name;
  const settingsPath = (liesElsewhere && now.source.settingsFile?.name) || settingsNameOf(fileName);
  const { sources } = (await readSettings(withOwn(disk), settingsPath, flags.overrides.encoding)).settings;
  const files = withOwn(sources ? disk : atRevision(disk, object.slice(0, object.lastIndexOf(':'))));
  const read = (more = {}): ReturnType<typeof readProject> =>
    readProject(files, fileName, mergeSettings(flags.overrides, more), { settingsPath });
  const { source, stated, finding } = await read();
  return {
    ...{ ...now, name: object, source, stated, finding },
    sourceWith: async (more) => (Object.keys(more).length > 0 ? (await read(more)).source : source),
  };
}
