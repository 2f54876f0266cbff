package java.io;

/** The only streams are System.out and System.err, which take text as it is. */
public class OutputStreamWriter extends Writer {
  private final PrintStream out;

  public OutputStreamWriter(PrintStream out) { this.out = out; }
  public OutputStreamWriter(PrintStream out, String charset) { this.out = out; }

  public void write(String text) { out.print(text.toString()); }
  public void write(char[] chars, int offset, int count) { out.print(String.valueOf(chars, offset, count)); }
  public void flush() {}
  public void close() {}
}
