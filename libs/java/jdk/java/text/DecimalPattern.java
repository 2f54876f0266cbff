package java.text;

/** One half of a DecimalFormat's pattern: a prefix, a number and a suffix. */
final class DecimalPattern {
  private static final String NUMBER = "#0,.";

  String prefix = "";
  String suffix = "";
  int multiplier = 1;
  // The digits are `#` before the zeros, the zeros, and `#` after them.
  int leading;
  int zeros;
  int trailing;
  // How many digits stand before the point, and between it and the last comma. Each is -1 without its mark.
  int point = -1;
  int group = -1;
  // Where the negative half starts.
  int end;

  private final String pattern;

  DecimalPattern(String pattern, int start) {
    this.pattern = pattern;
    boolean isQuoted = false;
    boolean isSuffix = false;
    for (end = start; end < pattern.length(); end++) {
      char c = pattern.charAt(end);
      if (c == '\'' && !pattern.startsWith("''", end)) {
        isQuoted = !isQuoted;
      } else if (!isQuoted && NUMBER.indexOf(c) >= 0) {
        // Marks of a number that stray into the suffix still count.
        isSuffix = true;
        if (start == 0) count(c);
      } else if (!isQuoted && c == ';') {
        if (!isSuffix || start > 0) throw fault("Unquoted special character ';' in");
        end++;
        break;
      } else {
        if (c == '\'') end++;
        if (!isQuoted) noteSymbol(c, isSuffix && NUMBER.indexOf(pattern.charAt(end - 1)) >= 0);
        if (isSuffix) suffix += c;
        else prefix += c;
      }
    }
    // Without a zero, the digit next to the point is required.
    if (zeros == 0 && leading > 0 && point >= 0) {
      trailing = leading - Math.max(point, 1);
      leading = Math.max(point, 1) - 1;
      zeros = 1;
    }
    boolean isOutOfOrder = point < 0 ? trailing > 0 : point < leading || point > leading + zeros;
    if (isOutOfOrder || group == 0 || isQuoted) throw fault("Malformed");
  }

  int digits() { return leading + zeros + trailing; }

  private void count(char c) {
    if (c == '.' && point >= 0) throw fault("Multiple decimal separators in");
    if (c == '0' && trailing > 0) throw fault("Unexpected '0' in");
    if (c == '.') point = digits();
    else if (c == ',') group = 0;
    else if (group >= 0 && point < 0) group++;
    if (c == '0') zeros++;
    else if (c == '#' && zeros > 0) trailing++;
    else if (c == '#') leading++;
  }

  private void noteSymbol(char c, boolean followsNumber) {
    if (c == '\u00a4' || c == 'E' && followsNumber) {
      throw new UnsupportedOperationException("An exponent or a currency sign in a DecimalFormat is not supported");
    }
    if (c != '%' && c != '\u2030') return;
    if (multiplier != 1) throw fault("Too many percent/per mille characters in");
    multiplier = c == '%' ? 100 : 1000;
  }

  private IllegalArgumentException fault(String what) { return new IllegalArgumentException(what + " pattern \"" + pattern + "\""); }
}
