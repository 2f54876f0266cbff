package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Formats with the symbols of the root locale. Patterns with an exponent or a currency sign are refused. */
public class DecimalFormat extends NumberFormat {
  private String positivePrefix;
  private String positiveSuffix;
  private String negativePrefix;
  private String negativeSuffix;
  private int groupSize = 3;
  private int multiplier = 1;
  private boolean alwaysShowsPoint;

  public DecimalFormat() { this("#,##0.###"); }
  public DecimalFormat(String pattern) { applyPattern(pattern); }

  /** A fault in the negative half leaves the digits changed, as in the JDK. */
  @Changes public void applyPattern(String pattern) {
    alwaysShowsPoint = false;
    DecimalPattern positive = new DecimalPattern(pattern, 0);
    int point = positive.point < 0 ? positive.digits() : positive.point;
    minIntegerDigits = point - positive.leading;
    minFractionDigits = positive.point < 0 ? 0 : positive.leading + positive.zeros - point;
    maxFractionDigits = pattern.isEmpty() ? 340 : positive.digits() - point;
    if (!pattern.isEmpty()) {
      multiplier = positive.multiplier;
      isGrouped = positive.group > 0;
      groupSize = Math.max(positive.group, 0);
      alwaysShowsPoint = positive.point == 0 || positive.point == positive.digits();
    }
    DecimalPattern negative = positive.end < pattern.length() ? new DecimalPattern(pattern, positive.end) : positive;
    boolean hasOwnNegative = !negative.prefix.equals(positive.prefix) || !negative.suffix.equals(positive.suffix);
    positivePrefix = positive.prefix;
    positiveSuffix = positive.suffix;
    negativePrefix = hasOwnNegative ? negative.prefix : "-" + positive.prefix;
    negativeSuffix = negative.suffix;
  }

  public int hashCode() { return settings().hashCode(); }

  public boolean equals(Object other) {
    return other != null && other.getClass() == getClass() && settings().equals(((DecimalFormat) other).settings());
  }

  private List<Object> settings() {
    return Arrays.<Object>asList(positivePrefix, positiveSuffix, negativePrefix, negativeSuffix, groupSize, multiplier, alwaysShowsPoint,
        minIntegerDigits, minFractionDigits, maxFractionDigits, isGrouped, roundingMode.name(), locale);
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
    if (value instanceof Long || value instanceof AtomicLong) return format(((Number) value).longValue());
    if (!(value instanceof BigDecimal || value instanceof BigInteger)) return format(((Number) value).doubleValue());
    BigDecimal exact = new BigDecimal(value.toString());
    return signed(digits(exact.multiply(BigDecimal.valueOf(multiplier))), exact.signum() < 0);
  }

  private String signed(String digits, boolean isNegative) {
    return isNegative ? negativePrefix + digits + negativeSuffix : positivePrefix + digits + positiveSuffix;
  }

  private String digits(BigDecimal value) {
    // Whatever the mode, the JDK does not round up a number whose first digit lies two or more places past the last.
    if (value.scale() - value.precision() > maxFractionDigits) value = BigDecimal.ZERO;
    if (roundingMode == RoundingMode.UNNECESSARY && value.stripTrailingZeros().scale() > maxFractionDigits) {
      throw new ArithmeticException("Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
    }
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
}
