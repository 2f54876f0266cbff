package java.io;

public class BufferedOutputStream extends FilterOutputStream {
  protected byte[] buf;
  protected int count;

  @Wraps public BufferedOutputStream(OutputStream out) { this(out, 8192); }

  @Wraps public BufferedOutputStream(OutputStream out, int size) {
    super(out);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    jjlab.Operations.reserve(size);
    buf = new byte[size];
  }

  public void write(int value) {
    if (count >= buf.length) release();
    buf[count++] = (byte) value;
  }

  public void write(byte[] bytes, int offset, int length) {
    if (length >= buf.length || length > buf.length - count) release();
    if (length >= buf.length) {
      out.write(bytes, offset, length);
    } else {
      System.arraycopy(bytes, offset, buf, count, length);
      count += length;
    }
  }

  public void flush() {
    release();
    out.flush();
  }

  private void release() {
    if (count > 0) out.write(buf, 0, count);
    count = 0;
  }
}
