package java.io;

public class FilterInputStream extends InputStream {
  protected InputStream in;

  @Wraps protected FilterInputStream(InputStream in) { this.in = in; }

  public int read() { return in.read(); }
  public int read(byte[] buffer, int offset, int count) { return in.read(buffer, offset, count); }
  public long skip(long count) { return in.skip(count); }
  public int available() { return in.available(); }
  public void close() { in.close(); }
  public void mark(int limit) { in.mark(limit); }
  public void reset() { in.reset(); }
  public boolean markSupported() { return in.markSupported(); }

  static int cappedSum(int held, int further) { return held > Integer.MAX_VALUE - further ? Integer.MAX_VALUE : held + further; }
}
