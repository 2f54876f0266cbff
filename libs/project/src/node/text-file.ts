import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { DecodeError, decodeText, findByteOrderMark, isKnownEncoding } from '@jjlab/charstream/decode';
import type { DecodedText } from '@jjlab/charstream/decode';
import { chooseEncoding, rawText } from '../encoding';
import type { Decoding } from '../encoding';
import { FileError } from '../file-error';

export const STDIN = '-';

/** Receives what the user must be told about a file that was read all the same. */
export type Warn = (file: string, message: string) => void;

interface ReadOptions extends Decoding {
  warn: Warn;
}

export function displayName(path: string): string {
  return path === STDIN ? '<stdin>' : path;
}

/** The one way in for grammars, inputs, settings and tests. Throws `FileError`. */
export async function readText(path: string, options: ReadOptions): Promise<DecodedText> {
  return decodeFile(displayName(path), await readBytes(path), options);
}

export function readBytes(path: string): Promise<Buffer> {
  return (path === STDIN ? buffer(process.stdin) : readFile(path)).catch((cause: unknown) => {
    throw FileError.fromSystem('read', displayName(path), cause);
  });
}

export async function decodeFile(name: string, bytes: Buffer, options: ReadOptions): Promise<DecodedText> {
  if (options.isRaw) return { text: rawText(bytes), encoding: 'ISO-8859-1' };
  const { encoding, doubt } = chooseEncoding(bytes, options);
  let decoded = await decode(name, bytes, encoding);
  if (doubt) options.warn(name, `It ${doubt}.`);
  const fallback = decoded.guess && options.fallbackEncoding?.(decoded.text);
  if (fallback) decoded = await decode(name, bytes, fallback);
  if (decoded.guess) {
    options.warn(
      name,
      `The encoding is a guess: ${decoded.guess}. Name it with --encoding or the "encoding" setting, or save the file as UTF-8.`,
    );
  }
  return decoded;
}

async function decode(name: string, bytes: Buffer, encoding?: string): Promise<DecodedText> {
  try {
    if (encoding !== undefined && !isKnownEncoding(encoding) && !findByteOrderMark(bytes)) {
      // The DOS code pages and other rare ones, which TextDecoder lacks.
      const { default: iconv } = await import('iconv-lite');
      if (iconv.encodingExists(encoding)) {
        const text = iconv.decode(bytes, encoding);
        if (text.includes('\ufffd')) throw new DecodeError(`it is not ${encoding}`);
        return { text, encoding };
      }
    }
    return decodeText(bytes, encoding);
  } catch (cause) {
    throw cause instanceof DecodeError
      ? new FileError(name, `Cannot read it: ${cause.message}.`)
      : FileError.fromSystem('read', name, cause);
  }
}

/** Keeps apart two writes of one file that overlap. */
let drafts = 0;

/**
 * Writes by way of a rename, so that a crash leaves the old file or the new one. A string is written as UTF-8.
 * Throws `FileError`.
 */
export async function writeText(path: string, text: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}-${drafts++}.tmp`);
  try {
    await mkdir(dirname(target), { recursive: true });
    await writeFile(draft, text);
    const old = await stat(target).catch(() => undefined);
    if (old) await chmod(draft, old.mode);
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw FileError.fromSystem('write', path, cause);
  }
}
