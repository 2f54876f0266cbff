import { fileURLToPath } from 'node:url';
import * as files from '@jjlab/project/node';
import { type Grammar, SETTINGS_FILES } from './grammar';

export interface ReadOptions {
  /** For a file without a byte-order mark. */
  encoding?: string;
  /** Is told when an encoding is a guess. The default is `process.emitWarning`. */
  onWarning?: (message: string) => void;
}

/** A grammar with its settings and the files of its project. `settings` is a file in place of the one beside it. */
export function readGrammar(
  file: string | URL,
  options: ReadOptions & { settings?: string } = {},
): Promise<Grammar> {
  return reading(file, options, async (path, warn) => {
    const { encoding, settings } = options;
    const loaded = await files.loadGrammar(path, { encoding }, warn, { settings });
    const { settingsFile, ...source } = loaded.source;
    SETTINGS_FILES.set(source.settings, settingsFile);
    return { ...source, path: loaded.name };
  });
}

/** A file's text, decoded as the command line does it. */
export function readText(file: string | URL, options: ReadOptions = {}): Promise<string> {
  return reading(file, options, async (path, warn) => {
    return (await files.readText(path, { encoding: options.encoding, warn })).text;
  });
}

async function reading<T>(
  file: string | URL,
  { onWarning = (message) => process.emitWarning(message) }: ReadOptions,
  read: (path: string, warn: files.Warn) => Promise<T>,
): Promise<T> {
  const path = typeof file === 'string' ? file : fileURLToPath(file);
  try {
    return await read(path, (name, message) => onWarning(`${name}: ${message}`));
  } catch (cause) {
    if (!(cause instanceof files.FileError)) throw cause;
    const place = cause.place ? `:${cause.place.line}:${cause.place.column}` : '';
    throw new Error(`${cause.file}${place}: ${cause.message}`, { cause });
  }
}
