package java.io;

@Changes
public class BufferedReader extends Reader {
  private final Reader source;
  // Set after a line that ended in a carriage return.
  private boolean skipsLineFeed;
  private boolean skippedLineFeedAtMark;

  @Wraps public BufferedReader(Reader source) { this.source = source; }
  @Wraps public BufferedReader(Reader source, int size) { this.source = source; }

  public boolean ready() { return source.ready(); }
  public boolean markSupported() { return source.markSupported(); }
  public void close() { source.close(); }

  public void mark(int limit) {
    source.mark(limit);
    skippedLineFeedAtMark = skipsLineFeed;
  }

  public void reset() {
    source.reset();
    skipsLineFeed = skippedLineFeedAtMark;
  }

  public int read() {
    int c = source.read();
    if (skipsLineFeed && c == '\n') c = source.read();
    skipsLineFeed = false;
    return c;
  }

  public int read(char[] buffer, int offset, int count) {
    if (offset < 0 || count < 0 || count > buffer.length - offset) throw new IndexOutOfBoundsException();
    for (int i = 0; i < count; i++) {
      int c = read();
      if (c < 0) return i == 0 ? -1 : i;
      buffer[offset + i] = (char) c;
    }
    return count;
  }

  public String readLine() {
    int c = read();
    if (c < 0) return null;
    String line = "";
    for (; c >= 0 && c != '\n' && c != '\r'; c = read()) line += (char) c;
    skipsLineFeed = c == '\r';
    return line;
  }
}
