package java.lang;

/** Reads the text of the four integer types. */
final class IntegerSyntax {
  static int parseInt(String text, int radix) {
    int start = firstDigit(text, radix);
    // A double is exact far beyond the range of an int, and much cheaper than a long.
    double size = 0;
    for (int i = start; i < text.length(); i++) size = size * radix + digitAt(text, i, radix);
    double value = text.unitAt(0) == '-' ? -size : size;
    if (value < Integer.MIN_VALUE || value > Integer.MAX_VALUE) throw malformed(text, radix);
    return (int) value;
  }

  static int parseNarrow(String text, int radix, int max) {
    int value = parseInt(text, radix);
    if (value < -max - 1 || value > max) {
      throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
    }
    return value;
  }

  static int decodeNarrow(String text, int max) {
    int value = Integer.decode(text);
    if (value < -max - 1 || value > max) throw new NumberFormatException("Value " + value + " out of range from input " + text);
    return value;
  }

  static long parseLong(String text, int radix) {
    long value = parseUnbounded(text, radix);
    if (value < Long.MIN_VALUE || value > Long.MAX_VALUE) throw malformed(text, radix);
    return value;
  }

  /** The JDK reads a text as a signed long where it can, and all but the last digit of a longer one. */
  static long parseUnsigned(String text, int radix, int bits) {
    if (text != null && text.startsWith("-")) {
      throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
    }
    if (text != null && text.isEmpty()) throw malformed(text, radix);
    if (bits == 32) parseLong(text, radix);
    else if (text != null && text.length() > (radix == 10 ? 18 : 12)) checkLongForm(text, radix);
    long value = parseUnbounded(text, radix);
    if (exceeds(value, bits)) {
      throw new NumberFormatException("String value " + text + " exceeds range of unsigned " + (bits == 32 ? "int." : "long."));
    }
    return wrap(value);
  }

  private static void checkLongForm(String text, int radix) {
    String head = text.substring(0, text.length() - 1);
    long size = 0;
    for (int i = firstDigit(text, radix); i < head.length(); i++) {
      int digit = Character.digit(head.unitAt(i), radix);
      size = appendDigit(size, radix, Math.max(digit, 0));
      if (digit < 0 || exceeds(size, 63)) throw new NumberFormatException("Error at index " + i + " in: \"" + head + "\"");
    }
    if (Character.digit(text.unitAt(head.length()), radix) < 0) throw new NumberFormatException("Bad digit at end of " + text);
  }

  /** The radix that the prefix of a literal selects: `0x` and `#` are hexadecimal, and `0` is octal. */
  static int radixOf(String literal) {
    if (literal.isEmpty()) throw new NumberFormatException("Zero length string");
    int at = signLength(literal);
    if (literal.startsWith("0x", at) || literal.startsWith("0X", at) || literal.startsWith("#", at)) return 16;
    return literal.startsWith("0", at) && literal.length() > at + 1 ? 8 : 10;
  }

  static String withoutPrefix(String literal) {
    int at = signLength(literal);
    int radix = radixOf(literal);
    int prefix = radix == 10 ? 0 : radix == 8 || literal.startsWith("#", at) ? 1 : 2;
    String digits = literal.substring(at + prefix);
    if (signLength(digits) > 0) throw new NumberFormatException("Sign character in wrong position");
    return literal.startsWith("-") ? "-" + digits : digits;
  }

  /** The result is a BigInt that may lie outside the range of a long. Only its first 66 bits or so are right. */
  private static long parseUnbounded(String text, int radix) {
    long size = 0;
    for (int i = firstDigit(text, radix); i < text.length(); i++) {
      int digit = digitAt(text, i, radix);
      if (!exceeds(size, 65)) size = appendDigit(size, radix, digit);
    }
    return text.unitAt(0) == '-' ? negate(size) : size;
  }

  private static int firstDigit(String text, int radix) {
    if (text == null) throw new NumberFormatException("Cannot parse null string");
    if (radix < 2) throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
    if (radix > 36) throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
    int start = signLength(text);
    if (start == text.length()) throw malformed(text, radix);
    return start;
  }

  private static int signLength(String text) { return text.startsWith("-") || text.startsWith("+") ? 1 : 0; }

  private static int digitAt(String text, int index, int radix) {
    int digit = Character.digit(text.unitAt(index), radix);
    if (digit < 0) throw malformed(text, radix);
    return digit;
  }

  private static NumberFormatException malformed(String text, int radix) {
    return new NumberFormatException("For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix));
  }

  @Js("$1 * BigInt($2) + BigInt($3)") private static native long appendDigit(long size, int radix, int digit);
  @Js("$1 >> BigInt($2) > 0n") private static native boolean exceeds(long size, int bits);
  @Js("0n - $1") private static native long negate(long size);
  @Js("BigInt.asIntN(64, $1)") private static native long wrap(long size);
}
