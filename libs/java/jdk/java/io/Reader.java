package java.io;

@Changes
public abstract class Reader implements Readable, Closeable {
  protected Object lock;

  protected Reader() { lock = this; }
  protected Reader(Object lock) { this.lock = java.util.Objects.requireNonNull(lock); }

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

  @Changes("$0 $1") public int read(java.nio.CharBuffer target) {
    target.checkWritable();
    char[] piece = new char[target.remaining()];
    int taken = read(piece, 0, piece.length);
    if (taken > 0) target.put(piece, 0, taken);
    return taken;
  }

  @Changes("$0 $1") @Prints public long transferTo(Writer out) {
    java.util.Objects.requireNonNull(out, "out");
    char[] piece = new char[8192];
    long total = 0;
    for (int taken; (taken = read(piece, 0, piece.length)) >= 0; total += taken) out.write(piece, 0, taken);
    return total;
  }

  public long skip(long count) {
    if (count < 0) throw new IllegalArgumentException("skip value is negative");
    return skipByReading(count);
  }

  final long skipByReading(long count) {
    char[] buffer = new char[(int) Math.min(count, 8192)];
    long left = count;
    for (int taken; left > 0 && (taken = read(buffer, 0, (int) Math.min(left, buffer.length))) >= 0; ) left -= taken;
    return count - left;
  }

  static void checkLimit(int limit) {
    if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
  }

  static void checkRange(char[] buffer, int offset, int count) {
    if (count > buffer.length - (double) offset || offset < 0 || count < 0) {
      throw new IndexOutOfBoundsException("Range [" + offset + ", " + offset + " + " + count + ") out of bounds for length " + buffer.length);
    }
  }
}
