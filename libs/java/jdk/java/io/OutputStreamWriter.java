package java.io;

import java.util.Objects;

/** The only streams are System.out and System.err, which take text. It is held back as 8,192 bytes of UTF-8 would be. */
public class OutputStreamWriter extends Writer {
  private static final int CAPACITY = 8192;

  // Null once closed.
  private PrintStream out;
  private String pending = "";
  private int pendingBytes;

  public OutputStreamWriter(PrintStream out) {
    this.out = Objects.requireNonNull(out);
    jj_isOutput = true;
  }

  public OutputStreamWriter(PrintStream out, String charset) {
    this(out);
    if (!charset.matches("(?i)UTF-?8")) throw new UnsupportedEncodingException(charset);
  }

  public void write(int c) { hold("" + (char) c); }

  public void write(String text, int offset, int count) {
    if (count < 0) throw new IndexOutOfBoundsException();
    hold(part(text, offset, count));
  }

  public Writer append(CharSequence text) {
    hold("" + text);
    return this;
  }

  public void write(char[] chars, int offset, int count) { hold(part(chars, offset, count)); }

  public void flush() {
    hold("");
    // Half a surrogate pair waits for the other.
    boolean endsInHalf = pending.length() > 0 && Character.isHighSurrogate(pending.charAt(pending.length() - 1));
    release(pending.length() - (endsInHalf ? 1 : 0));
  }

  public void close() {
    if (out != null) release(pending.length());
    out = null;
  }

  private void hold(String text) {
    if (out == null) throw new IOException("Stream closed");
    int next = pending.length();
    pending += text;
    for (int i = 0; i < text.length(); i++, next++) {
      char c = text.charAt(i);
      int bytes = c < 0x80 ? 1 : c < 0x800 ? 2 : Character.isHighSurrogate(c) ? 4 : Character.isLowSurrogate(c) ? 0 : 3;
      if (pendingBytes + bytes > CAPACITY) {
        release(next);
        next = 0;
      }
      pendingBytes += bytes;
    }
  }

  private void release(int count) {
    boolean isAll = !(count < pending.length());
    out.print(isAll ? pending : pending.substring(0, count));
    pending = isAll ? "" : pending.substring(count);
    pendingBytes = 0;
  }
}
