package java.util;

/** Scanner's syntax of numbers. Each method gives the token as the number classes read it, or null if it is no number. */
final class ScannerNumerals {
  private char group = ',';
  private char point = '.';

  void useSeparators(char group, char point) {
    this.group = group;
    this.point = point;
  }

  String whole(String token, int radix) {
    int start = token.startsWith("-") || token.startsWith("+") ? 1 : 0;
    return start < token.length() && numeralEnd(token, start, radix) == token.length() ? token.replace("" + group, "") : null;
  }

  String decimal(String token) {
    int start = token.startsWith("-") || token.startsWith("+") ? 1 : 0;
    int end = numeralEnd(token, start, 10);
    int digits = end - start;
    if (token.startsWith("" + point, end)) digits += (end = digitsEnd(token, end + 1, 10)) - start - digits - 1;
    if (digits > 0 && (token.startsWith("e", end) || token.startsWith("E", end))) {
      int from = token.startsWith("-", end + 1) || token.startsWith("+", end + 1) ? end + 2 : end + 1;
      if (digitsEnd(token, from, 10) > from) end = digitsEnd(token, from, 10);
    }
    if (digits == 0 || end < token.length()) return null;
    String plain = "";
    for (char c : token.toCharArray()) {
      if (c != group) plain += c == point ? '.' : Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : c;
    }
    return plain;
  }

  String floating(String token) { return isSpecial(token) ? token.replace("\u221e", "Infinity") : decimal(token); }

  /** Digits may come in groups of three. */
  private int numeralEnd(String token, int start, int radix) {
    int end = digitsEnd(token, start, radix);
    if (end == start || end > start + 3 || token.charAt(start) == '0' || !Character.isDigit(token.charAt(start))) return end;
    while (token.startsWith("" + group, end) && digitsEnd(token, end + 1, radix) == end + 4) end += 4;
    return end;
  }

  private static int digitsEnd(String token, int at, int radix) {
    while (at < token.length() && (Character.isDigit(token.charAt(at)) || token.charAt(at) < 0x80 && Character.digit(token.charAt(at), radix) >= 0)) at++;
    return at;
  }

  @Js("/^[-+]?(NaN|Infinity|\\u221e|0[xX][\\da-fA-F]*\\.[\\da-fA-F]+([pP][-+]?\\d+)?)$/.test($1)")
  private static native boolean isSpecial(String token);
}
