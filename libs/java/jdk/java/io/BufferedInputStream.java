package java.io;

import jjlab.Bytes;

public class BufferedInputStream extends FilterInputStream {
  /** Null once closed. */
  protected byte[] buf;
  protected int count;
  protected int pos;
  protected int markpos = -1;
  protected int marklimit;

  @Wraps public BufferedInputStream(InputStream in) { this(in, 8192); }

  @Wraps public BufferedInputStream(InputStream in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    jjlab.Operations.reserve(size);
    buf = new byte[size];
  }

  public int read() { return pos < count || refill() ? held()[pos++] & 0xff : -1; }
  public int available() { return cappedSum(count - pos, source().available()); }
  public boolean markSupported() { return true; }

  public int read(byte[] buffer, int offset, int wanted) {
    held();
    Bytes.checkRange(buffer.length, offset, wanted);
    int taken = 0;
    while (taken < wanted && (taken == 0 || in.available() > 0)) {
      int more = take(buffer, offset + taken, wanted - taken);
      if (more <= 0) return taken > 0 ? taken : more;
      taken += more;
    }
    return taken;
  }

  public long skip(long wanted) {
    held();
    if (wanted <= 0) return 0;
    if (pos >= count && markpos < 0) return source().skip(wanted);
    int skipped = pos < count || refill() ? (int) Math.min(wanted, count - pos) : 0;
    pos += skipped;
    return skipped;
  }

  public void mark(int limit) {
    marklimit = limit;
    markpos = pos;
  }

  public void reset() {
    held();
    if (markpos < 0) throw new IOException("Resetting to invalid mark");
    pos = markpos;
  }

  public void close() {
    InputStream closing = in;
    buf = null;
    in = null;
    if (closing != null) closing.close();
  }

  private int take(byte[] buffer, int offset, int wanted) {
    if (pos >= count && wanted >= buf.length && markpos < 0) return source().read(buffer, offset, wanted);
    if (pos >= count && !refill()) return -1;
    int taken = Math.min(wanted, count - pos);
    Bytes.copy(buf, pos, buffer, offset, taken);
    pos += taken;
    return taken;
  }

  /** What follows the mark is kept until it fills a buffer that has reached the mark's limit. */
  private boolean refill() {
    boolean isFull = pos >= held().length;
    if (isFull && markpos == 0 && buf.length >= marklimit) markpos = -1;
    if (markpos < 0) {
      pos = 0;
    } else if (isFull) {
      int size = markpos > 0 ? buf.length : Math.min(buf.length * 2, marklimit);
      jjlab.Operations.reserve(size);
      byte[] next = new byte[size];
      Bytes.copy(buf, markpos, next, 0, pos -= markpos);
      buf = next;
      markpos = 0;
    }
    count = pos;
    count += Math.max(source().read(buf, pos, buf.length - pos), 0);
    return pos < count;
  }

  private byte[] held() {
    if (buf == null) throw new IOException("Stream closed");
    return buf;
  }

  private InputStream source() {
    if (in == null) throw new IOException("Stream closed");
    return in;
  }
}
