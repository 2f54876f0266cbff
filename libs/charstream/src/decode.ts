// Bytes to text, for files as people save them. Line ends are left alone: to a token manager they are data.
import { decodeAs, isKnownEncoding, validPrefix } from './decode-charset';
import { guessLegacyEncoding, guessWideEncoding, isPlainlyUtf8 } from './decode-guess';
import { LineIndex } from './line-index';

export { isKnownEncoding, isPlainlyUtf8 };

export interface DecodedText {
  /** Without a byte-order mark. */
  text: string;
  encoding: string;
  /** Set when nothing marked or named the encoding: a sentence that the user must be shown. */
  guess?: string;
}

export class DecodeError extends Error {
  override name = 'DecodeError';
}

// The mark of UTF-32LE begins with that of UTF-16LE, so it stands first.
const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

export function findByteOrderMark(bytes: Uint8Array): { encoding: string; length: number } | undefined {
  const found = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  return found && { encoding: found[0], length: found[1].length };
}

/**
 * A byte-order mark decides, then `encoding`, then valid UTF-8, and only then a guess.
 * Bytes that do not fit a marked or named encoding throw `DecodeError`; they never become U+FFFD.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const marked = findByteOrderMark(bytes);
  if (marked) return decodeStrictly(bytes.subarray(marked.length), marked.encoding);
  if (encoding !== undefined) return decodeStrictly(bytes, encoding);

  const wide = guessWideEncoding(bytes);
  if (wide) return { ...wide, guess: `it has no byte-order mark, and was read as ${wide.encoding}` };
  const text = decodeAs(bytes, 'UTF-8');
  if (text !== undefined) return { text, encoding: 'UTF-8' };
  const legacy = guessLegacyEncoding(bytes);
  const place = placeOfFault(bytes, 'UTF-8');
  return { ...legacy, guess: `it is not UTF-8 (${place}), and was read as ${legacy.encoding}` };
}

function decodeStrictly(bytes: Uint8Array, encoding: string): DecodedText {
  if (!isKnownEncoding(encoding)) throw new DecodeError(`"${encoding}" is not a known encoding`);
  const text = decodeAs(bytes, encoding);
  if (text === undefined) throw new DecodeError(`it is not ${encoding} (${placeOfFault(bytes, encoding)})`);
  return { text, encoding };
}

function placeOfFault(bytes: Uint8Array, encoding: string): string {
  const before = validPrefix(bytes, encoding);
  const lines = new LineIndex(before);
  return `see line ${lines.lineAt(before.length)}, column ${lines.columnAt(before.length)}`;
}
