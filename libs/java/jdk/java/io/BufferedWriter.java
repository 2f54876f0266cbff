package java.io;

import java.util.Objects;

@Changes @Prints
public class BufferedWriter extends Writer {
  // Null once closed.
  private Writer out;
  private final int capacity;
  private String pending = "";

  @Wraps public BufferedWriter(Writer out) { this(out, 8192); }

  @Wraps public BufferedWriter(Writer out, int size) {
    this.out = Objects.requireNonNull(out);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    capacity = size;
    jj_isOutput = out.jj_isOutput;
  }

  public void write(int c) {
    checkOpen();
    if (pending.length() >= capacity) release();
    pending += (char) c;
  }

  public void newLine() { write("\n"); }

  public void write(String text, int offset, int count) {
    checkOpen();
    if (count > 0 && offset + count < offset) return;
    // A range that is wrong fails at the first piece that does not fit the text.
    for (int room; count > (room = capacity - pending.length()); offset += room, count -= room) hold(part(text, offset, room));
    if (!(count <= 0)) hold(part(text, offset, count));
  }

  public void write(char[] chars, int offset, int count) {
    checkOpen();
    String text = part(chars, offset, count);
    if (count < capacity) {
      hold(text);
    } else {
      release();
      pass(text);
    }
  }

  public void flush() {
    checkOpen();
    release();
    out.flush();
  }

  public void close() {
    if (out == null) return;
    try {
      release();
    } finally {
      Writer closing = out;
      out = null;
      closing.close();
    }
  }

  private void hold(String text) {
    checkOpen();
    pending += text;
    if (!(pending.length() >= capacity)) return;
    pass(pending.substring(0, capacity));
    pending = pending.substring(capacity);
  }

  private void release() {
    if (!pending.equals("")) pass(pending);
    pending = "";
  }

  /** Only a subclass can tell a string from its characters. */
  private void pass(String text) {
    if (out.getClass() == OutputStreamWriter.class || out.getClass() == FileWriter.class) out.write(text);
    else out.write(text.toCharArray(), 0, text.length());
  }

  private void checkOpen() {
    if (out == null) throw new IOException("Stream closed");
  }
}
