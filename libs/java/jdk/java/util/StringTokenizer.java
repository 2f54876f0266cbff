package java.util;

@Reads
public class StringTokenizer implements Enumeration<Object> {
  private final String text;
  private final boolean returnsDelimiters;
  private String delimiters;
  private int position;

  public StringTokenizer(String text) { this(text, " \t\n\r\f", false); }
  public StringTokenizer(String text, String delimiters) { this(text, delimiters, false); }

  public StringTokenizer(String text, String delimiters, boolean returnsDelimiters) {
    this.text = text.toString();
    this.delimiters = delimiters;
    this.returnsDelimiters = returnsDelimiters;
  }

  public boolean hasMoreTokens() { return tokenStart(position) < text.length(); }
  public boolean hasMoreElements() { return hasMoreTokens(); }
  public Object nextElement() { return nextToken(); }

  @Advances public String nextToken() {
    int start = position = tokenStart(position);
    if (start == text.length()) throw new NoSuchElementException();
    position = tokenEnd(start);
    return text.substring(start, position);
  }

  @Advances public String nextToken(String newDelimiters) {
    delimiters = newDelimiters;
    return nextToken();
  }

  public int countTokens() {
    int count = 0;
    for (int at = position < text.length() ? tokenStart(position) : position; at < text.length(); at = tokenStart(tokenEnd(at))) count++;
    return count;
  }

  private int tokenStart(int at) {
    Objects.requireNonNull(delimiters);
    while (!returnsDelimiters && at < text.length() && isDelimiterAt(at)) at = after(at);
    return at;
  }

  private int tokenEnd(int at) {
    if (isDelimiterAt(at)) return after(at);
    while (at < text.length() && !isDelimiterAt(at)) at = after(at);
    return at;
  }

  private boolean isDelimiterAt(int at) {
    int c = text.codePointAt(at);
    return Character.isBmpCodePoint(c) && !Character.isSurrogate((char) c) ? delimiters.indexOf(c) >= 0 : delimiters.codePoints().anyMatch(each -> each == c);
  }

  private int after(int at) { return at + Character.charCount(text.codePointAt(at)); }
}
