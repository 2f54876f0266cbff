package java.io;

public class StringReader extends Reader {
  // Null once closed.
  private String text;
  private int position;
  private int marked;

  public StringReader(String text) { this.text = text.toString(); }

  public int read() { return remaining() > 0 ? text.charAt(position++) : -1; }
  public boolean ready() { return remaining() >= 0; }
  public boolean markSupported() { return true; }
  public void close() { text = null; }

  public void mark(int limit) {
    checkLimit(limit);
    remaining();
    marked = position;
  }

  public void reset() {
    remaining();
    position = marked;
  }

  /** It can go back too, unless it is at the end. */
  public long skip(long count) {
    int skipped = remaining() == 0 ? 0 : (int) Math.max(-position, Math.min(remaining(), count));
    position += skipped;
    return skipped;
  }

  public int read(char[] buffer, int offset, int count) {
    int taken = Math.min(count, remaining());
    checkRange(buffer, offset, count);
    for (int i = 0; i < taken; i++) buffer[offset + i] = text.charAt(position++);
    return taken == 0 && count > 0 ? -1 : taken;
  }

  private int remaining() {
    if (text == null) throw new IOException("Stream closed");
    return text.length() - position;
  }
}
