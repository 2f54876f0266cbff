import { basename, dirname, posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OpenText, Surroundings } from '@jjlab/lsp';
import type { Diagnostic, Settings } from '@jjlab/model';
import {
  FileError,
  mergeSettings,
  readProjectWith,
  readSettings,
  settingsNameOf,
  withTexts,
} from '@jjlab/project';
import { diskFiles, type Warn } from '@jjlab/project/node';

/** What lies beside a grammar, in the editor or else on disk. `overrides` win over its settings file. */
export async function readSurroundings(
  uri: string,
  grammar: string,
  openText: OpenText,
  overrides: Settings,
  warn: Warn,
): Promise<Surroundings> {
  let source: Surroundings['source'] & { settings: Settings } = {
    fileName: posix.basename(uri),
    settings: overrides,
  };
  // A buffer that was never saved has nothing beside it.
  if (!/^file:/i.test(uri)) return { source, faults: [] };
  let home = '';
  try {
    const path = fileURLToPath(uri);
    const fileName = basename(path);
    home = dirname(path);
    const files = withTexts(diskFiles(home, warn), (it) => (it === fileName ? grammar : openText(it)));
    const stored = await readSettings(files, settingsNameOf(fileName));
    source = { ...stored, fileName, settings: mergeSettings(stored.settings, overrides) };
    const { grammar: _text, ...found } = (await readProjectWith(files, fileName, source)).source;
    return { source: found, faults: [] };
  } catch (error) {
    return { source, faults: [faultOf(error, uri, home)] };
  }
}

function faultOf(error: unknown, uri: string, home: string): Diagnostic {
  const { message } = error as Error;
  const fault = { code: 'bad-setting', severity: 'error' } as const;
  if (error instanceof FileError && error.place) {
    const { line, column } = error.place;
    return {
      ...fault,
      message,
      file: relative(home, error.file),
      line,
      column,
      endLine: line,
      endColumn: column,
    };
  }
  const name = error instanceof FileError ? error.file : uri;
  return { ...fault, message: `${name}: ${message}`, line: 1, column: 1, endLine: 1, endColumn: 1 };
}
