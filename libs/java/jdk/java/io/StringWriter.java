package java.io;

public class StringWriter extends Writer {
  private final StringBuffer buffer = new StringBuffer();

  public StringWriter() {}
  public StringWriter(int capacity) {}

  @Changes public void write(String text) { buffer.append(text); }
  @Changes public void write(char[] chars, int offset, int count) { buffer.append(chars, offset, count); }
  @Changes public void write(int c) { buffer.append((char) c); }
  @Changes public void write(String text, int offset, int count) { buffer.append(text, offset, offset + count); }
  @Changes public StringWriter append(char c) { return append("" + c); }
  @Changes public StringWriter append(CharSequence text, int start, int end) {
    return append(text == null ? "null".subSequence(start, end) : text.subSequence(start, end));
  }

  @Changes public StringWriter append(CharSequence text) {
    write("" + text);
    return this;
  }

  @Reads public StringBuffer getBuffer() { return buffer; }
  public String toString() { return buffer.toString(); }
  @Reads public void flush() {}
  @Reads public void close() {}
}
