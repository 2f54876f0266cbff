// Strict decoders by name: TextDecoder, with Java's names added and its gaps filled.

/** Throws on bytes that do not fit. With `partial`, the bytes may end in the middle of a character. */
type Decoder = (bytes: Uint8Array, partial: boolean) => string;

/** Keys are in lower case, without `-` and `_`. */
const ALIASES: Record<string, string> = {
  sjis: 'shift_jis',
  shiftjis: 'shift_jis',
  cp932: 'shift_jis',
  ms932: 'shift_jis',
  cp936: 'gbk',
  ms936: 'gbk',
  euccn: 'gbk',
  cp949: 'euc-kr',
  ms949: 'euc-kr',
  euckr: 'euc-kr',
  cp950: 'big5',
  ms950: 'big5',
  eucjp: 'euc-jp',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  macroman: 'macintosh',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  unicodelittleunmarked: 'utf-16le',
  unicodebigunmarked: 'utf-16be',
};

function decoderFor(encoding: string): Decoder {
  const key = encoding.toLowerCase().replace(/[-_ ]/g, '');
  // Browsers read these two as windows-1252. Java, which we follow, does not.
  if (/^(iso)?88591$|^latin1$/.test(key)) return (bytes) => fromCodePoints(bytes, 0xff);
  if (/^(us)?ascii$/.test(key)) return (bytes) => fromCodePoints(bytes, 0x7f);
  if (/^utf32(le|be)?$/.test(key)) return (bytes, partial) => fromUtf32(bytes, key.endsWith('le'), partial);
  if (key === 'utf16') {
    // Without a mark, Java takes the high byte first, and Windows the low one. The first character tells.
    return (bytes, partial) => decoderFor(bytes[1] === 0 ? 'utf-16le' : 'utf-16be')(bytes, partial);
  }
  const label = Object.hasOwn(ALIASES, key) ? ALIASES[key] : /^iso8859\d+$/.test(key) ? key : encoding;
  const { encoding: name } = new TextDecoder(label);
  return (bytes, partial) => {
    const decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
    // Always as a stream: otherwise Node 20 reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + (partial ? '' : decoder.decode());
  };
}

function fromCodePoints(points: Uint8Array | Uint32Array, highest: number): string {
  if (points.some((point) => point > highest)) throw new TypeError('A code point is out of range.');
  let text = '';
  for (let at = 0; at < points.length; at += 8192) {
    text += String.fromCodePoint(...points.subarray(at, at + 8192));
  }
  return text;
}

function fromUtf32(bytes: Uint8Array, littleEndian: boolean, partial: boolean): string {
  if (bytes.length % 4 !== 0 && !partial) throw new TypeError('The last character is incomplete.');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = Uint32Array.from({ length: bytes.length >> 2 }, (_, i) =>
    view.getUint32(i * 4, littleEndian),
  );
  return fromCodePoints(points, 0x10ffff);
}

function attempt(decoder: Decoder, bytes: Uint8Array, partial: boolean): string | undefined {
  try {
    return decoder(bytes, partial);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

export function isKnownEncoding(encoding: string): boolean {
  try {
    decoderFor(encoding);
    return true;
  } catch {
    return false;
  }
}

/** The text, or undefined if the bytes do not fit the encoding, which must be a known one. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  return attempt(decoderFor(encoding), bytes, false);
}

/** The text before the first bytes that do not fit. TextDecoder does not say where they are, so bisect. */
export function validPrefix(bytes: Uint8Array, encoding: string): string {
  const decoder = decoderFor(encoding);
  let prefix = '';
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const text = attempt(decoder, bytes.subarray(0, middle), true);
    if (text === undefined) high = middle - 1;
    else [low, prefix] = [middle, text];
  }
  return prefix;
}
