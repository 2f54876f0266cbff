package java.time.format;

import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.time.temporal.ValueRange;
import java.util.Locale;
import jjlab.DateNames;
import jjlab.Days;

/** A field of a pattern that is worked out from the date. Those of weeks depend on the locale. */
final class DerivedField implements TemporalField {
  static final DerivedField QUARTER = new DerivedField('Q', false);

  private final char letter;
  private final boolean isIso;

  DerivedField(char letter, boolean isIso) {
    this.letter = letter;
    this.isIso = isIso;
  }

  TemporalField in(Locale locale) { return letter == 'Q' ? this : new DerivedField(letter, DateNames.hasIsoWeeks(locale)); }

  public ValueRange range() { return letter == 'Q' ? ValueRange.upTo(4) : ChronoField.YEAR.range(); }

  public boolean isSupportedBy(TemporalAccessor temporal) {
    return temporal.isSupported(letter == 'Q' ? ChronoField.MONTH_OF_YEAR : ChronoField.EPOCH_DAY);
  }

  public long getFrom(TemporalAccessor temporal) {
    if (letter == 'Q' && !isSupportedBy(temporal)) throw UnsupportedTemporalTypeException.of(this);
    if (letter == 'Q') return (temporal.getLong(ChronoField.MONTH_OF_YEAR) + 2) / 3;
    int weekday = temporal.get(ChronoField.DAY_OF_WEEK);
    if (letter == 'e') return isIso ? weekday : weekday % 7 + 1;
    int year = temporal.get(ChronoField.YEAR);
    double days = temporal.getLong(ChronoField.EPOCH_DAY);
    if (letter == 'W') return (long) Math.floor((days - firstWeek(year, temporal.get(ChronoField.MONTH_OF_YEAR))) / 7) + 1;
    for (year++; days < firstWeek(year, 1); year--) continue;
    return letter == 'Y' ? year : (long) (days - firstWeek(year, 1)) / 7 + 1;
  }

  public boolean equals(Object other) { return other instanceof DerivedField && ((DerivedField) other).letter == letter; }
  public int hashCode() { return letter; }

  public String toString() {
    if (letter == 'Q') return "QuarterOfYear";
    String name = letter == 'Y' ? "WeekBasedYear" : letter == 'w' ? "WeekOfWeekBasedYear" : letter == 'W' ? "WeekOfMonth" : "DayOfWeek";
    return name + "[WeekFields[" + (isIso ? "MONDAY,4" : "SUNDAY,1") + "]]";
  }

  private double firstWeek(int year, int month) { return Days.firstWeek(Days.of(year, month, 1, false), isIso ? 1 : 7, isIso ? 4 : 1); }
}
