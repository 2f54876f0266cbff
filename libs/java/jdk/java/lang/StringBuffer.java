package java.lang;

public final class StringBuffer extends AbstractStringBuilder<StringBuffer> implements Comparable<StringBuffer> {
  public StringBuffer() {}
  public StringBuffer(String text) { append(text.toString()); }
  public StringBuffer(CharSequence text) { append(text.toString()); }

  public StringBuffer(int capacity) {
    if (capacity < 0) throw new NegativeArraySizeException(String.valueOf(capacity));
  }

  public int compareTo(StringBuffer other) { return toString().compareTo(other.toString()); }
}
