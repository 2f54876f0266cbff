import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RUNTIME_NAME, runtimeFiles } from '@jjlab/engine/generate';
import type { Format } from '@jjlab/engine/generate';
import { FileError } from '@jjlab/project/node';
import type { Warn } from '@jjlab/project/node';
import { specifierFrom } from './addresses';
import { readPresent } from './output';

export const PACKAGED_RUNTIME = 'jjlab/runtime';

/** The runtime in a folder that a parser in `format` could import. */
export function findRuntime(folder: string, format: Format): Format | undefined {
  const usable: Format[] = format === 'ts' ? ['ts', 'js'] : ['js'];
  return usable.find((it) => existsSync(join(folder, `${RUNTIME_NAME}.${it}`)));
}

/** The specifier by which a parser in `out` imports the runtime that `--runtime` names. Throws `FileError`. */
export async function runtimeSpecifier(
  where: string,
  out: string,
  format: Format,
  warn: Warn,
): Promise<string> {
  if (where === PACKAGED_RUNTIME) return where;
  const found = findRuntime(where, format);
  if (!found) {
    throw new FileError(
      where,
      `There is no ${RUNTIME_NAME}.${format} in it. --runtime takes ${PACKAGED_RUNTIME}, or the folder of a parser that was generated with its boilerplate.`,
    );
  }
  const name = `${RUNTIME_NAME}.${found}`;
  if ((await readPresent(join(where, name))) !== (await runtimeFiles(found))[name]) {
    warn(
      join(where, name),
      'It was changed, or written by another version of jjlab, and may not fit the new parser. Generate the parser that it came with again.',
    );
  }
  return specifierFrom(out, join(where, `${RUNTIME_NAME}.js`));
}
