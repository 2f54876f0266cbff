package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;
import java.util.Objects;

@Reads
public enum Month implements TemporalAccessor, TemporalAdjuster {
  JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER;

  public static Month of(int month) {
    if (month < 1 || month > 12) throw new DateTimeException("Invalid value for MonthOfYear: " + month);
    return values()[month - 1];
  }

  public static Month from(TemporalAccessor other) { return Point.<Month>obtained("Month", other, () -> of(other.get(ChronoField.MONTH_OF_YEAR))); }

  public int getValue() { return ordinal() + 1; }
  public Month plus(long months) { return values()[(ordinal() + Math.floorMod(months, 12)) % 12]; }
  public Month minus(long months) { return plus(-(months % 12)); }
  public int length(boolean isLeap) { return this == FEBRUARY ? (isLeap ? 29 : 28) : 31 - ordinal() % 7 % 2; }
  public int minLength() { return length(false); }
  public int maxLength() { return length(true); }
  public int firstDayOfYear(boolean isLeap) { return this == JANUARY ? 1 : minus(1).firstDayOfYear(isLeap) + minus(1).length(isLeap); }
  public Month firstMonthOfQuarter() { return minus(ordinal() % 3); }

  public String getDisplayName(TextStyle style, Locale locale) {
    return style.word(ChronoField.MONTH_OF_YEAR, getValue(), Objects.requireNonNull(locale));
  }

  public boolean isSupported(TemporalField field) { return field == ChronoField.MONTH_OF_YEAR; }
  public Temporal adjustInto(Temporal temporal) { return temporal.with(ChronoField.MONTH_OF_YEAR, getValue()); }

  public long getLong(TemporalField field) {
    range(field);
    return getValue();
  }
}
