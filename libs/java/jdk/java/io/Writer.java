package java.io;

@Changes @Prints
public abstract class Writer implements Appendable, Closeable, Flushable {
  public abstract void write(char[] chars, int offset, int count);
  public abstract void flush();
  public abstract void close();
  public void write(int c) { write(new char[] {(char) c}, 0, 1); }
  public void write(char[] chars) { write(chars, 0, chars.length); }
  public void write(String text) { write(text, 0, text.length()); }

  public void write(String text, int offset, int count) {
    write(text.substring(offset, offset + count).toCharArray(), 0, count);
  }

  public Writer append(char c) { return append(String.valueOf(c)); }

  public Writer append(CharSequence text, int start, int end) {
    return append(String.valueOf(text).substring(start, end));
  }

  public Writer append(CharSequence text) {
    write(String.valueOf(text));
    return this;
  }
}
