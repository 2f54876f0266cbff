package java.nio;

import java.io.Reader;

/** One that wraps a CharSequence holds a copy of it. */
@Changes
public class CharBuffer extends Buffer implements Comparable<CharBuffer>, Appendable, CharSequence, Readable {
  private final char[] chars;

  private CharBuffer(char[] chars) {
    this.chars = chars;
    limit = capacity = chars.length;
  }

  @Reads public static CharBuffer allocate(int capacity) { return new CharBuffer(new char[checkedCapacity(capacity)]); }
  @Reads public static CharBuffer wrap(char[] chars) { return new CharBuffer(chars); }
  @Reads public static CharBuffer wrap(CharSequence text) { return wrap(text, 0, text.length()); }

  @Reads public static CharBuffer wrap(char[] chars, int offset, int count) {
    jjlab.Bytes.checkRange(chars.length, offset, count);
    return (CharBuffer) new CharBuffer(chars).span(offset, offset + count);
  }

  @Reads public static CharBuffer wrap(CharSequence text, int start, int end) {
    CharBuffer buffer = wrap(text.toString().toCharArray(), start, end - start);
    buffer.isReadOnly = true;
    return buffer;
  }

  public CharBuffer position(int index) { return (CharBuffer) super.position(index); }
  public CharBuffer limit(int index) { return (CharBuffer) super.limit(index); }
  public CharBuffer mark() { return (CharBuffer) super.mark(); }
  public CharBuffer reset() { return (CharBuffer) super.reset(); }
  public CharBuffer clear() { return (CharBuffer) super.clear(); }
  public CharBuffer flip() { return (CharBuffer) super.flip(); }
  public CharBuffer rewind() { return (CharBuffer) super.rewind(); }
  @Reads public CharBuffer slice() { return (CharBuffer) new CharBuffer(chars).view(this, true); }
  @Reads public CharBuffer duplicate() { return (CharBuffer) new CharBuffer(chars).view(this, false); }
  public final int length() { return remaining(); }
  public String toString() { return String.valueOf(chars, base + position, remaining()); }
  public char get() { return chars[toGet(1)]; }
  @Changes("$0 $1") public CharBuffer get(char[] target) { return get(target, 0, target.length); }
  public final CharBuffer put(char[] source) { return put(source, 0, source.length); }
  public final CharBuffer put(String text) { return put(text.toCharArray()); }
  @Changes public CharBuffer append(char c) { return put(c); }
  @Changes public CharBuffer append(CharSequence text) { return put("" + text); }
  @Changes public CharBuffer append(CharSequence text, int start, int end) { return put("" + java.io.Writer.slice(text, start, end)); }
  public boolean equals(Object other) { return other instanceof CharBuffer && compareTo((CharBuffer) other) == 0; }
  public int compareTo(CharBuffer other) { return toString().compareTo(other.toString()); }

  @Reads public final char[] array() {
    if (isReadOnly) throw new UnsupportedOperationException();
    return chars;
  }

  @Reads public int arrayOffset() {
    array();
    return base;
  }

  public final char charAt(int index) {
    if (index < 0 || index >= limit) throw new IndexOutOfBoundsException();
    return get(position + index);
  }

  @Reads public char get(int index) {
    if (!isReadOnly && (index < 0 || index >= limit)) throw new IndexOutOfBoundsException("" + index);
    return chars[at(index, 1)];
  }

  public CharBuffer subSequence(int start, int end) {
    if (isReadOnly) jjlab.Bytes.checkRange(remaining(), start, end - start);
    if (start < 0 || start > end || end > remaining()) throw new IndexOutOfBoundsException("Range [" + start + ", " + end + ") out of bounds for length " + remaining());
    return (CharBuffer) duplicate().span(position + start, position + end);
  }

  public CharBuffer put(char c) {
    chars[toPut(1)] = c;
    return this;
  }

  public CharBuffer put(int index, char c) {
    chars[toSet(index, 1)] = c;
    return this;
  }

  @Changes("$0 $1") public CharBuffer get(char[] target, int offset, int count) {
    Reader.checkRange(target, offset, count);
    System.arraycopy(chars, toGet(count), target, offset, count);
    return this;
  }

  public CharBuffer put(char[] source, int offset, int count) {
    checkWritable();
    Reader.checkRange(source, offset, count);
    System.arraycopy(source, offset, chars, toPut(count), count);
    return this;
  }

  public CharBuffer compact() {
    checkWritable();
    System.arraycopy(chars, base + position, chars, base, remaining());
    return (CharBuffer) span(remaining(), capacity);
  }

  public int read(CharBuffer target) {
    if (!hasRemaining()) return -1;
    int count = Math.min(remaining(), target.remaining());
    if (count == 0) return 0;
    if (target == this) throw new IllegalArgumentException("The source buffer is this buffer");
    target.put(chars, base + position, count);
    position += count;
    return count;
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + chars[base + i];
    return hash;
  }

  String takeRest() {
    String rest = toString();
    position = limit;
    return rest;
  }
}
