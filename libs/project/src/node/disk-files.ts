import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { FileError } from '../file-error';
import type { ProjectFiles } from '../project-files';
import { readText, type Warn } from './text-file';

const GLOB_SYNTAX = /[*?[{]/;

/** `home` is the grammar's folder. */
export function diskFiles(home: string, warn: Warn): ProjectFiles {
  const nameOf = (path: string): string => (isAbsolute(path) ? path : join(home, path));
  return {
    nameOf,
    async read(path, decoding) {
      const name = nameOf(path);
      return kindOf(name) && (await readText(resolveDash(name), { ...decoding, warn })).text;
    },
    async find(pattern) {
      // A path that exists is taken literally, whatever characters it holds.
      const path = nameOf(pattern);
      const kind = kindOf(path);
      let found = kind === 'file' ? [path] : [];
      if (kind === 'folder') found = await globJava(path, '**/*');
      else if (!kind && GLOB_SYNTAX.test(pattern)) found = await globJava(home, pattern);
      return found.map((it) => relative(home, it).replaceAll(sep, '/'));
    },
  };
}

/** The file or folder that holds all that an entry of `sources` can name. */
export function baseOfSources(home: string, entry: string): string {
  const pattern = entry.replaceAll('\\', '/');
  const literal = resolve(home, pattern);
  return existsSync(literal) ? literal : resolve(home, pattern.replace(/[^/]*[*?[{].*/, ''));
}

/** A project's file of that name is not standard input. */
function resolveDash(path: string): string {
  return path === '-' ? './-' : path;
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
