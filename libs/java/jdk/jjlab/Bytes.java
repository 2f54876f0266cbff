package jjlab;

/** Between Java's arrays and the machine's bytes, which are a Uint8Array. */
final class Bytes {
  @Js("$.bytesOut($1, $2, $3)") static native Object out(byte[] source, int offset, int count);
  /** Gives the count, or -1 if there is nothing. */
  @Changes("$2") @Js("$.bytesIn($1, $2, $3)") static native int in(Object bytes, byte[] target, int offset);

  static void checkRange(byte[] bytes, int offset, int count) {
    if (count > bytes.length - (double) offset || offset < 0 || count < 0) {
      throw new IndexOutOfBoundsException("Range [" + offset + ", " + offset + " + " + count + ") out of bounds for length " + bytes.length);
    }
  }

  /** For the classes whose exception has no message. */
  static void checkRange(int length, int offset, int count) {
    if (count > length - (double) offset || offset < 0 || count < 0) throw new IndexOutOfBoundsException();
  }

  static void copy(byte[] source, int from, byte[] target, int to, int count) {
    for (int i = 0; i < count; i++) target[to + i] = source[from + i];
  }

  static byte[] part(byte[] source, int from, int count) {
    byte[] part = new byte[count];
    copy(source, from, part, 0, count);
    return part;
  }
}
