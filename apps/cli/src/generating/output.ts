import { lstatSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { GENERATED_MARK, LIBRARY_SUFFIX } from '@jjlab/engine/generate';
import type { Format } from '@jjlab/engine/generate';
import { FileError, readText, writeText } from '@jjlab/project/node';
import { UsageError } from '../status';

interface Made {
  /** The grammar's path. */
  file: string;
  /** By name, the parser's own first. */
  files: Record<string, string>;
}

export interface Step {
  action: 'write' | 'keep' | 'remove';
  path: string;
  text: string;
  /** The grammars that the file belongs to. */
  owners: string[];
}

type Planned = Pick<Step, 'text' | 'owners'> & { name: string };

/** What it takes to bring `out` up to date. Throws if a file is in the way, before anything is touched. */
export async function planOutput(made: Made[], out: string, format: Format): Promise<Step[]> {
  const steps: Step[] = [];
  for (const { name, text, owners } of mergeFiles(made, out)) {
    const path = join(out, name);
    const present = await readPresent(path);
    if (present !== undefined && !isGenerated(present)) {
      throw new FileError(
        path,
        `Its first line lacks "${GENERATED_MARK}", so it is not overwritten and nothing was written. Move it, or choose another --out.`,
      );
    }
    steps.push({ action: present === text ? 'keep' : 'write', path, text, owners });
  }
  for (const { file, files } of made) {
    for (const path of spareNames(files, format).map((name) => join(out, name))) {
      const text = await readPresent(path).catch(() => '');
      if (text && isGenerated(text)) steps.push({ action: 'remove', path, text, owners: [file] });
    }
  }
  return steps;
}

export async function carryOut({ action, path, text }: Step): Promise<void> {
  if (action === 'write') await writeText(path, text);
  if (action !== 'remove') return;
  await rm(path, { force: true }).catch((cause: unknown) => {
    throw FileError.fromSystem('write', path, cause);
  });
}

export function isGenerated(text: string): boolean {
  return text.split('\n', 1)[0].includes(GENERATED_MARK);
}

/** With LF, since Git may have checked the file out with CRLF. */
export async function readPresent(path: string): Promise<string | undefined> {
  try {
    lstatSync(path);
  } catch {
    return undefined;
  }
  return (await readText(path, { warn: () => undefined })).text.replace(/\r\n?/g, '\n');
}

/** Grammars may share a file, such as the runtime, if they agree on its text. */
function mergeFiles(made: Made[], out: string): Planned[] {
  const merged = new Map<string, Planned>();
  for (const { file, files } of made) {
    for (const [name, text] of Object.entries(files)) {
      // Windows and macOS ignore case.
      const first = merged.get(name.toLowerCase()) ?? { name, text, owners: [] };
      if (first.text !== text) {
        throw new UsageError(
          `${first.owners[0]} and ${file} would both write ${join(out, name)}. Generate them into different folders.`,
        );
      }
      first.owners.push(file);
      merged.set(name.toLowerCase(), first);
    }
  }
  return [...merged.values()];
}

/** The files that this parser may have had before, and has no more. */
function spareNames(files: Made['files'], format: Format): string[] {
  const [own] = Object.keys(files);
  const library = own.slice(0, -format.length - 1) + LIBRARY_SUFFIX;
  const names = [`${own}.map`, `${library}.${format}`, ...(format === 'js' ? [`${library}.d.ts`] : [])];
  return names.filter((name) => !Object.hasOwn(files, name));
}
