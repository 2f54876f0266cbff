package java.text;

/** One half of a DecimalFormat's pattern: a prefix, a number and a suffix. In an affix, a quote stands before each symbol and quote. */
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
  // The least digits of the exponent, or 0 without one.
  int exponentDigits;
  boolean isMoney;
  // Where the negative half starts.
  int end;

  private final String pattern;

  DecimalPattern(String pattern, int start) {
    this.pattern = pattern;
    boolean isQuoted = false;
    boolean isSuffix = false;
    boolean isInNumber = false;
    for (end = start; end < pattern.length(); end++) {
      char c = pattern.charAt(end);
      if (c == '\'' && !pattern.startsWith("''", end)) {
        isQuoted = !isQuoted;
        isInNumber = false;
      } else if (!isQuoted && NUMBER.indexOf(c) >= 0) {
        // Marks of a number that stray into the suffix still count.
        isSuffix = isInNumber = true;
        if (start == 0) count(c);
      } else if (isInNumber && c == 'E') {
        if (start == 0) readExponent();
        isInNumber = start > 0;
      } else if (!isQuoted && c == ';') {
        if (!isSuffix || start > 0) throw fault("Unquoted special character ';' in");
        end++;
        break;
      } else {
        if (c == '\'') end++;
        String part = c == '\'' ? "''" : isQuoted ? "" + c : symbolOf(c);
        if (isSuffix) suffix += part;
        else prefix += part;
        isInNumber = false;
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

  private void readExponent() {
    if (exponentDigits > 0) throw fault("Multiple exponential symbols in");
    for (; pattern.startsWith("0", end + 1); end++) exponentDigits++;
    if (leading + zeros == 0 || exponentDigits == 0) throw fault("Malformed exponential");
  }

  /** Two currency signs stand for its code, which is `$` here. */
  private String symbolOf(char c) {
    isMoney |= c == '\u00a4';
    if (c == '\u00a4' && pattern.startsWith("\u00a4", end + 1)) {
      end++;
      return "'$";
    }
    if (c != '%' && c != '\u2030') return c == '-' || c == '\u00a4' ? "'" + c : "" + c;
    if (multiplier != 1) throw fault("Too many percent/per mille characters in");
    multiplier = c == '%' ? 100 : 1000;
    return "'" + c;
  }

  private IllegalArgumentException fault(String what) { return new IllegalArgumentException(what + " pattern \"" + pattern + "\""); }
}
