package java.text;

/** Reads the parts of a number for a DecimalFormat. After a part that does not match, `at` is where the fault lies. */
final class DecimalReader {
  private final String text;
  private final int start;
  private final DecimalFormatSymbols symbols;
  int at;
  boolean mayBePositive = true;
  boolean mayBeNegative = true;
  /** As BigDecimal reads them, or null for infinity. */
  String digits;

  DecimalReader(String text, int start, DecimalFormatSymbols symbols) {
    this.text = text;
    this.start = at = start;
    this.symbols = symbols;
  }

  /** The longer of the two wins. */
  boolean affix(String positive, String negative) {
    int positiveLength = mayBePositive && text.startsWith(positive, at) ? positive.length() : -1;
    int negativeLength = mayBeNegative && text.startsWith(negative, at) ? negative.length() : -1;
    int length = Math.max(positiveLength, negativeLength);
    mayBePositive = positiveLength == length;
    mayBeNegative = negativeLength == length;
    if (length >= 0 && (digits == null || mayBePositive != mayBeNegative)) at += length;
    return length >= 0;
  }

  /** `comma` is -1 if there are no groups. */
  boolean number(boolean isWhole, char point, int comma) {
    if (text.startsWith(symbols.infinity, at)) {
      at += symbols.infinity.length();
      return true;
    }
    String read = "";
    for (int next = at; next < text.length(); next++) {
      char c = text.charAt(next);
      boolean hasPoint = read.contains(".");
      if (digitAt(next) >= 0) read += digitAt(next);
      else if (c == point && !isWhole && !hasPoint) read += ".";
      else if (c == point || c != comma || hasPoint) break;
      else continue;
      if (c != point || at == next) at = next + 1;
    }
    if (read.isEmpty() || read.equals(".")) {
      at = start;
      return false;
    }
    digits = read + exponent();
    return true;
  }

  private String exponent() {
    if (!text.startsWith(symbols.exponent, at)) return "";
    int next = at + symbols.exponent.length();
    String sign = text.startsWith("" + symbols.minus, next) ? "E-" : "E";
    if (sign.length() > 1) next++;
    if (digitAt(next) < 0) return "";
    int size = 0;
    for (at = next; digitAt(at) >= 0; at++) size = Math.min(10 * size + digitAt(at), 99999999);
    return sign + size;
  }

  private int digitAt(int index) {
    if (index >= text.length()) return -1;
    int own = text.charAt(index) - symbols.zero;
    return own >= 0 && own <= 9 ? own : Character.digit(text.charAt(index), 10);
  }
}
