package java.text;

import java.io.Serializable;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;

@Reads
public abstract class NumberFormat implements Serializable {
  int minIntegerDigits = 1;
  int minFractionDigits;
  int maxFractionDigits = 3;
  boolean isGrouped = true;
  Locale locale = Locale.US;
  RoundingMode roundingMode = RoundingMode.HALF_EVEN;

  public static NumberFormat getInstance() { return new DecimalFormat(); }
  public static NumberFormat getInstance(Locale locale) { return getNumberInstance(locale); }
  public static NumberFormat getNumberInstance() { return new DecimalFormat(); }

  public static NumberFormat getNumberInstance(Locale locale) {
    NumberFormat format = new DecimalFormat();
    format.locale = Objects.requireNonNull(locale);
    return format;
  }

  public static NumberFormat getIntegerInstance() { return new DecimalFormat("#,##0"); }
  public static NumberFormat getPercentInstance() { return new DecimalFormat("#,##0%"); }

  public abstract String format(double value);
  public abstract String format(long value);
  public abstract String format(Object value);

  @Changes public void setGroupingUsed(boolean used) { isGrouped = used; }
  @Changes public void setRoundingMode(RoundingMode mode) { roundingMode = Objects.requireNonNull(mode); }
  @Changes public void setMinimumIntegerDigits(int count) { minIntegerDigits = Math.max(count, 0); }

  @Changes public void setMinimumFractionDigits(int count) {
    minFractionDigits = Math.max(count, 0);
    maxFractionDigits = Math.max(maxFractionDigits, minFractionDigits);
  }

  @Changes public void setMaximumFractionDigits(int count) {
    maxFractionDigits = Math.max(count, 0);
    minFractionDigits = Math.min(maxFractionDigits, minFractionDigits);
  }
}
