package java.math;

/** Reads and writes the text of a BigDecimal. */
final class DecimalSyntax {
  static BigDecimal parse(String text) {
    int end = mantissaEnd(text);
    String digits = "";
    int point = -1;
    int first = signLength(text);
    for (int i = first; i < end; i++) {
      char c = text.charAt(i);
      if (c == '.') {
        if (point >= 0) throw new NumberFormatException("Character array contains more than one decimal point.");
        point = digits.length();
      } else if (Character.isDigit(c)) {
        digits += c;
      } else if (text.length() - first > 18) {
        throw new NumberFormatException("Character array is missing \"e\" notation exponential mark.");
      } else {
        throw new NumberFormatException(
            "Character " + c + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.");
      }
    }
    long exponent = end < text.length() ? exponent(text.substring(end + 1)) : 0;
    if (exponent != (int) exponent) throw new NumberFormatException("Exponent overflow.");
    if (digits.isEmpty()) throw new NumberFormatException(text.isEmpty() ? null : "No digits found.");
    long scale = (point < 0 ? 0 : digits.length() - point) - exponent;
    if (scale != (int) scale) throw new NumberFormatException("Scale out of range.");
    return new BigDecimal(new BigInteger(text.startsWith("-") ? "-" + digits : digits), (int) scale);
  }

  /** The exact value of a double. Each halving of an integer adds one decimal place. */
  static BigDecimal exactly(double value) {
    if (!Double.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
    int halvings = 0;
    for (; value % 1 != 0; value *= 2) halvings++;
    return new BigDecimal(BigInteger.valueOf(unboundedInteger(value)).multiply(BigInteger.valueOf(5).pow(halvings)), halvings);
  }

  static String plain(String digits, int scale) {
    if (scale <= 0) return digits.equals("0") ? digits : digits + "0".repeat(-scale);
    String padded = "0".repeat(Math.max(scale + 1 - digits.length(), 0)) + digits;
    return padded.substring(0, padded.length() - scale) + "." + padded.substring(padded.length() - scale);
  }

  static String scientificIfNeeded(String digits, int scale) {
    int exponent = digits.length() - 1 - scale;
    if (scale >= 0 && exponent >= -6) return plain(digits, scale);
    return plain(digits, digits.length() - 1) + (exponent < 0 ? "E" : "E+") + exponent;
  }

  private static long exponent(String text) {
    String digits = text.substring(signLength(text));
    if (digits.isEmpty()) throw new NumberFormatException();
    while (digits.length() > 10 && Character.digit(digits.charAt(0), 10) == 0) digits = digits.substring(1);
    if (digits.length() > 10) throw new NumberFormatException("Too many nonzero exponent digits.");
    for (char c : digits.toCharArray()) {
      if (!Character.isDigit(c)) throw new NumberFormatException("Not a digit.");
    }
    return text.startsWith("-") ? -Long.parseLong(digits) : Long.parseLong(digits);
  }

  private static int signLength(String text) { return text.startsWith("-") || text.startsWith("+") ? 1 : 0; }
  @Js("$1.search(/e|$/i)") private static native int mantissaEnd(String text);
  @Js("BigInt($1)") private static native long unboundedInteger(double value);
}
