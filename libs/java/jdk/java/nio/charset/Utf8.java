package java.nio.charset;

final class Utf8 extends Codec {
  float averageBytes() { return 1.1f; }
  float averageChars() { return 1; }

  int read(byte[] bytes, int at, int end) {
    int first = bytes[at] & 0xff;
    if (first < 0x80) return found(first, 1);
    if (first < 0xc2 || first > 0xf4) return found(MALFORMED, 1);
    int size = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    int point = first & (0x7f >> size);
    for (int i = 1; i < size; i++) {
      if (at + i == end) return INCOMPLETE;
      int next = bytes[at + i] & 0xff;
      boolean isOutOfRange = i == 1 && (first == 0xe0 && next < 0xa0 || first == 0xf0 && next < 0x90 || first == 0xf4 && next > 0x8f);
      if (next >> 6 != 2 || isOutOfRange) return found(MALFORMED, i);
      point = point << 6 | next & 0x3f;
    }
    // Unlike a browser, Java takes the three bytes of a surrogate as one fault.
    return found(point >= 0xd800 && point < 0xe000 ? MALFORMED : point, size);
  }

  int write(int point, byte[] target, int at) {
    int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    target[at++] = (byte) (following == 0 ? point : 0xff80 >> following | point >> 6 * following);
    while (following-- > 0) target[at++] = (byte) (0x80 | point >> 6 * following & 0x3f);
    return at;
  }
}
