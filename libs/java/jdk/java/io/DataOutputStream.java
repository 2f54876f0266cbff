package java.io;

public class DataOutputStream extends FilterOutputStream implements DataOutput {
  protected int written;

  @Wraps public DataOutputStream(OutputStream out) { super(out); }

  @Reads public final int size() { return written; }
  public void write(int value) { putByte(value); }
  public void write(byte[] bytes, int offset, int count) { putBytes(bytes, offset, count); }
  public final void writeBoolean(boolean value) { putByte(value ? 1 : 0); }
  public final void writeByte(int value) { putByte(value); }
  public final void writeShort(int value) { put(value, 2); }
  public final void writeChar(int value) { put(value, 2); }
  public final void writeInt(int value) { put(value, 4); }
  public final void writeLong(long value) { put(value, 8); }
  public final void writeFloat(float value) { put(Float.floatToIntBits(value), 4); }
  public final void writeDouble(double value) { put(Double.doubleToLongBits(value), 8); }

  public final void writeBytes(String text) {
    for (char c : text.toCharArray()) putByte((byte) c);
  }

  public final void writeChars(String text) {
    for (char c : text.toCharArray()) put(c, 2);
  }

  /** The JVM's own form of UTF-8, which has each char by itself, and no zero. */
  public final void writeUTF(String text) {
    byte[] bytes = new byte[2];
    for (char c : text.toCharArray()) {
      int following = c > 0 && c < 0x80 ? 0 : c < 0x800 ? 1 : 2;
      bytes[bytes.length] = (byte) (following == 0 ? c : 0xff80 >> following | c >> 6 * following);
      while (following-- > 0) bytes[bytes.length] = (byte) (0x80 | c >> 6 * following & 0x3f);
    }
    int size = bytes.length - 2;
    if (size > 0xffff) throw new UTFDataFormatException("encoded string (" + text.substring(0, 8) + "..." + text.substring(text.length() - 8) + ") too long: " + size + " bytes");
    bytes[0] = (byte) (size >> 8);
    bytes[1] = (byte) size;
    write(bytes, 0, bytes.length);
  }

  private void put(long value, int size) {
    byte[] bytes = new byte[size];
    for (int i = 0; i < size; i++) bytes[i] = (byte) (value >> 8 * (size - 1 - i));
    putBytes(bytes, 0, size);
  }

  private void putByte(int value) {
    out.write(value);
    written++;
  }

  private void putBytes(byte[] bytes, int offset, int count) {
    out.write(bytes, offset, count);
    written += count;
  }
}
