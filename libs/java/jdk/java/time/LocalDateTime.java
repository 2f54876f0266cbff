package java.time;

import java.time.chrono.ChronoLocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;

@Reads
public final class LocalDateTime extends Point<LocalDateTime> implements ChronoLocalDateTime<LocalDate> {
  public static final LocalDateTime MIN = of(LocalDate.MIN, LocalTime.MIN);
  public static final LocalDateTime MAX = of(LocalDate.MAX, LocalTime.MAX);

  private final LocalDate date;
  private final LocalTime time;

  private LocalDateTime(LocalDate date, LocalTime time) {
    this.date = Objects.requireNonNull(date, "date");
    this.time = Objects.requireNonNull(time, "time");
  }

  public static LocalDateTime of(LocalDate date, LocalTime time) { return new LocalDateTime(date, time); }
  public static LocalDateTime of(int year, int month, int day, int hour, int minute) { return of(year, month, day, hour, minute, 0); }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
    return of(year, month, day, hour, minute, second, 0);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute) { return of(year, month, day, hour, minute, 0); }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
    return of(year, month, day, hour, minute, second, 0);
  }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second, int nano) {
    return of(year, month.getValue(), day, hour, minute, second, nano);
  }

  public static LocalDateTime ofEpochSecond(long seconds, int nano, ZoneOffset offset) {
    long local = seconds + offset.getTotalSeconds();
    LocalTime time = LocalTime.ofSecondOfDay(Math.floorMod(local, 86400)).withNano(nano);
    return of(LocalDate.ofEpochDay(Math.floorDiv(local, 86400)), time);
  }

  public static LocalDateTime ofInstant(Instant instant, ZoneId zone) { return instant.atZone(zone).toLocalDateTime(); }
  @Varies public static LocalDateTime now() { return now(ZoneId.systemDefault()); }
  @Varies public static LocalDateTime now(ZoneId zone) { return ofInstant(Instant.now(), zone); }
  public static LocalDateTime parse(CharSequence text) { return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME); }

  public static LocalDateTime parse(CharSequence text, DateTimeFormatter formatter) {
    return formatter.<LocalDateTime>parse(text, parsed -> from(parsed));
  }

  public static LocalDateTime from(TemporalAccessor other) {
    return Point.<LocalDateTime>obtained("LocalDateTime", other, () -> of(LocalDate.from(other), LocalTime.from(other)));
  }

  public LocalDate toLocalDate() { return date; }
  public LocalTime toLocalTime() { return time; }
  public long toEpochSecond(ZoneOffset offset) { return date.toEpochDay() * 86400 + time.toSecondOfDay() - offset.getTotalSeconds(); }
  public Instant toInstant(ZoneOffset offset) { return Instant.ofEpochSecond(toEpochSecond(offset), getNano()); }
  public ZonedDateTime atZone(ZoneId zone) { return ZonedDateTime.of(this, zone); }
  public OffsetDateTime atOffset(ZoneOffset offset) { return OffsetDateTime.of(this, offset); }
  public Temporal adjustInto(Temporal temporal) { return temporal.with(date).with(time); }

  public int compareTo(ChronoLocalDateTime<?> other) {
    int byDate = date.compareTo(((LocalDateTime) other).date);
    return byDate != 0 ? byDate : time.compareTo(((LocalDateTime) other).time);
  }

  public boolean equals(Object other) { return other instanceof LocalDateTime && compareTo((LocalDateTime) other) == 0; }
  public int hashCode() { return date.hashCode() ^ time.hashCode(); }
  public String toString() { return date + "T" + time; }

  boolean has(ChronoField field) { return field.isDateBased() || field.isTimeBased(); }
  boolean has(ChronoUnit unit) { return unit != ChronoUnit.FOREVER; }
  LocalDateTime alike(TemporalAccessor other) { return from(other); }
  long valueOf(ChronoField field) { return field.isTimeBased() ? time.valueOf(field) : date.valueOf(field); }

  LocalDateTime withValue(ChronoField field, long value) {
    return field.isTimeBased() ? of(date, time.withValue(field, value)) : of(date.withValue(field, value), time);
  }

  LocalDateTime plusUnits(long amount, ChronoUnit unit) {
    if (unit.isDateBased()) return of(date.plusUnits(amount, unit), time);
    long perDay = LocalTime.DAY / unit.nanos();
    long days = amount / perDay + Math.floorDiv(time.toNanoOfDay() + amount % perDay * unit.nanos(), LocalTime.DAY);
    return of(date.plusDays(days), time.plusUnits(amount, unit));
  }

  /** A last day that is not complete does not count. */
  long unitsUntil(LocalDateTime end, ChronoUnit unit) {
    if (unit.isTimeBased()) return toInstant(ZoneOffset.UTC).unitsUntil(end.toInstant(ZoneOffset.UTC), unit);
    int direction = Integer.signum(end.date.compareTo(date));
    return date.unitsUntil(end.time.compareTo(time) == -direction ? end.date.minusDays(direction) : end.date, unit);
  }
}
