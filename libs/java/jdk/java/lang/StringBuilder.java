package java.lang;

public final class StringBuilder extends AbstractStringBuilder<StringBuilder> implements Comparable<StringBuilder> {
  public StringBuilder() {}
  public StringBuilder(String text) { append(text.toString()); }
  public StringBuilder(CharSequence text) { append(text.toString()); }

  public StringBuilder(int capacity) {
    if (capacity < 0) throw new NegativeArraySizeException(String.valueOf(capacity));
  }

  public int compareTo(StringBuilder other) { return toString().compareTo(other.toString()); }
}
