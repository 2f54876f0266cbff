package java.io;

public class PushbackInputStream extends FilterInputStream {
  /** It fills from its end. */
  protected byte[] buf;
  protected int pos;

  @Wraps public PushbackInputStream(InputStream in) { this(in, 1); }

  @Wraps public PushbackInputStream(InputStream in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    jjlab.Operations.reserve(size);
    buf = new byte[pos = size];
  }

  public int read() { return waiting() > 0 ? buf[pos++] & 0xff : super.read(); }
  public int available() { return cappedSum(waiting(), super.available()); }
  public boolean markSupported() { return false; }
  public void mark(int limit) {}
  public void reset() { throw new IOException("mark/reset not supported"); }
  public void unread(byte[] bytes) { unread(bytes, 0, bytes.length); }

  public int read(byte[] buffer, int offset, int count) {
    int taken = Math.min(waiting(), count);
    jjlab.Bytes.checkRange(buffer.length, offset, count);
    jjlab.Bytes.copy(buf, pos, buffer, offset, taken);
    pos += taken;
    int more = taken < count ? super.read(buffer, offset + taken, count - taken) : 0;
    return more >= 0 ? taken + more : taken > 0 ? taken : -1;
  }

  public void unread(int value) {
    checkRoom(1);
    buf[--pos] = (byte) value;
  }

  public void unread(byte[] bytes, int offset, int count) {
    checkRoom(count);
    System.arraycopy(bytes, offset, buf, pos -= count, count);
  }

  public long skip(long count) {
    int skipped = (int) Math.max(Math.min(waiting(), count), 0);
    pos += skipped;
    return skipped < count ? skipped + super.skip(count - skipped) : skipped;
  }

  public void close() {
    if (in != null) in.close();
    in = null;
  }

  private void checkRoom(int count) {
    waiting();
    if (count > pos) throw new IOException("Push back buffer is full");
  }

  private int waiting() {
    if (in == null) throw new IOException("Stream closed");
    return buf.length - pos;
  }
}
