package java.sql;

final class SqlSyntax {
  /** The year from 1900, the month from 0 and the day. */
  static int[] date(String text, String fault) {
    String[] parts = text.split("-", 3);
    if (parts.length == 3 && parts[0].length() == 4 && isShort(parts[1]) && isShort(parts[2])) {
      int[] date = {number(parts[0]) - 1900, number(parts[1]) - 1, number(parts[2])};
      if (date[1] >= 0 && date[1] < 12 && date[2] >= 1 && date[2] <= 31) return date;
    }
    throw new IllegalArgumentException(fault);
  }

  static int[] time(String text, String fault) {
    String[] parts = text.split(":", 3);
    if (parts.length < 3 || text.startsWith(":") || parts[2].isEmpty()) throw new IllegalArgumentException(fault);
    return new int[] {number(parts[0]), number(parts[1]), number(parts[2])};
  }

  /** Java reads a range of the text here, and so words its faults in another way. */
  static int number(String text) {
    int at = text.length() > 1 && "+-".contains(text.substring(0, 1)) ? 1 : 0;
    while (at < text.length() && Character.isDigit(text.charAt(at))) at++;
    if (at < text.length()) {
      throw new NumberFormatException("Error at index " + (text.equals("-") || text.equals("+") ? 1 : at) + " in: \"" + text + "\"");
    }
    if (text.isEmpty()) throw new NumberFormatException("");
    return Integer.parseInt(text);
  }

  private static boolean isShort(String part) { return part.length() == 1 || part.length() == 2; }
}
