package java.io;

public abstract class FilterReader extends Reader {
  protected Reader in;

  @Wraps protected FilterReader(Reader in) {
    super(in);
    this.in = in;
  }

  public int read() { return in.read(); }
  public int read(char[] buffer, int offset, int count) { return in.read(buffer, offset, count); }
  public long skip(long count) { return in.skip(count); }
  public boolean ready() { return in.ready(); }
  public boolean markSupported() { return in.markSupported(); }
  public void mark(int limit) { in.mark(limit); }
  public void reset() { in.reset(); }
  public void close() { in.close(); }
}
