import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { GrammarSource, Settings } from '../settings';
import { FileError } from './file-error';
import { displayName, readText, STDIN } from './text-file';
import type { Warn } from './text-file';

const GLOB_SYNTAX = /[*?[{]/;

/**
 * The Java files that `sources` names, by their paths from the grammar's folder, with `/` on every system.
 * Throws `FileError` for an entry that gives no file.
 */
export async function loadSources(
  grammarPath: string,
  { sources = [], encoding }: Settings,
  warn: Warn,
): Promise<GrammarSource['files']> {
  if (sources.length === 0) return undefined;
  const home = dirname(grammarPath);
  const files = new Map<string, string>();
  for (const entry of sources) {
    // Settings that were written on Windows must work elsewhere too.
    const paths = await findFiles(home, entry.replaceAll('\\', '/'));
    if (paths.length === 0) {
      throw new FileError(
        displayName(grammarPath),
        `Its "sources" setting names ${entry}, but there is no such Java file. Paths start at the grammar's folder.`,
      );
    }
    for (const path of paths) {
      const name = relative(home, path).replaceAll(sep, '/');
      if (!files.has(name))
        files.set(name, (await readText(path, { encoding, unlessUtf8: true, warn })).text);
    }
  }
  return Object.fromEntries(files);
}

/** The default for `sources`: the classes that TOKEN_FACTORY and TOKEN_EXTENDS name, if they lie beside the grammar. */
export function tokenClassesBeside(grammarPath: string, text: string): string[] {
  if (grammarPath === STDIN) return [];
  const names = [...text.matchAll(/\bTOKEN_(?:FACTORY|EXTENDS)\s*=\s*"(?:\w+\.)*(\w+)"/gi)];
  return names.map(([, name]) => `${name}.java`).filter((it) => existsSync(join(dirname(grammarPath), it)));
}

/** The file or folder that holds all that an entry of `sources` can name. */
export function baseOfSources(home: string, entry: string): string {
  const pattern = entry.replaceAll('\\', '/');
  const literal = resolve(home, pattern);
  return existsSync(literal) ? literal : resolve(home, pattern.replace(/[^/]*[*?[{].*/, ''));
}

/** A path that exists is taken literally, whatever characters it holds. */
async function findFiles(home: string, entry: string): Promise<string[]> {
  const path = isAbsolute(entry) ? entry : join(home, entry);
  const kind = kindOf(path);
  if (kind === 'folder') return globJava(path, '**/*');
  if (kind === 'file') return [path];
  return GLOB_SYNTAX.test(entry) ? globJava(home, entry) : [];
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
