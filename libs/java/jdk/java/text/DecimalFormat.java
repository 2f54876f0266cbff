package java.text;

import java.math.BigDecimal;

/** Formats with the symbols of the root locale. Patterns with an exponent or a currency sign are refused. */
public class DecimalFormat extends NumberFormat {
  private String positivePrefix;
  private String positiveSuffix;
  private String negativePrefix;
  private String negativeSuffix;
  private int groupSize;
  private int multiplier;
  private boolean alwaysShowsPoint;

  public DecimalFormat() { this("#,##0.###"); }
  public DecimalFormat(String pattern) { applyPattern(pattern); }

  @Changes public void applyPattern(String pattern) {
    String[] parts = parts(pattern);
    if (parts == null) throw new IllegalArgumentException("Malformed or unsupported pattern \"" + pattern + "\"");
    String whole = parts[2];
    String fraction = parts[3].replace(".", "");
    multiplier = 1;
    positivePrefix = affix(parts[1]);
    positiveSuffix = affix(parts[4]);
    negativePrefix = parts[5] == null ? "-" + positivePrefix : affix(parts[5]);
    negativeSuffix = parts[5] == null ? positiveSuffix : affix(parts[6]);
    isGrouped = whole.contains(",");
    groupSize = isGrouped ? whole.length() - whole.lastIndexOf(",") - 1 : 0;
    minIntegerDigits = countZeros(whole);
    minFractionDigits = countZeros(fraction);
    maxFractionDigits = fraction.length();
    alwaysShowsPoint = parts[3].equals(".") || whole.isEmpty();
    // A pattern with a point and no zero requires the digit next to the point.
    if (parts[3].isEmpty() || minIntegerDigits + minFractionDigits > 0) return;
    if (whole.isEmpty()) minFractionDigits = 1;
    else minIntegerDigits = 1;
  }

  public String format(long value) { return format(BigDecimal.valueOf(value)); }

  public String format(double value) {
    if (Double.isNaN(value)) return "NaN";
    boolean isNegative = Double.compare(value, 0) < 0;
    double scaled = value * multiplier;
    if (Double.isInfinite(scaled)) return signed("\u221e", isNegative);
    // The printed digits are rounded, but the binary value settles what looks like a tie.
    BigDecimal printed = BigDecimal.valueOf(scaled);
    boolean mayTie = printed.scale() == maxFractionDigits + 1 && roundingMode.name().startsWith("HALF");
    return signed(digits(mayTie ? new BigDecimal(scaled) : printed), isNegative);
  }

  public String format(Object value) {
    if (!(value instanceof Number)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    if (value instanceof Double || value instanceof Float) return format(((Number) value).doubleValue());
    BigDecimal exact = new BigDecimal(value.toString());
    return signed(digits(exact.multiply(BigDecimal.valueOf(multiplier))), exact.signum() < 0);
  }

  private String signed(String digits, boolean isNegative) {
    return isNegative ? negativePrefix + digits + negativeSuffix : positivePrefix + digits + positiveSuffix;
  }

  private String digits(BigDecimal value) {
    BigDecimal rounded = value.setScale(maxFractionDigits, roundingMode).abs().stripTrailingZeros();
    String plain = rounded.setScale(Math.max(rounded.scale(), minFractionDigits)).toPlainString();
    int point = plain.contains(".") ? plain.indexOf(".") : plain.length();
    String fraction = plain.substring(point);
    String whole = plain.startsWith("0") && !fraction.isEmpty() ? "" : plain.substring(0, point);
    whole = "0".repeat(Math.max(minIntegerDigits - whole.length(), 0)) + whole;
    for (int at = whole.length() - groupSize; isGrouped && groupSize > 0 && at > 0; at -= groupSize) {
      whole = whole.substring(0, at) + "," + whole.substring(at);
    }
    return whole + (fraction.isEmpty() && alwaysShowsPoint ? "." : fraction);
  }

  /** Removes the quotes from a prefix or suffix, and notes an unquoted percent sign. */
  private String affix(String pattern) {
    String text = "";
    boolean isQuoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '%' && !isQuoted) multiplier = 100;
      if (c == '\u2030' && !isQuoted) multiplier = 1000;
      if (c != '\'') text += c;
      else if (pattern.startsWith("''", i)) text += pattern.charAt(i++);
      else isQuoted = !isQuoted;
    }
    return text;
  }

  private static int countZeros(String digits) { return digits.length() - digits.replace("0", "").length(); }

  /** The prefix, whole digits, point with fraction and suffix, and then the negative prefix and suffix. */
  private static String[] parts(String pattern) {
    String affix = "((?:'[^']*'|[^#0,.;'\\xa4])*)";
    return match("^" + affix + "(?=[.,]?[#0])([#,]*[0,]*)((?:\\.0*#*)?)" + affix + "(?:;" + affix + "[#0,.]+" + affix + ")?$", pattern);
  }

  @Js("new RegExp($1).exec($2)?.map((jj_part) => jj_part ?? null) ?? null")
  private static native String[] match(String regex, String text);
}
