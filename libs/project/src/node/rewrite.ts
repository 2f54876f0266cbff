import { access, constants } from 'node:fs/promises';
import { grammarDecoding } from '../encoding';
import { mergeSettings } from '../settings';
import type { Settings } from '@jjlab/model';
import { encoderLike } from './encode-like';
import { FileError } from '../file-error';
import { loadGrammar } from './grammar-file';
import { type LoadOptions, loadSettings } from './locate';
import { decodeFile, displayName, readBytes, STDIN, writeText } from './text-file';
import type { Warn } from './text-file';

interface OpenOptions extends LoadOptions {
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

export async function openGrammar(path: string, options: OpenOptions): Promise<EditableGrammar> {
  const { overrides, warn, settings } = options;
  const name = displayName(path);
  const stored = await loadSettings(path, warn, { settings, encoding: overrides.encoding });
  const bytes = await readBytes(path);
  let decoding = grammarDecoding(overrides, stored);
  const { guess } = await decodeFile(name, bytes, { ...decoding, warn: () => undefined });
  if (guess && path !== STDIN && stored.grammar === undefined) {
    // The build may tell the encoding, so that none need be guessed.
    const { finding } = await loadGrammar(path, overrides, () => undefined, options);
    if (finding?.grammarEncoding) decoding = { encoding: finding.grammarEncoding };
  }
  const decoded = await decodeFile(name, bytes, { ...decoding, warn });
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
