package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import jjlab.Moment;

@Reads
public final class LocalTime extends Point<LocalTime> implements Comparable<LocalTime> {
  static final long DAY = 86400000000000L;

  public static final LocalTime MIDNIGHT = new LocalTime(0);
  public static final LocalTime MIN = MIDNIGHT;
  public static final LocalTime NOON = new LocalTime(DAY / 2);
  public static final LocalTime MAX = new LocalTime(DAY - 1);

  private final long nanos;

  private LocalTime(long nanos) { this.nanos = nanos; }

  public static LocalTime of(int hour, int minute) { return of(hour, minute, 0); }
  public static LocalTime of(int hour, int minute, int second) { return of(hour, minute, second, 0); }

  public static LocalTime of(int hour, int minute, int second, int nano) {
    int seconds = ChronoField.HOUR_OF_DAY.checked(hour) * 3600 + ChronoField.MINUTE_OF_HOUR.checked(minute) * 60
        + ChronoField.SECOND_OF_MINUTE.checked(second);
    return new LocalTime(seconds * Duration.BILLION + ChronoField.NANO_OF_SECOND.checked(nano));
  }

  public static LocalTime ofSecondOfDay(long seconds) { return new LocalTime(ChronoField.SECOND_OF_DAY.checkValidValue(seconds) * Duration.BILLION); }
  public static LocalTime ofNanoOfDay(long nanos) { return new LocalTime(ChronoField.NANO_OF_DAY.checkValidValue(nanos)); }
  public static LocalTime ofInstant(Instant instant, ZoneId zone) { return instant.atZone(zone).toLocalTime(); }
  @Varies public static LocalTime now() { return now(ZoneId.systemDefault()); }
  @Varies public static LocalTime now(ZoneId zone) { return ofInstant(Instant.now(), zone); }
  public static LocalTime parse(CharSequence text) { return parse(text, DateTimeFormatter.ISO_LOCAL_TIME); }
  public static LocalTime parse(CharSequence text, DateTimeFormatter formatter) { return formatter.<LocalTime>parse(text, parsed -> from(parsed)); }

  public static LocalTime from(TemporalAccessor other) {
    if (!other.isSupported(ChronoField.NANO_OF_DAY)) throw unobtainable("LocalTime", other, null);
    return ofNanoOfDay(other.getLong(ChronoField.NANO_OF_DAY));
  }

  public int toSecondOfDay() { return (int) (nanos / Duration.BILLION); }
  public long toNanoOfDay() { return nanos; }
  public LocalDateTime atDate(LocalDate date) { return LocalDateTime.of(date, this); }
  public Temporal adjustInto(Temporal temporal) { return temporal.with(ChronoField.NANO_OF_DAY, nanos); }
  public boolean isAfter(LocalTime other) { return nanos > other.nanos; }
  public boolean isBefore(LocalTime other) { return nanos < other.nanos; }
  public int compareTo(LocalTime other) { return Long.compare(nanos, other.nanos); }
  public boolean equals(Object other) { return other instanceof LocalTime && ((LocalTime) other).nanos == nanos; }
  public int hashCode() { return Long.hashCode(nanos); }
  public String toString() { return nanos % (60 * Duration.BILLION) == 0 ? withSeconds().substring(0, 5) : withSeconds(); }

  /** The fraction has three, six or nine digits, if any. */
  String withSeconds() {
    String fraction = "." + Moment.padded(getNano(), 9);
    while (fraction.endsWith("000")) fraction = fraction.substring(0, fraction.length() - 3);
    return Moment.padded(getHour(), 2) + ":" + Moment.padded(getMinute(), 2) + ":" + Moment.padded(getSecond(), 2) + (getNano() == 0 ? "" : fraction);
  }

  boolean has(ChronoField field) { return field.isTimeBased(); }
  boolean has(ChronoUnit unit) { return unit.isTimeBased(); }
  LocalTime alike(TemporalAccessor other) { return from(other); }

  long valueOf(ChronoField field) {
    long least = field.range().getMinimum();
    return Math.floorMod(nanos / field.nanos() - least, count(field)) + least;
  }

  /** A field of milliseconds or microseconds also clears what lies below it. */
  LocalTime withValue(ChronoField field, long value) {
    long kept = field.nanos() < Duration.BILLION ? nanos - nanos % field.nanos() : nanos;
    return new LocalTime(kept + (value % count(field) - valueOf(field) % count(field)) * field.nanos());
  }

  LocalTime plusUnits(long amount, ChronoUnit unit) {
    return new LocalTime(Math.floorMod(nanos + amount % (DAY / unit.nanos()) * unit.nanos(), DAY));
  }

  long unitsUntil(LocalTime end, ChronoUnit unit) { return (end.nanos - nanos) / unit.nanos(); }

  private static long count(ChronoField field) { return field.range().getMaximum() - field.range().getMinimum() + 1; }
}
