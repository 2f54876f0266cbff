import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { FileError } from '../file-error';
import { ancestorsOf } from '../find/paths';
import type { FolderEntry, ProjectFiles } from '../project-files';
import { decodeFile, type Warn } from './text-file';

const GLOB_SYNTAX = /[*?[{]/;

/** `home` is the grammar's folder. */
export function diskFiles(home: string, warn: Warn): ProjectFiles {
  const nameOf = (path: string): string => (isAbsolute(path) ? path : join(home, path));
  return {
    home: withSlashes(resolve(home)),
    sharedFolders: sharedFolders(),
    nameOf,
    warn: (path, message) => warn(nameOf(path), message),
    // A project has many small files, which are read several times faster without a round trip for each.
    bytes: (path) => Promise.resolve().then(() => bytesOf(nameOf(path))),
    list: (folder) => Promise.resolve(entriesOf(nameOf(folder))),
    async decode(path, bytes, decoding) {
      const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      return (await decodeFile(nameOf(path), buffer, { warn, ...decoding })).text;
    },
    async find(pattern) {
      // A path that exists is taken literally, whatever characters it holds.
      const path = nameOf(pattern);
      const kind = kindOf(path);
      let found = kind === 'file' ? [path] : [];
      if (kind === 'folder') found = await globJava(path, '**/*');
      else if (!kind && GLOB_SYNTAX.test(pattern)) found = await globJava(home, pattern);
      return found.map((it) => withSlashes(relative(home, it)));
    },
  };
}

/** The file or folder that holds all that an entry of `sources` can name. */
export function baseOfSources(home: string, entry: string): string {
  const pattern = entry.replaceAll('\\', '/');
  const literal = resolve(home, pattern);
  return existsSync(literal) ? literal : resolve(home, pattern.replace(/[^/]*[*?[{].*/, ''));
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** What lies above such a folder is shared too, except for a repository that keeps its own temporary files. */
function sharedFolders(): string[] {
  const user = ['', 'Desktop', 'Documents', 'Downloads'].map((name) => join(homedir(), name));
  const named = [tmpdir(), '/tmp', '/var/tmp', ...user].filter((it) => existsSync(it));
  const folders = named.flatMap((it) => [resolve(it), realpathSync(it)]).map(withSlashes);
  const above = new Set(folders.flatMap(ancestorsOf));
  return [...above].filter((it) => folders.includes(it) || !existsSync(`${it}/.git`));
}

function bytesOf(path: string): Buffer | undefined {
  if (!kindOf(path)) return undefined;
  try {
    return readFileSync(path);
  } catch (cause) {
    throw FileError.fromSystem('read', path, cause);
  }
}

/** Without pipes, devices and broken links. */
function entriesOf(folder: string): FolderEntry[] {
  const orNothing = <Value>(get: () => Value): Value | undefined => {
    try {
      return get();
    } catch {
      return undefined;
    }
  };
  return (orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const isLink = entry.isSymbolicLink();
    const target = isLink ? orNothing(() => statSync(join(folder, entry.name))) : entry;
    return target?.isFile() || target?.isDirectory()
      ? { name: entry.name, isFolder: target.isDirectory(), isLink }
      : [];
  });
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'EACCES') throw FileError.fromSystem('read', path, cause);
    return undefined;
  }
}

async function globJava(folder: string, pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const found = await glob(pattern, { cwd: folder });
  return found
    .filter((file) => /\.java$/i.test(file))
    .sort()
    .map((file) => (isAbsolute(file) ? file : join(folder, file)));
}
