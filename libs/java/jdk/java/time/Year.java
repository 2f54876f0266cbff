package java.time;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;

@Reads
public final class Year extends Point<Year> implements Comparable<Year> {
  public static final int MIN_VALUE = -999999999;
  public static final int MAX_VALUE = 999999999;

  private final int year;

  private Year(long year) { this.year = ChronoField.YEAR.checked(year); }

  public static Year of(int year) { return new Year(year); }
  @Varies public static Year now() { return from(LocalDate.now()); }
  public static Year from(TemporalAccessor other) { return Point.<Year>obtained("Year", other, () -> of(other.get(ChronoField.YEAR))); }

  public static Year parse(CharSequence text) {
    return parse(text, new DateTimeFormatterBuilder().parseLenient().appendValue(ChronoField.YEAR, 1, 10, SignStyle.NORMAL).toFormatter());
  }

  public static Year parse(CharSequence text, DateTimeFormatter formatter) { return formatter.<Year>parse(text, parsed -> from(parsed)); }
  public static boolean isLeap(long year) { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }

  public int getValue() { return year; }
  public boolean isLeap() { return isLeap(year); }
  public int length() { return lengthOfYear(); }
  public LocalDate atDay(int day) { return LocalDate.ofYearDay(year, day); }
  public YearMonth atMonth(int month) { return YearMonth.of(year, month); }
  public YearMonth atMonth(Month month) { return YearMonth.of(year, month); }
  public Temporal adjustInto(Temporal temporal) { return temporal.with(ChronoField.YEAR, year); }
  public boolean isAfter(Year other) { return year > other.year; }
  public boolean isBefore(Year other) { return year < other.year; }
  public int compareTo(Year other) { return year - other.year; }
  public boolean equals(Object other) { return other instanceof Year && ((Year) other).year == year; }
  public int hashCode() { return year; }
  public String toString() { return "" + year; }

  boolean has(ChronoField field) { return field.isDateBased() && field.compareTo(ChronoField.YEAR_OF_ERA) >= 0; }
  boolean has(ChronoUnit unit) { return unit.isDateBased() && unit.compareTo(ChronoUnit.YEARS) >= 0; }
  long valueOf(ChronoField field) { return atDay(1).valueOf(field); }
  Year withValue(ChronoField field, long value) { return from(atDay(1).withValue(field, value)); }
  Year plusUnits(long amount, ChronoUnit unit) { return from(atDay(1).plusUnits(amount, unit)); }
  long unitsUntil(Year end, ChronoUnit unit) { return atDay(1).unitsUntil(end.atDay(1), unit); }
  Year alike(TemporalAccessor other) { return from(other); }
}
