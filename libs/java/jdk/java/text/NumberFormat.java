package java.text;

import java.math.RoundingMode;
import java.util.Locale;
import java.util.NumberStyles;
import java.util.concurrent.atomic.AtomicLong;

@Reads
public abstract class NumberFormat extends Format {
  int minIntegerDigits = 1;
  int maxIntegerDigits = 40;
  int minFractionDigits;
  int maxFractionDigits = 3;
  boolean isGrouped = true;
  boolean parsesIntegers;

  public static NumberFormat getInstance() { return getNumberInstance(); }
  public static NumberFormat getInstance(Locale locale) { return getNumberInstance(locale); }
  public static NumberFormat getNumberInstance() { return getNumberInstance(Locale.getDefault()); }
  public static NumberFormat getNumberInstance(Locale locale) { return new DecimalFormat("#,##0.###", new DecimalFormatSymbols(locale)); }
  public static NumberFormat getIntegerInstance() { return getIntegerInstance(Locale.getDefault()); }
  public static NumberFormat getPercentInstance() { return getPercentInstance(Locale.getDefault()); }

  public static NumberFormat getPercentInstance(Locale locale) {
    return new DecimalFormat(NumberStyles.of(locale)[1], new DecimalFormatSymbols(locale));
  }

  public static NumberFormat getCurrencyInstance() { return getCurrencyInstance(Locale.getDefault()); }

  public static NumberFormat getCurrencyInstance(Locale locale) {
    return new DecimalFormat(NumberStyles.of(locale)[2], new DecimalFormatSymbols(locale));
  }

  public static NumberFormat getIntegerInstance(Locale locale) {
    NumberFormat format = new DecimalFormat("#,##0", new DecimalFormatSymbols(locale));
    format.parsesIntegers = true;
    return format;
  }

  @Changes("$2") public abstract StringBuffer format(double value, StringBuffer target, FieldPosition position);
  @Changes("$2") public abstract StringBuffer format(long value, StringBuffer target, FieldPosition position);
  @Changes("$2") public abstract Number parse(String numeral, ParsePosition position);
  public final String format(double value) { return format(value, new StringBuffer(), new FieldPosition(0)).toString(); }
  public final String format(long value) { return format(value, new StringBuffer(), new FieldPosition(0)).toString(); }
  public final Object parseObject(String numeral, ParsePosition position) { return parse(numeral, position); }

  public StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
    if (!(value instanceof Number)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    boolean isWhole = value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte
        || value instanceof AtomicLong;
    return isWhole ? format(((Number) value).longValue(), target, position) : format(((Number) value).doubleValue(), target, position);
  }

  public Number parse(String numeral) {
    ParsePosition position = new ParsePosition(0);
    return parsed(parse(numeral, position), position, "Unparseable number: \"" + numeral + "\"");
  }

  public boolean isGroupingUsed() { return isGrouped; }
  public boolean isParseIntegerOnly() { return parsesIntegers; }
  public int getMinimumIntegerDigits() { return minIntegerDigits; }
  public int getMaximumIntegerDigits() { return maxIntegerDigits; }
  public int getMinimumFractionDigits() { return minFractionDigits; }
  public int getMaximumFractionDigits() { return maxFractionDigits; }
  public RoundingMode getRoundingMode() { throw new UnsupportedOperationException(); }
  @Changes public void setRoundingMode(RoundingMode mode) { throw new UnsupportedOperationException(); }
  @Changes public void setGroupingUsed(boolean used) { isGrouped = used; }
  @Changes public void setParseIntegerOnly(boolean only) { parsesIntegers = only; }
  @Changes public void setMinimumIntegerDigits(int count) { maxIntegerDigits = Math.max(maxIntegerDigits, minIntegerDigits = Math.max(count, 0)); }
  @Changes public void setMaximumIntegerDigits(int count) { minIntegerDigits = Math.min(minIntegerDigits, maxIntegerDigits = Math.max(count, 0)); }

  @Changes public void setMinimumFractionDigits(int count) {
    maxFractionDigits = Math.max(maxFractionDigits, minFractionDigits = Math.max(count, 0));
  }

  @Changes public void setMaximumFractionDigits(int count) {
    minFractionDigits = Math.min(minFractionDigits, maxFractionDigits = Math.max(count, 0));
  }
}
