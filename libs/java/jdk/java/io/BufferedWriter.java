package java.io;

@Changes @Prints
public class BufferedWriter extends Writer {
  private final Writer out;

  @Wraps public BufferedWriter(Writer out) { this.out = out; }
  @Wraps public BufferedWriter(Writer out, int size) { this.out = out; }

  public void write(String text) { out.write(text.toString()); }
  public void write(char[] chars, int offset, int count) { out.write(chars, offset, count); }
  public void newLine() { write("\n"); }
  public void flush() { out.flush(); }
  public void close() { out.close(); }
}
