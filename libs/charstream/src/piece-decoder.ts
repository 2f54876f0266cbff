import { latin1Of } from './bytes';

declare const TextDecoder: new (
  label: string,
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

/** Decodes the next bytes, or with none the end. Where they do not fit, it gives the text before them. */
export type PieceDecoder = (bytes?: Uint8Array) => { text: string; fits: boolean };

/** `charset` is a name of IANA's or Java's. An unknown one throws a RangeError. */
export function pieceDecoderFor(charset: string): PieceDecoder {
  const key = charset.toLowerCase().replace(/[-_]/g, '');
  // TextDecoder reads these two as windows-1252. Java, which we follow, does not.
  const highest = /^((iso)?88591|latin1)$/.test(key) ? 0xff : /^(us)?ascii$/.test(key) ? 0x7f : 0;
  if (highest > 0) {
    return (bytes = new Uint8Array(0)) => {
      const misfit = bytes.findIndex((byte) => byte > highest);
      return { text: latin1Of(misfit < 0 ? bytes : bytes.subarray(0, misfit)), fits: misfit < 0 };
    };
  }
  // Without a byte-order mark, Java takes the high byte first.
  const label = key === 'utf16' ? 'utf-16be' : charset.replaceAll('_', '-');
  // A decoder that fails does not say where, and loses its state. So a second one follows, to find the place.
  const [scout, follower] = [0, 1].map(() => new TextDecoder(label, { fatal: true, ignoreBOM: true }));
  const attempt = (decoder: typeof scout, bytes?: Uint8Array): string | undefined => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      return undefined;
    }
  };
  return (bytes) => {
    if (attempt(scout, bytes) !== undefined) return { text: attempt(follower, bytes) ?? '', fits: true };
    let text = '';
    for (let i = 0; bytes && i < bytes.length; i++) {
      const more = attempt(follower, bytes.subarray(i, i + 1));
      if (more === undefined) break;
      text += more;
    }
    return { text, fits: false };
  };
}

/** The charset that the bytes mark as theirs, and the length of the mark. */
export function markedCharset([first, second, third]: Uint8Array): [string, number] | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return ['UTF-8', 3];
  if (first === 0xff && second === 0xfe) return ['UTF-16LE', 2];
  return first === 0xfe && second === 0xff ? ['UTF-16BE', 2] : undefined;
}
