package java.nio.charset;

/** ASCII and Latin-1, whose bytes are the first code points. */
final class FirstPoints extends Codec {
  private final int highest;

  FirstPoints(int highest) { this.highest = highest; }

  int read(byte[] bytes, int at, int end) { return found((bytes[at] & 0xff) > highest ? MALFORMED : bytes[at] & 0xff, 1); }

  int write(int point, byte[] target, int at) {
    if (point > highest) return -1;
    target[at] = (byte) point;
    return at + 1;
  }
}
