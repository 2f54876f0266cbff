import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generateParser } from '@jjlab/engine/generate';
import type { GenerateOptions, GenerateResult } from '@jjlab/engine/generate';
import type { GrammarSource } from '@jjlab/model';
import { writeText } from '@jjlab/project/node';

interface Entry {
  /** Of all that the result rests on. */
  digest: string;
  result: GenerateResult;
}

/** Remembers the last parser made of each grammar with each set of options, so that it is not compiled again. */
export class ParserCache {
  private readonly entries = new Map<string, Entry>();
  private readonly folder: string | undefined;
  /** The names of jjlab's chunks hold hashes of their code. */
  private readonly build = readdirSync(dirname(fileURLToPath(import.meta.url))).sort();

  /** Entries outlast the process if `home` is in a project with a `package.json` and a `node_modules`. */
  constructor(home: string) {
    const modules = findNodeModules(resolve(home));
    this.folder = modules && join(modules, '.cache', 'jjlab');
  }

  async generate(path: string, source: GrammarSource, options: GenerateOptions): Promise<GenerateResult> {
    const key = digestOf([resolve(path), options]);
    const digest = digestOf([this.build, source]);
    const file = this.folder && join(this.folder, `${key}.json`);
    let entry = this.entries.get(key) ?? (file ? await readEntry(file) : undefined);
    if (entry?.digest !== digest) {
      entry = { digest, result: await generateParser(source, options) };
      // Where the cache cannot be written, only time is lost.
      if (file) await writeText(file, JSON.stringify(entry)).catch(() => undefined);
    }
    this.entries.set(key, entry);
    return entry.result;
  }
}

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}

function readEntry(file: string): Promise<Entry | undefined> {
  return readFile(file, 'utf8')
    .then((text) => JSON.parse(text) as Entry)
    .catch(() => undefined);
}

function findNodeModules(folder: string): string | undefined {
  const path = join(folder, 'node_modules');
  if (existsSync(path) && existsSync(join(folder, 'package.json'))) return path;
  return dirname(folder) === folder ? undefined : findNodeModules(dirname(folder));
}
