package java.io;

public class DataInputStream extends FilterInputStream implements DataInput {
  @Wraps public DataInputStream(InputStream in) { super(in); }

  public final void readFully(byte[] buffer) { readFully(buffer, 0, buffer.length); }
  public final boolean readBoolean() { return take(1) != 0; }
  public final byte readByte() { return (byte) take(1); }
  public final int readUnsignedByte() { return take(1); }
  public final short readShort() { return (short) take(2); }
  public final int readUnsignedShort() { return take(2); }
  public final char readChar() { return (char) take(2); }
  public final int readInt() { return take(4); }
  public final long readLong() { return (long) take(4) << 32 | take(4) & 0xffffffffL; }
  public final float readFloat() { return Float.intBitsToFloat(readInt()); }
  public final double readDouble() { return Double.longBitsToDouble(readLong()); }
  public final String readUTF() { return readUTF(this); }

  public final void readFully(byte[] buffer, int offset, int count) {
    jjlab.Bytes.checkRange(buffer, offset, count);
    for (int total = 0, taken; total < count; total += taken) {
      if ((taken = in.read(buffer, offset + total, count - total)) < 0) throw new EOFException();
    }
  }

  public final int skipBytes(int count) {
    int total = 0;
    for (int skipped; total < count && (skipped = (int) in.skip(count - total)) > 0; ) total += skipped;
    return total;
  }

  public final String readLine() {
    String line = "";
    int c;
    while ((c = in.read()) != -1 && c != '\n' && c != '\r') line += (char) c;
    int next = c == '\r' ? in.read() : -1;
    if (next != -1 && next != '\n') {
      if (!(in instanceof PushbackInputStream)) in = new PushbackInputStream(in);
      ((PushbackInputStream) in).unread(next);
    }
    return c == -1 && line.isEmpty() ? null : line;
  }

  /** The JVM's own form of UTF-8, which has each char by itself. */
  @Changes("$1") public static final String readUTF(DataInput in) {
    byte[] bytes = new byte[in.readUnsignedShort()];
    in.readFully(bytes, 0, bytes.length);
    String text = "";
    for (int at = 0, size; at < bytes.length; at += size) {
      int c = bytes[at] & 0xff;
      size = c < 0x80 ? 1 : c >> 5 == 6 ? 2 : c >> 4 == 14 ? 3 : 0;
      if (size == 0) throw new UTFDataFormatException("malformed input around byte " + at);
      if (at + size > bytes.length) throw new UTFDataFormatException("malformed input: partial character at end");
      if (size > 1) c &= 0x7f >> size;
      for (int i = 1; i < size; i++) {
        if ((bytes[at + i] & 0xc0) != 0x80) throw new UTFDataFormatException("malformed input around byte " + (at + 2));
        c = c << 6 | bytes[at + i] & 0x3f;
      }
      text += (char) c;
    }
    return text;
  }

  private int take(int size) {
    int value = 0;
    for (int i = 0; i < size; i++) {
      int next = in.read();
      if (next < 0) throw new EOFException();
      value = value << 8 | next;
    }
    return value;
  }
}
