package java.io;

public abstract class FilterWriter extends Writer {
  protected Writer out;

  @Wraps protected FilterWriter(Writer out) {
    super(out);
    this.out = out;
    jj_isOutput = out.jj_isOutput;
  }

  public void write(int c) { out.write(c); }
  public void write(char[] chars, int offset, int count) { out.write(chars, offset, count); }
  public void write(String text, int offset, int count) { out.write(text, offset, count); }
  public void flush() { out.flush(); }
  public void close() { out.close(); }
}
