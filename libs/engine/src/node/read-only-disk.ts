import { readFileSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { fileFault, nodeFiles } from '@jjlab/java/support';
import type { Disk } from '../machine/memory-files';

/** The real files, for a run whose current folder is `folder`. `looks` counts how often it has been used. */
export function readOnlyDisk(folder: string): Disk & { looks: number } {
  const files = nodeFiles();
  const noting =
    <Result>(look: (path: string) => Result) =>
    (path: string): Result => {
      disk.looks++;
      return look(path);
    };
  const disk = {
    looks: 0,
    folder: resolve(folder).replaceAll(sep, '/'),
    factsOf: noting((path) => files.factsOf(path, true)),
    list: noting((path) => files.list(path)),
    read: noting((path): Uint8Array => {
      // A device may never end.
      if (files.factsOf(path, true).kind === 'other' && path !== '/dev/null') throw fileFault('EACCES');
      return readFileSync(path);
    }),
  };
  return disk;
}
