import { findByteOrderMark } from '@jjlab/charstream/decode';
import type { DecodedText } from '@jjlab/charstream/decode';

type Encoder = (text: string) => Buffer;

/** For a code page of one byte a character, with the bytes that it leaves undefined. */
function tableEncoder(bytes: Buffer, original: string): Encoder {
  const table = new Map(original.split('').map((char, i) => [char, bytes[i]]));
  return (text) => Buffer.from(text.split('').map((char) => table.get(char) ?? char.charCodeAt(0)));
}

async function* encodersFor(bytes: Buffer, { text, encoding }: DecodedText): AsyncGenerator<Encoder> {
  if (/^utf-?8$/i.test(encoding)) yield (it) => Buffer.from(it);
  const { default: iconv } = await import('iconv-lite');
  // A name such as UTF-16 leaves the byte order open.
  for (const name of [encoding, `${encoding}LE`, `${encoding}BE`]) {
    if (iconv.encodingExists(name)) yield (it) => iconv.encode(it, name, { addBOM: false });
  }
  if (bytes.length === text.length) yield tableEncoder(bytes, text);
}

/** An encoder that gives a file's very bytes for its text, byte-order mark included, if there is one. */
export async function encoderLike(file: Buffer, decoded: DecodedText): Promise<Encoder | undefined> {
  const mark = file.subarray(0, findByteOrderMark(file)?.length ?? 0);
  const bytes = file.subarray(mark.length);
  for await (const encode of encodersFor(bytes, decoded)) {
    if (encode(decoded.text).equals(bytes)) return (text) => Buffer.concat([mark, encode(text)]);
  }
  return undefined;
}
