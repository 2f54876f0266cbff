package java.time;

import java.time.chrono.ChronoLocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import jjlab.Days;
import jjlab.Moment;

@Reads
public final class LocalDate extends Point<LocalDate> implements ChronoLocalDate {
  public static final LocalDate MIN = of(Year.MIN_VALUE, 1, 1);
  public static final LocalDate MAX = of(Year.MAX_VALUE, 12, 31);
  public static final LocalDate EPOCH = of(1970, 1, 1);

  private final int year;
  private final int month;
  private final int day;

  private LocalDate(int year, int month, int day) {
    this.year = year;
    this.month = month;
    this.day = day;
  }

  public static LocalDate of(int year, int month, int day) {
    LocalDate date = new LocalDate(ChronoField.YEAR.checked(year), ChronoField.MONTH_OF_YEAR.checked(month), ChronoField.DAY_OF_MONTH.checked(day));
    if (day <= 28 || day <= date.lengthOfMonth()) return date;
    throw new DateTimeException(day == 29 ? "Invalid date 'February 29' as '" + year + "' is not a leap year"
        : "Invalid date '" + date.getMonth() + " " + day + "'");
  }

  public static LocalDate of(int year, Month month, int day) { return of(year, month.getValue(), day); }

  public static LocalDate ofYearDay(int year, int day) {
    LocalDate first = of(year, 1, 1);
    if (ChronoField.DAY_OF_YEAR.checked(day) <= first.lengthOfYear()) return first.plusDays(day - 1);
    throw new DateTimeException("Invalid date 'DayOfYear 366' as '" + year + "' is not a leap year");
  }

  public static LocalDate ofEpochDay(long days) {
    int[] date = Days.split(ChronoField.EPOCH_DAY.checkValidValue(days), false);
    return new LocalDate(date[0], date[1], date[2]);
  }

  public static LocalDate ofInstant(Instant instant, ZoneId zone) { return instant.atZone(zone).toLocalDate(); }
  @Varies public static LocalDate now() { return now(ZoneId.systemDefault()); }
  @Varies public static LocalDate now(ZoneId zone) { return ofInstant(Instant.now(), zone); }
  public static LocalDate parse(CharSequence text) { return parse(text, DateTimeFormatter.ISO_LOCAL_DATE); }
  public static LocalDate parse(CharSequence text, DateTimeFormatter formatter) { return formatter.<LocalDate>parse(text, parsed -> from(parsed)); }

  public static LocalDate from(TemporalAccessor other) {
    if (!other.isSupported(ChronoField.EPOCH_DAY)) throw unobtainable("LocalDate", other, null);
    return ofEpochDay(other.getLong(ChronoField.EPOCH_DAY));
  }

  public long toEpochDay() { return (long) Days.of(year, month, day, false); }
  public LocalDateTime atTime(LocalTime time) { return LocalDateTime.of(this, time); }
  public LocalDateTime atTime(int hour, int minute) { return atTime(hour, minute, 0); }
  public LocalDateTime atTime(int hour, int minute, int second) { return atTime(hour, minute, second, 0); }
  public LocalDateTime atTime(int hour, int minute, int second, int nano) { return atTime(LocalTime.of(hour, minute, second, nano)); }
  public LocalDateTime atStartOfDay() { return atTime(LocalTime.MIDNIGHT); }
  public ZonedDateTime atStartOfDay(ZoneId zone) { return atStartOfDay().atZone(zone); }
  public Temporal adjustInto(Temporal temporal) { return temporal.with(ChronoField.EPOCH_DAY, toEpochDay()); }

  public Period until(ChronoLocalDate other) {
    LocalDate end = from(other);
    long months = unitsUntil(end, ChronoUnit.MONTHS);
    long span = end.valueOf(ChronoField.PROLEPTIC_MONTH) - valueOf(ChronoField.PROLEPTIC_MONTH);
    long days = span > months ? plusMonths(months).unitsUntil(end, ChronoUnit.DAYS) : end.day - day - (span < months ? end.lengthOfMonth() : 0);
    return Period.of((int) (months / 12), (int) (months % 12), (int) days);
  }

  public Stream<LocalDate> datesUntil(LocalDate end) {
    if (end.isBefore(this)) throw new IllegalArgumentException(end + " < " + this);
    return LongStream.range(toEpochDay(), end.toEpochDay()).<LocalDate>mapToObj(days -> ofEpochDay(days));
  }

  public int compareTo(ChronoLocalDate other) {
    LocalDate date = (LocalDate) other;
    return year != date.year ? year - date.year : month != date.month ? month - date.month : day - date.day;
  }

  public boolean equals(Object other) { return other instanceof LocalDate && compareTo((LocalDate) other) == 0; }
  public int hashCode() { return year & 0xfffff800 ^ (year << 11) + (month << 6) + day; }
  public String toString() { return text(year, month, day); }

  static String text(int year, int month, int day) {
    return (year < 0 ? "-" : year > 9999 ? "+" : "") + Moment.padded(Math.abs(year), 4) + "-" + Moment.padded(month, 2) + "-" + Moment.padded(day, 2);
  }

  /** The day stays within the month. */
  static LocalDate near(long year, int month, int day) {
    return of(ChronoField.YEAR.checked(year), month, Math.min(day, Month.of(month).length(Year.isLeap(year))));
  }

  boolean has(ChronoField field) { return field.isDateBased(); }
  boolean has(ChronoUnit unit) { return unit.isDateBased(); }
  LocalDate alike(TemporalAccessor other) { return from(other); }

  long valueOf(ChronoField field) {
    switch (field) {
      case YEAR: return year;
      case MONTH_OF_YEAR: return month;
      case DAY_OF_MONTH: return day;
      case DAY_OF_WEEK: return Days.weekday(toEpochDay());
      case DAY_OF_YEAR: return toEpochDay() - (long) Days.of(year, 1, 0, false);
      case ALIGNED_DAY_OF_WEEK_IN_MONTH: return (day - 1) % 7 + 1;
      case ALIGNED_DAY_OF_WEEK_IN_YEAR: return (getDayOfYear() - 1) % 7 + 1;
      case ALIGNED_WEEK_OF_MONTH: return (day - 1) / 7 + 1;
      case ALIGNED_WEEK_OF_YEAR: return (getDayOfYear() - 1) / 7 + 1;
      case PROLEPTIC_MONTH: return year * 12L + month - 1;
      case YEAR_OF_ERA: return year > 0 ? year : 1 - year;
      case ERA: return year > 0 ? 1 : 0;
      default: return toEpochDay();
    }
  }

  LocalDate withValue(ChronoField field, long value) {
    long change = value - valueOf(field);
    switch (field) {
      case DAY_OF_MONTH: return of(year, month, (int) value);
      case DAY_OF_YEAR: return ofYearDay(year, (int) value);
      case ALIGNED_WEEK_OF_MONTH: case ALIGNED_WEEK_OF_YEAR: return plusWeeks(change);
      case MONTH_OF_YEAR: case PROLEPTIC_MONTH: return plusMonths(change);
      case YEAR: return plusYears(change);
      case YEAR_OF_ERA: return plusYears(year > 0 ? change : -change);
      case ERA: return change == 0 ? this : near(1 - year, month, day);
      default: return plusDays(change);
    }
  }

  LocalDate plusUnits(long amount, ChronoUnit unit) {
    if (unit == ChronoUnit.ERAS) return with(ChronoField.ERA, Math.addExact(valueOf(ChronoField.ERA), amount));
    if (unit == ChronoUnit.MONTHS) {
      long months = valueOf(ChronoField.PROLEPTIC_MONTH) + amount;
      return near(Math.floorDiv(months, 12), Math.floorMod(months, 12) + 1, day);
    }
    if (unit.months() > 0) return near(year + Math.multiplyExact(amount, unit.months() / 12), month, day);
    return ofEpochDay(Math.addExact(toEpochDay(), Math.multiplyExact(amount, unit == ChronoUnit.WEEKS ? 7 : 1)));
  }

  long unitsUntil(LocalDate end, ChronoUnit unit) {
    if (unit == ChronoUnit.ERAS) return end.valueOf(ChronoField.ERA) - valueOf(ChronoField.ERA);
    if (unit.months() == 0) return (end.toEpochDay() - toEpochDay()) / (unit == ChronoUnit.WEEKS ? 7 : 1);
    return ((end.valueOf(ChronoField.PROLEPTIC_MONTH) - valueOf(ChronoField.PROLEPTIC_MONTH)) * 32 + end.day - day) / 32 / unit.months();
  }
}
