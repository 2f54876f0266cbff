package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;

@Reads
public final class YearMonth extends Point<YearMonth> implements Comparable<YearMonth> {
  private final LocalDate first;

  private YearMonth(LocalDate first) { this.first = first; }

  public static YearMonth of(int year, int month) { return new YearMonth(LocalDate.of(year, month, 1)); }
  public static YearMonth of(int year, Month month) { return of(year, month.getValue()); }
  @Varies public static YearMonth now() { return from(LocalDate.now()); }
  public static YearMonth parse(CharSequence text) { return parse(text, DateTimeFormatter.yearAndMonth().toFormatter()); }
  public static YearMonth parse(CharSequence text, DateTimeFormatter formatter) { return formatter.<YearMonth>parse(text, parsed -> from(parsed)); }

  public static YearMonth from(TemporalAccessor other) {
    return Point.<YearMonth>obtained("YearMonth", other, () -> of(other.get(ChronoField.YEAR), other.get(ChronoField.MONTH_OF_YEAR)));
  }

  public LocalDate atDay(int day) { return first.withDayOfMonth(day); }
  public LocalDate atEndOfMonth() { return atDay(lengthOfMonth()); }
  public boolean isValidDay(int day) { return day >= 1 && day <= lengthOfMonth(); }
  public Temporal adjustInto(Temporal temporal) { return temporal.with(ChronoField.PROLEPTIC_MONTH, valueOf(ChronoField.PROLEPTIC_MONTH)); }
  public boolean isAfter(YearMonth other) { return compareTo(other) > 0; }
  public boolean isBefore(YearMonth other) { return compareTo(other) < 0; }
  public int compareTo(YearMonth other) { return first.compareTo(other.first); }
  public boolean equals(Object other) { return other instanceof YearMonth && ((YearMonth) other).first.equals(first); }
  public int hashCode() { return getYear() ^ getMonthValue() << 27; }
  public String toString() { return first.toString().substring(getYear() > 9999 ? 1 : 0, first.toString().length() - 3); }

  boolean has(ChronoField field) { return field.isDateBased() && field.compareTo(ChronoField.MONTH_OF_YEAR) >= 0; }
  boolean has(ChronoUnit unit) { return unit.isDateBased() && unit.compareTo(ChronoUnit.MONTHS) >= 0; }
  long valueOf(ChronoField field) { return first.valueOf(field); }
  YearMonth withValue(ChronoField field, long value) { return new YearMonth(first.withValue(field, value)); }
  YearMonth plusUnits(long amount, ChronoUnit unit) { return new YearMonth(first.plusUnits(amount, unit)); }
  long unitsUntil(YearMonth end, ChronoUnit unit) { return first.unitsUntil(end.first, unit); }
  YearMonth alike(TemporalAccessor other) { return from(other); }
}
