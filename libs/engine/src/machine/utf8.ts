// A bare realm and QuickJS have no TextEncoder and no TextDecoder.

/** As in Java, half a surrogate pair becomes a question mark. */
export function encodeUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  let size = 0;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i) as number;
    if (point < 0x80 || (point >= 0xd800 && point < 0xe000)) {
      bytes[size++] = point < 0x80 ? point : 0x3f;
      continue;
    }
    const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[size++] = (0xff80 >> following) | (point >> (6 * following));
    for (let left = following - 1; left >= 0; left--) bytes[size++] = 0x80 | ((point >> (6 * left)) & 0x3f);
    if (following === 3) i++;
  }
  return bytes.subarray(0, size);
}

/** Decodes bytes that come in pieces. What is not UTF-8 becomes U+FFFD, once for a whole surrogate as in Java. */
export class Utf8Decoder {
  private point = 0;
  private needed = 0;
  /** The range of the next byte. It is narrower where that rules out a needlessly long form or too high a code. */
  private lowest = 0x80;
  private highest = 0xbf;

  decode(bytes: Uint8Array): string {
    let text = '';
    for (const byte of bytes) {
      if (this.needed > 0 && byte >= this.lowest && byte <= this.highest) {
        this.expect(this.needed - 1, (this.point << 6) | (byte & 0x3f));
        if (this.needed === 0)
          text += this.point >> 11 === 0x1b ? '\ufffd' : String.fromCodePoint(this.point);
        continue;
      }
      text += this.end();
      if (byte < 0x80) text += String.fromCharCode(byte);
      else if (byte < 0xc2 || byte > 0xf4) text += '\ufffd';
      else if (byte < 0xe0) this.expect(1, byte & 0x1f);
      else if (byte < 0xf0) this.expect(2, byte & 0xf, byte === 0xe0 ? 0xa0 : 0x80);
      else this.expect(3, byte & 7, byte === 0xf0 ? 0x90 : 0x80, byte === 0xf4 ? 0x8f : 0xbf);
    }
    return text;
  }

  /** Gives up a character that is under way. */
  end(): string {
    if (this.needed === 0) return '';
    this.needed = 0;
    return '\ufffd';
  }

  private expect(needed: number, point: number, lowest = 0x80, highest = 0xbf): void {
    this.needed = needed;
    this.point = point;
    this.lowest = lowest;
    this.highest = highest;
  }
}
