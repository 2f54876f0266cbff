package java.io;

@Changes @Prints
public abstract class Writer implements Appendable, Closeable, Flushable {
  /** Whether it leads to the run's output. There an unknown text is shown as such, and the writer stays usable. */
  boolean jj_isOutput;

  protected Object lock;

  protected Writer() { lock = this; }
  protected Writer(Object lock) { this.lock = java.util.Objects.requireNonNull(lock); }

  public static Writer nullWriter() {
    return new Writer() {
      private boolean isClosed;

      public void close() { isClosed = true; }

      public Writer append(CharSequence text, int start, int end) {
        flush();
        if (text != null && (start < 0 || start > end || end > text.length())) {
          throw new IndexOutOfBoundsException("Range [" + start + ", " + end + ") out of bounds for length " + text.length());
        }
        return this;
      }

      public void write(String text, int offset, int count) { write(text.toCharArray(), offset, count); }

      public void flush() {
        if (isClosed) throw new IOException("Stream closed");
      }

      public void write(char[] chars, int offset, int count) {
        Reader.checkRange(chars, offset, count);
        flush();
      }
    };
  }

  public abstract void write(char[] chars, int offset, int count);
  public abstract void flush();
  public abstract void close();

  public void write(int c) { write(new char[] {(char) c}, 0, 1); }
  public void write(char[] chars) { write(chars, 0, chars.length); }

  public void write(String text) {
    if (jj_isOutput) text = shown(text);
    write(text, 0, text.length());
  }

  @Keeps @Js("$1 && String($1)") static native String shown(String text);

  public void write(String text, int offset, int count) { write(part(text, offset, count).toCharArray(), 0, count); }
  public Writer append(CharSequence text, int start, int end) { return append(slice(text, start, end)); }

  public Writer append(char c) {
    write(c);
    return this;
  }

  public Writer append(CharSequence text) {
    write("" + text);
    return this;
  }

  static CharSequence slice(CharSequence text, int start, int end) { return (text == null ? "null" : text).subSequence(start, end); }

  static String part(String text, int offset, int count) {
    return offset == 0 && count == text.length() ? text : text.substring(offset, offset + count);
  }

  static String part(char[] chars, int offset, int count) {
    if (offset < 0 || offset > chars.length || count < 0 || count > chars.length - offset) throw new IndexOutOfBoundsException();
    return String.valueOf(chars, offset, count);
  }
}
