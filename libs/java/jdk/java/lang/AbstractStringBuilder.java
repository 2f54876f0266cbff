package java.lang;

import java.io.Serializable;

/** StringBuilder and StringBuffer, which differ only in the type `B` that their methods return. */
@Reads
abstract class AbstractStringBuilder<B extends Appendable> implements Appendable, CharSequence, Serializable {
  private static final int MAX_RECENT = 1024;

  // The text is `settled + recent`. JavaScript copies a concatenation when it is first read, so reading
  // or editing the end between appends would copy everything if the end were not kept apart.
  private String settled = "";
  private String recent = "";

  @Js("$0") private native B self();
  /** An unknown text is not, so that appending goes on and the known parts can be shown. */
  @Keeps @Js("$1.length > $2") private static native boolean isLonger(String text, int length);

  @Changes public B append(String text) {
    if (isLonger(recent, MAX_RECENT)) {
      settled += recent;
      recent = "";
    }
    recent += text;
    return self();
  }

  @Changes public B append(Object value) { return append("" + value); }
  @Changes public B append(CharSequence text) { return append(String.valueOf(text)); }
  @Changes public B append(StringBuffer text) { return append(String.valueOf(text)); }
  @Changes public B append(CharSequence text, int start, int end) { return append(part(text, start, end)); }
  @Changes public B append(char[] chars) { return append(String.valueOf(chars)); }
  @Changes public B append(char[] chars, int offset, int count) { return append(String.valueOf(chars), offset, offset + count); }
  @Changes public B append(boolean value) { return append("" + value); }
  @Changes public B append(char value) { return append("" + value); }
  @Changes public B append(int value) { return append("" + value); }
  @Changes public B append(long value) { return append("" + value); }
  @Changes public B append(float value) { return append("" + value); }
  @Changes public B append(double value) { return append("" + value); }
  @Changes public B appendCodePoint(int codePoint) { return append(Character.toString(codePoint)); }

  @Changes public B insert(int offset, String text) { return splice(checkOffset(offset), offset, text); }

  @Changes public B insert(int offset, Object value) { return insert(offset, String.valueOf(value)); }

  @Changes public B insert(int offset, CharSequence text) {
    return text == this ? insert(offset, text, 0, length()) : insert(offset, String.valueOf(text));
  }

  @Changes public B insert(int offset, CharSequence text, int start, int end) {
    checkOffset(offset);
    String added = part(text, start, end);
    if (text != this) return insert(offset, added);
    // The JDK opens the gap first, and then reads from the builder as it fills it.
    insert(offset, (toString() + added).substring(offset, offset + added.length()));
    for (int i = start; i < end; i++) setCharAt(offset + i - start, charAt(i));
    return self();
  }

  @Changes public B insert(int offset, char[] chars) { return insert(checkOffset(offset), String.valueOf(chars)); }

  @Changes public B insert(int offset, char[] chars, int from, int count) {
    checkOffset(offset);
    checkRange(from, from + count, chars.length);
    return insert(offset, String.valueOf(chars, from, count));
  }

  @Changes public B insert(int offset, boolean value) { return insert(offset, String.valueOf(value)); }
  @Changes public B insert(int offset, char value) { return insert(offset, String.valueOf(value)); }
  @Changes public B insert(int offset, int value) { return insert(offset, String.valueOf(value)); }
  @Changes public B insert(int offset, long value) { return insert(offset, String.valueOf(value)); }
  @Changes public B insert(int offset, float value) { return insert(offset, String.valueOf(value)); }
  @Changes public B insert(int offset, double value) { return insert(offset, String.valueOf(value)); }

  @Changes public B delete(int start, int end) { return replace(start, end, ""); }

  @Changes public B deleteCharAt(int index) {
    checkIndex(index);
    return splice(index, index + 1, "");
  }

  @Changes public B replace(int start, int end, String text) {
    if (end > length()) end = length();
    checkRange(start, end, length());
    return splice(start, end, text.toString());
  }

  @Changes public void setCharAt(int index, char c) {
    checkIndex(index);
    splice(index, index + 1, String.valueOf(c));
  }

  @Changes public void setLength(int length) {
    if (length < 0) throw new StringIndexOutOfBoundsException(length);
    if (length > length()) append("\0".repeat(length - length()));
    else splice(length, length(), "");
  }

  @Changes public B reverse() {
    jjlab.Operations.reserve(length());
    return splice(0, length(), reverseCodePoints(toString()));
  }

  public int length() { return settled.length() + recent.length(); }

  public char charAt(int index) {
    checkIndex(index);
    return index < settled.length() ? settled.unitAt(index) : recent.unitAt(index - settled.length());
  }

  public String substring(int start) { return substring(start, length()); }

  public String substring(int start, int end) {
    checkRange(start, end, length());
    int split = settled.length();
    return start >= split ? recent.slice(start - split, end - split) : toString().slice(start, end);
  }

  public CharSequence subSequence(int start, int end) { return substring(start, end); }
  public int codePointAt(int index) { return toString().codePointAt(index); }
  public int codePointBefore(int index) { return toString().codePointBefore(index); }
  public int codePointCount(int start, int end) { return toString().codePointCount(start, end); }

  @Changes("$3") public void getChars(int start, int end, char[] target, int at) {
    String part = substring(start, end);
    if (at < 0 || part.length() > target.length - at) {
      throw new IndexOutOfBoundsException("start " + at + ", end " + (at + part.length()) + ", length " + target.length);
    }
    part.getChars(0, part.length(), target, at);
  }

  public int indexOf(String part) { return toString().indexOf(part); }
  public int indexOf(String part, int from) { return toString().indexOf(part, from); }
  public int lastIndexOf(String part) { return toString().lastIndexOf(part); }
  public int lastIndexOf(String part, int from) { return toString().lastIndexOf(part, from); }
  public void ensureCapacity(int capacity) {}
  public void trimToSize() {}

  public String toString() {
    settled += recent;
    recent = "";
    return settled;
  }

  public Object toJSON() { return toString(); }

  private B splice(int start, int end, String text) {
    int split = settled.length();
    if (start >= split) {
      recent = recent.slice(0, start - split) + text + recent.slice(end - split, recent.length());
    } else {
      String all = toString();
      settled = all.slice(0, start);
      recent = text + all.slice(end, all.length());
    }
    return self();
  }

  private void checkIndex(int index) {
    if (index < 0 || index >= length()) throw String.noIndex(index, length());
  }

  private int checkOffset(int offset) {
    if (offset < 0 || offset > length()) throw new StringIndexOutOfBoundsException("offset " + offset + ", length " + length());
    return offset;
  }

  private static void checkRange(int start, int end, int length) {
    if (start < 0 || start > end || end > length) {
      throw new StringIndexOutOfBoundsException("start " + start + ", end " + end + ", length " + length);
    }
  }

  private static String part(CharSequence text, int start, int end) {
    String all = String.valueOf(text);
    if (start < 0 || start > end || end > all.length()) {
      throw new IndexOutOfBoundsException("start " + start + ", end " + end + ", length " + all.length());
    }
    return all.slice(start, end);
  }

  @Js("Array.from($1).reverse().join('')") private static native String reverseCodePoints(String text);
}
