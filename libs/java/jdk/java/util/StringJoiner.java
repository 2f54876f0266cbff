package java.util;

@Changes
public final class StringJoiner {
  private final String delimiter;
  private final String prefix;
  private final String suffix;
  private String emptyValue;
  // Null until something is added.
  private String joined;

  public StringJoiner(CharSequence delimiter) { this(delimiter, "", ""); }

  public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    this.delimiter = delimiter.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
    emptyValue = this.prefix + this.suffix;
  }

  public StringJoiner setEmptyValue(CharSequence text) {
    emptyValue = text.toString();
    return this;
  }

  public StringJoiner add(CharSequence element) {
    joined = (joined == null ? "" : joined + delimiter) + element;
    return this;
  }

  public StringJoiner merge(StringJoiner other) { return other.joined == null ? this : add(other.joined); }
  @Reads public int length() { return toString().length(); }
  public String toString() { return joined == null ? emptyValue : prefix + joined + suffix; }
}
