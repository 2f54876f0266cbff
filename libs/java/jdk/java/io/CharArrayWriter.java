package java.io;

public class CharArrayWriter extends Writer {
  /** It grows as it is written to. */
  protected char[] buf = new char[0];
  protected int count;

  public CharArrayWriter() {}

  public CharArrayWriter(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Negative initial size: " + capacity);
  }

  @Changes public void write(int c) { add("" + (char) c); }
  @Changes public void write(char[] chars, int offset, int length) { add(part(chars, offset, length)); }
  @Changes public void write(String text, int offset, int length) { add(part(text, offset, length)); }
  @Changes("$1") @Prints public void writeTo(Writer out) { out.write(buf, 0, count); }
  @Changes public CharArrayWriter append(char c) { return (CharArrayWriter) super.append(c); }
  @Changes public CharArrayWriter append(CharSequence text, int start, int end) { return append(slice(text, start, end)); }
  @Changes public void reset() { count = 0; }
  @Reads public char[] toCharArray() { return toString().toCharArray(); }
  @Reads public int size() { return count; }
  public String toString() { return String.valueOf(buf, 0, count); }
  @Reads public void flush() {}
  @Reads public void close() {}

  @Changes public CharArrayWriter append(CharSequence text) {
    String whole = "" + text;
    write(whole, 0, whole.length());
    return this;
  }

  private void add(String text) {
    jjlab.Operations.reserve(count + text.length());
    for (int i = 0; i < text.length(); i++) buf[count++] = text.charAt(i);
  }
}
