import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Surroundings } from '@jjlab/lsp';
import { mergeSettings, type Settings } from '@jjlab/project';
import { FileError, loadSettings, loadSources, type Warn } from '@jjlab/project/node';

/** What lies on disk beside a grammar. `overrides` win over its settings file. */
export async function readSurroundings(uri: string, overrides: Settings, warn: Warn): Promise<Surroundings> {
  const source: Surroundings['source'] = { fileName: posix.basename(uri), settings: overrides };
  // A buffer that was never saved has nothing beside it.
  if (!/^file:/i.test(uri)) return { source, faults: [] };
  try {
    const path = fileURLToPath(uri);
    source.settings = mergeSettings(await loadSettings(path, warn), overrides);
    source.files = await loadSources(path, source.settings, warn);
    return { source, faults: [] };
  } catch (error) {
    const where =
      error instanceof FileError
        ? [error.file, error.place?.line, error.place?.column].filter(Boolean).join(':')
        : uri;
    const message = `${where}: ${(error as Error).message}`;
    return {
      source,
      faults: [
        { code: 'bad-setting', severity: 'error', message, line: 1, column: 1, endLine: 1, endColumn: 1 },
      ],
    };
  }
}
