package java.io;

@Changes
public abstract class Reader implements Closeable {
  @Changes("$0 $1") public abstract int read(char[] buffer, int offset, int count);
  @Changes public abstract void close();
  @Changes("$0 $1") public int read(char[] buffer) { return read(buffer, 0, buffer.length); }
  @Reads public boolean ready() { return false; }
  @Reads public boolean markSupported() { return false; }
  public void mark(int limit) { throw new IOException("mark() not supported"); }
  public void reset() { throw new IOException("reset() not supported"); }

  public int read() {
    char[] one = new char[1];
    return read(one, 0, 1) < 0 ? -1 : one[0];
  }

  public long skip(long count) {
    if (count < 0) throw new IllegalArgumentException("skip value is negative");
    long skipped = 0;
    while (skipped < count && read() >= 0) skipped++;
    return skipped;
  }
}
