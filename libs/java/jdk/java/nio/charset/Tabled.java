package java.nio.charset;

/** A legacy charset. They all agree with ASCII. */
final class Tabled extends Codec {
  /** A `CharsetTable` of the support library. */
  private final Object jj_table;

  Tabled(Object table) { jj_table = table; }

  float averageBytes() { return lengthOf(0xe0, 0xa1); }

  int read(byte[] bytes, int at, int end) {
    if (bytes[at] >= 0) return found(bytes[at], 1);
    int size = lengthOf(bytes[at] & 0xff, at + 1 < end ? bytes[at + 1] & 0xff : -1);
    if (at + size > end) return INCOMPLETE;
    double code = 0;
    for (int i = 0; i < size; i++) code = code * 256 + (bytes[at + i] & 0xff);
    int point = pointOf(code);
    if (point >= 0) return found(point, size);
    // A second byte that can stand alone is read again.
    return size > 1 && bytes[at + 1] >= 0 ? found(MALFORMED, 1) : found(UNMAPPABLE, size);
  }

  int write(int point, byte[] target, int at) {
    long code = point < 0x80 ? point : (long) codeOf(point);
    if (code < 0) return -1;
    for (int shift = 24; shift >= 0; shift -= 8) if (shift == 0 || code >> shift > 0) target[at++] = (byte) (code >> shift);
    return at;
  }

  @Js("$0.jj_table.lengthOf($1, $2)") private native int lengthOf(int first, int second);
  @Js("$0.jj_table.pointOf($1)") private native int pointOf(double code);
  @Js("$0.jj_table.codeOf($1)") private native double codeOf(int point);
}
