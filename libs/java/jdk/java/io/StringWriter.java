package java.io;

public class StringWriter extends Writer {
  private final StringBuffer buffer = new StringBuffer();

  public StringWriter() {}

  public StringWriter(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Negative buffer size");
  }

  @Changes public void write(int c) { buffer.append((char) c); }
  @Changes public void write(String text) { buffer.append(text); }
  @Changes public void write(String text, int offset, int count) { buffer.append(text, offset, offset + count); }
  @Changes public void write(char[] chars) { write(chars, 0, chars.length); }
  @Changes public void write(char[] chars, int offset, int count) { buffer.append(part(chars, offset, count)); }
  @Changes public StringWriter append(char c) { return (StringWriter) super.append(c); }
  @Changes public StringWriter append(CharSequence text) { return (StringWriter) super.append(text); }
  @Changes public StringWriter append(CharSequence text, int start, int end) { return append(slice(text, start, end)); }
  @Reads public StringBuffer getBuffer() { return buffer; }
  public String toString() { return buffer.toString(); }
  @Reads public void flush() {}
  @Reads public void close() {}
}
