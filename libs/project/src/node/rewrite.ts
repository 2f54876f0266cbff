import { access, constants } from 'node:fs/promises';
import { grammarDecoding } from '../encoding';
import { mergeSettings } from '../settings';
import type { Settings } from '@jjlab/model';
import { encoderLike } from './encode-like';
import { FileError } from '../file-error';
import { loadSettings } from './grammar-file';
import { decodeFile, displayName, readBytes, writeText } from './text-file';
import type { Warn } from './text-file';

interface OpenOptions {
  /** As for `loadGrammar`. */
  overrides: Settings;
  warn: Warn;
}

/** A grammar's file, read so that a changed text can take its place. The methods throw `FileError`. */
export interface EditableGrammar {
  text: string;
  settings: Settings;
  /** In the file's own encoding, with its byte-order mark. Line ends are as the text has them. */
  encode(text: string): Promise<Buffer>;
  /** Atomic. It refuses a file that is read-only, or has changed since it was read. */
  save(text: string): Promise<void>;
}

export async function openGrammar(path: string, { overrides, warn }: OpenOptions): Promise<EditableGrammar> {
  const name = displayName(path);
  const stored = await loadSettings(path, warn, overrides.encoding);
  const bytes = await readBytes(path);
  const decoded = await decodeFile(name, bytes, { ...grammarDecoding(overrides, stored), warn });
  const { encoding } = decoded;

  async function encode(text: string): Promise<Buffer> {
    const encoded = (await encoderLike(bytes, decoded))?.(text);
    const reread = encoded && (await decodeFile(name, encoded, { encoding, warn }).catch(() => undefined));
    if (encoded && reread?.text === text) return encoded;
    throw new FileError(
      name,
      `It was left as it is, since it cannot be written in ${encoding} without loss. Save it as UTF-8.`,
    );
  }

  async function save(text: string): Promise<void> {
    const encoded = await encode(text);
    // A rename would replace a read-only file too.
    await access(path, constants.W_OK).catch((cause: unknown) => {
      throw FileError.fromSystem('write', name, cause);
    });
    if (!(await readBytes(path)).equals(bytes))
      throw new FileError(name, 'It was left as it is, since another program has just changed it.');
    await writeText(path, encoded);
  }

  return { text: decoded.text, settings: mergeSettings(stored, overrides), encode, save };
}

/** Changes a grammar's file in place, and tells whether its text is now another. Throws `FileError`. */
export async function rewriteText(
  path: string,
  change: (text: string) => string | Promise<string>,
  options: OpenOptions,
): Promise<boolean> {
  const file = await openGrammar(path, options);
  const text = await change(file.text);
  if (text !== file.text) await file.save(text);
  return text !== file.text;
}
