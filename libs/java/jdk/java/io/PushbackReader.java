package java.io;

public class PushbackReader extends FilterReader {
  /** Null once closed. It fills from its end. */
  private char[] held;
  private int position;

  @Wraps public PushbackReader(Reader in) { this(in, 1); }

  @Wraps public PushbackReader(Reader in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    jjlab.Operations.reserve(size);
    held = new char[position = size];
  }

  public int read() { return waiting() > 0 ? held[position++] : super.read(); }
  public boolean ready() { return waiting() > 0 || super.ready(); }
  public boolean markSupported() { return false; }
  public void mark(int limit) { throw new IOException("mark/reset not supported"); }
  public void reset() { throw new IOException("mark/reset not supported"); }
  public void unread(char[] chars) { unread(chars, 0, chars.length); }

  public int read(char[] buffer, int offset, int count) {
    int taken = Math.min(waiting(), count);
    checkRange(buffer, offset, count);
    for (int i = 0; i < taken; i++) buffer[offset + i] = held[position++];
    int more = taken < count ? super.read(buffer, offset + taken, count - taken) : 0;
    return more >= 0 ? taken + more : taken > 0 ? taken : -1;
  }

  public void unread(int c) {
    checkRoom(1);
    held[--position] = (char) c;
  }

  public void unread(char[] chars, int offset, int count) {
    checkRoom(count);
    System.arraycopy(chars, offset, held, position -= count, count);
  }

  public long skip(long count) {
    if (count < 0) throw new IllegalArgumentException("skip value is negative");
    int skipped = (int) Math.min(waiting(), count);
    position += skipped;
    return skipped > 0 && skipped == count ? skipped : skipped + super.skip(count - skipped);
  }

  public void close() {
    super.close();
    held = null;
  }

  private void checkRoom(int count) {
    waiting();
    if (count > position) throw new IOException("Pushback buffer overflow");
  }

  private int waiting() {
    if (held == null) throw new IOException("Stream closed");
    return held.length - position;
  }
}
