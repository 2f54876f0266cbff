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
  public void mark(int limit) { marked = position; }
  public void reset() { position = marked; }
  public void close() { text = null; }

  public int read(char[] buffer, int offset, int count) {
    int taken = Math.min(count, remaining());
    if (offset < 0 || count < 0 || count > buffer.length - offset) throw new IndexOutOfBoundsException();
    for (int i = 0; i < taken; i++) buffer[offset + i] = text.charAt(position++);
    return taken == 0 && count > 0 ? -1 : taken;
  }

  private int remaining() {
    if (text == null) throw new IOException("Stream closed");
    return text.length() - position;
  }
}
