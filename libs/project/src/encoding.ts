// Which encoding each kind of file is read in. The command line and the playground both go by this.
import { findByteOrderMark, isPlainlyUtf8 } from '@jjlab/charstream/decode';
import type { Project, Settings } from '@jjlab/model';

/** A call takes only so many arguments. */
const RAW_CHUNK = 8192;

export interface Decoding {
  /** Holds unless the file has a byte-order mark. */
  encoding?: string;
  /** For source code: `encoding` may be meant for the inputs alone, so a file that is plainly UTF-8 is read as that. */
  unlessUtf8?: boolean;
  /** A character for each byte, whatever the file looks like. */
  isRaw?: boolean;
  /** Asked instead of guessing. It is given the guessed text, in which ASCII is right. */
  fallbackEncoding?: (guessedText: string) => string | undefined;
  /** Hears of a guess or a doubt in place of the user. */
  warn?: (file: string, message: string) => void;
}

/** The strongest settings come first. */
export function grammarDecoding(...levels: Settings[]): Decoding {
  for (const { options = {}, encoding } of levels) {
    const option = Object.entries(options).find(([name]) => name.toUpperCase() === 'GRAMMAR_ENCODING');
    if (option?.[1]) return { encoding: String(option[1]) };
    if (encoding !== undefined) return { encoding, unlessUtf8: true };
  }
  return { fallbackEncoding: declaredEncoding };
}

/** The binary stream must see a file's bytes as they are. */
export function inputDecoding({ encoding, stream }: Settings): Decoding {
  return (typeof stream === 'string' ? stream : stream?.type) === 'binary' ? { isRaw: true } : { encoding };
}

export function rawText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += RAW_CHUNK)
    text += String.fromCharCode(...bytes.subarray(at, at + RAW_CHUNK));
  return text;
}

/** The bytes of the file that an input stands for. A character that is no byte makes it UTF-8 text after all. */
export function inputBytes({ input = '', settings = {} }: Project): Uint8Array<ArrayBuffer> {
  if (!inputDecoding(settings).isRaw || /[^\0-\xff]/.test(input)) return new TextEncoder().encode(input);
  return Uint8Array.from(input, (character) => character.charCodeAt(0));
}

/** A settings file that is not UTF-8 is taken to be in the encoding of the files that it speaks of. */
export function settingsDecoding(encoding?: string): Decoding {
  return {
    fallbackEncoding: (text) => encoding ?? /"encoding"\s*:\s*"([^"]+)"/.exec(withoutComments(text))?.[1],
  };
}

/** The encoding to read the bytes in, and a sentence for the user if that is likely to garble them. */
export function chooseEncoding(
  bytes: Uint8Array,
  { encoding, unlessUtf8 }: Decoding,
): { encoding?: string; doubt?: string } {
  if (encoding === undefined || findByteOrderMark(bytes) || !isPlainlyUtf8(bytes, encoding))
    return { encoding };
  if (unlessUtf8) return { encoding: 'UTF-8' };
  // That is how one asks for a character for each byte.
  if (/8859[-_]?1$|^latin[-_]?1$/i.test(encoding)) return { encoding };
  return {
    encoding,
    doubt: `was read as ${encoding}, the encoding that is named for it, but it looks like UTF-8`,
  };
}

export function declaredEncoding(guessedText: string): string | undefined {
  return /(?:^|[{;])\s*GRAMMAR_ENCODING\s*=\s*"([^"]+)"/im.exec(withoutComments(guessedText))?.[1];
}

function withoutComments(text: string): string {
  return text.replace(/("(?:[^"\\\r\n]|\\.)*")|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g, '$1');
}
