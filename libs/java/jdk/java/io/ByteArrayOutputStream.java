package java.io;

import java.nio.charset.Charset;
import jjlab.Bytes;

public class ByteArrayOutputStream extends OutputStream {
  /** It grows as it is written to. */
  protected byte[] buf = new byte[0];
  protected int count;

  public ByteArrayOutputStream() {}

  public ByteArrayOutputStream(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Negative initial size: " + capacity);
  }

  @Changes public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }
  @Changes("$1") @Prints public void writeTo(OutputStream out) { out.write(buf, 0, count); }
  @Changes public void reset() { count = 0; }
  @Reads public int size() { return count; }
  @Reads public byte[] toByteArray() { return Bytes.part(buf, 0, count); }
  public String toString() { return new String(buf, 0, count); }
  @Reads public String toString(String charset) { return new String(buf, 0, count, charset); }
  @Reads public String toString(Charset charset) { return new String(buf, 0, count, charset); }

  @Changes public void write(int value) {
    jjlab.Operations.reserve(count + 1);
    buf[count++] = (byte) value;
  }

  @Changes public void write(byte[] bytes, int offset, int length) {
    Bytes.checkRange(bytes, offset, length);
    jjlab.Operations.reserve(count + length);
    Bytes.copy(bytes, offset, buf, count, length);
    count += length;
  }
}
