package java.io;

import java.util.Objects;

@Changes
public class StreamTokenizer {
  public static final int TT_EOF = -1;
  public static final int TT_EOL = '\n';
  public static final int TT_NUMBER = -2;
  public static final int TT_WORD = -3;
  private static final int NO_TOKEN = -4;

  // A character can be of several kinds.
  private static final int SPACE = 1, DIGIT = 2, LETTER = 4, QUOTE = 8, COMMENT = 16;
  private static final int UNREAD = -2;

  public int ttype = NO_TOKEN;
  public String sval;
  public double nval;

  private Reader reader;
  private InputStream stream;
  private final int[] kinds = new int[256];
  /** The character that is being looked at. */
  private int current = UNREAD;
  private boolean isAfterReturn;
  private boolean isPushedBack;
  private int line = 1;
  private boolean givesLineEnds;
  private boolean lowersWords;
  private boolean hasLineComments;
  private boolean hasBlockComments;

  @Wraps public StreamTokenizer(Reader reader) {
    this();
    this.reader = Objects.requireNonNull(reader);
  }

  @Wraps public StreamTokenizer(InputStream stream) {
    this();
    this.stream = Objects.requireNonNull(stream);
  }

  private StreamTokenizer() {
    wordChars('a', 'z');
    wordChars('A', 'Z');
    wordChars(0xa0, 0xff);
    whitespaceChars(0, ' ');
    commentChar('/');
    quoteChar('"');
    quoteChar('\'');
    parseNumbers();
  }

  public void resetSyntax() { set(0, 255, 0, false); }
  public void wordChars(int low, int high) { set(low, high, LETTER, true); }
  public void whitespaceChars(int low, int high) { set(low, high, SPACE, false); }
  public void ordinaryChars(int low, int high) { set(low, high, 0, false); }
  public void ordinaryChar(int c) { set(c, c, 0, false); }
  public void commentChar(int c) { set(c, c, COMMENT, false); }
  public void quoteChar(int c) { set(c, c, QUOTE, false); }
  public void eolIsSignificant(boolean isOn) { givesLineEnds = isOn; }
  public void slashStarComments(boolean isOn) { hasBlockComments = isOn; }
  public void slashSlashComments(boolean isOn) { hasLineComments = isOn; }
  public void lowerCaseMode(boolean isOn) { lowersWords = isOn; }
  public void pushBack() { isPushedBack = ttype != NO_TOKEN; }
  @Reads public int lineno() { return line; }

  public void parseNumbers() {
    set('0', '9', DIGIT, true);
    set('-', '.', DIGIT, true);
  }

  public int nextToken() {
    if (!isPushedBack) {
      sval = null;
      int type;
      do type = scan(); while (type == NO_TOKEN);
      ttype = type;
    }
    isPushedBack = false;
    return ttype;
  }

  public String toString() {
    boolean isQuoted = ttype >= 0 && ttype < 256 && (kinds[ttype] & QUOTE) != 0;
    String shown = ttype == TT_EOF ? "EOF" : ttype == TT_EOL ? "EOL" : ttype == TT_NUMBER ? "n=" + nval : ttype == NO_TOKEN ? "NOTHING"
        : ttype == TT_WORD || isQuoted ? sval : "'" + (char) ttype + "'";
    return "Token[" + shown + "], line " + line;
  }

  /** Gives NO_TOKEN for a space or a comment. */
  private int scan() {
    if (isAfterReturn && peek() == '\n') take();
    isAfterReturn = false;
    if (peek() < 0) return take();
    if (is(SPACE)) return space(take());
    if (is(DIGIT)) return number();
    if (is(LETTER)) return word();
    if (is(QUOTE)) return quoted(take());
    boolean isComment = is(COMMENT);
    int c = take();
    if (c == '/' && hasBlockComments && peek() == '*') return blockComment();
    if (!isComment && !(c == '/' && hasLineComments && peek() == '/')) return c;
    while (!isAtLineEnd()) take();
    return NO_TOKEN;
  }

  private int space(int c) {
    if (c != '\r' && c != '\n') return NO_TOKEN;
    line++;
    isAfterReturn = c == '\r';
    return givesLineEnds ? TT_EOL : NO_TOKEN;
  }

  private int number() {
    boolean isNegative = peek() == '-' && take() == '-';
    if (isNegative && peek() != '.' && !isAtDigit('9')) return '-';
    double value = 0;
    double scale = 1;
    for (boolean isFraction = false; isAtDigit('9') || peek() == '.' && !isFraction; ) {
      int c = take();
      if (c != '.') value = value * 10 + (c - '0');
      if (isFraction) scale *= 10;
      isFraction |= c == '.';
    }
    nval = (isNegative ? -value : value) / scale;
    return TT_NUMBER;
  }

  private int word() {
    String text = "";
    while (is(LETTER | DIGIT)) text += (char) take();
    sval = lowersWords ? text.toLowerCase() : text;
    return TT_WORD;
  }

  private int quoted(int quote) {
    String text = "";
    while (!isAtLineEnd() && peek() != quote) text += (char) (peek() == '\\' ? escaped() : take());
    if (peek() == quote) take();
    sval = text;
    return quote;
  }

  private int escaped() {
    take();
    if (!isAtDigit('7')) {
      int index = "abfnrtv".indexOf(peek());
      int c = take();
      return index < 0 ? c : "\007\b\f\n\r\t\013".charAt(index);
    }
    int value = take() - '0';
    for (int left = value <= 3 ? 2 : 1; left > 0 && isAtDigit('7'); left--) value = value * 8 + take() - '0';
    return value;
  }

  /** As in Java, the character after a line's end neither ends the comment nor counts as a line's end. */
  private int blockComment() {
    take();
    for (int before = 0, c; (c = take()) != '/' || before != '*'; before = c) {
      if (c == '\r' || c == '\n') {
        line++;
        if (c == '\r' && peek() == '\n') take();
        c = take();
      }
      if (c < 0) return TT_EOF;
    }
    return NO_TOKEN;
  }

  private boolean is(int kind) { return ((peek() < 0 ? SPACE : peek() < 256 ? kinds[peek()] : LETTER) & kind) != 0; }
  private boolean isAtDigit(char highest) { return peek() >= '0' && peek() <= highest; }
  private boolean isAtLineEnd() { return peek() < 0 || peek() == '\n' || peek() == '\r'; }

  private int peek() {
    if (current == UNREAD) current = reader != null ? reader.read() : stream.read();
    return current;
  }

  private int take() {
    int c = peek();
    current = UNREAD;
    return c;
  }

  private void set(int low, int high, int kind, boolean adds) {
    for (int c = Math.max(low, 0); c <= Math.min(high, 255); c++) kinds[c] = adds ? kinds[c] | kind : kind;
  }
}
