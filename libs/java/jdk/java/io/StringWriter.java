package java.io;

public class StringWriter extends Writer {
  private final StringBuffer buffer = new StringBuffer();

  public StringWriter() {}
  public StringWriter(int capacity) {}

  public void write(String text) { buffer.append(text); }
  public void write(char[] chars, int offset, int count) { buffer.append(chars, offset, count); }
  public StringBuffer getBuffer() { return buffer; }
  public String toString() { return buffer.toString(); }
  public void flush() {}
  public void close() {}
}
