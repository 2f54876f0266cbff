import { statSync } from 'node:fs';
import { STDIN } from '@jjlab/project/node';

/** The grammars under a folder, or else the path itself. Throws `FileError` for a folder without any. */
export async function grammarsAt(path: string): Promise<string[]> {
  if (path === STDIN || !isFolder(path)) return [path];
  return (await import('./grammars-under')).grammarsUnder(path);
}

/** Reading it will tell what is wrong with a path that cannot be looked at. */
function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
