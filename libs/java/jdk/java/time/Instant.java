package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.UnsupportedTemporalTypeException;
import jjlab.Days;

@Reads
public final class Instant extends Point<Instant> implements Comparable<Instant> {
  private static final long FIRST = -31557014167219200L;
  private static final long LAST = 31556889864403199L;

  public static final Instant EPOCH = ofEpochSecond(0);
  public static final Instant MIN = ofEpochSecond(FIRST);
  public static final Instant MAX = ofEpochSecond(LAST, 999999999);

  private final Duration sinceEpoch;

  private Instant(Duration sinceEpoch) {
    if (sinceEpoch.getSeconds() < FIRST || sinceEpoch.getSeconds() > LAST) throw new DateTimeException("Instant exceeds minimum or maximum instant");
    this.sinceEpoch = sinceEpoch;
  }

  public static Instant ofEpochSecond(long seconds) { return ofEpochSecond(seconds, 0); }
  public static Instant ofEpochSecond(long seconds, long nanos) { return new Instant(Duration.ofSeconds(seconds, nanos)); }
  public static Instant ofEpochMilli(long millis) { return new Instant(Duration.ofMillis(millis)); }
  @Varies public static Instant now() { return ofEpochMilli(System.currentTimeMillis()); }
  public static Instant parse(CharSequence text) { return DateTimeFormatter.ISO_INSTANT.<Instant>parse(text, parsed -> from(parsed)); }

  public static Instant from(TemporalAccessor other) {
    return Point.<Instant>obtained("Instant", other,
        () -> ofEpochSecond(other.getLong(ChronoField.INSTANT_SECONDS), other.get(ChronoField.NANO_OF_SECOND)));
  }

  public long getEpochSecond() { return sinceEpoch.getSeconds(); }
  public long toEpochMilli() { return Math.addExact(Math.multiplyExact(getEpochSecond(), 1000), getNano() / 1000000); }
  public ZonedDateTime atZone(ZoneId zone) { return ZonedDateTime.ofInstant(this, zone); }
  public OffsetDateTime atOffset(ZoneOffset offset) { return OffsetDateTime.ofInstant(this, offset); }

  public Temporal adjustInto(Temporal temporal) {
    return temporal.with(ChronoField.INSTANT_SECONDS, getEpochSecond()).with(ChronoField.NANO_OF_SECOND, getNano());
  }

  public boolean isAfter(Instant other) { return compareTo(other) > 0; }
  public boolean isBefore(Instant other) { return compareTo(other) < 0; }
  public int compareTo(Instant other) { return sinceEpoch.compareTo(other.sinceEpoch); }
  public boolean equals(Object other) { return other instanceof Instant && compareTo((Instant) other) == 0; }
  public int hashCode() { return sinceEpoch.hashCode(); }

  public int get(TemporalField field) {
    if (field == ChronoField.INSTANT_SECONDS) throw UnsupportedTemporalTypeException.of(field);
    return super.get(field);
  }

  public String toString() {
    int[] date = Days.split(Math.floorDiv(getEpochSecond(), 86400), false);
    return LocalDate.text(date[0], date[1], date[2]) + "T" + time().withSeconds() + "Z";
  }

  boolean has(ChronoField field) { return field == ChronoField.INSTANT_SECONDS || field.ordinal() < 6 && field.ordinal() % 2 == 0; }
  boolean has(ChronoUnit unit) { return unit.isTimeBased() || unit == ChronoUnit.DAYS; }
  Instant alike(TemporalAccessor other) { return from(other); }
  long valueOf(ChronoField field) { return field.isTimeBased() ? sinceEpoch.getNano() / field.nanos() : getEpochSecond(); }

  Instant withValue(ChronoField field, long value) {
    return field.isTimeBased() ? ofEpochSecond(getEpochSecond(), value * field.nanos()) : ofEpochSecond(value, getNano());
  }

  Instant withNanosDropped(long step) { return minusNanos(time().toNanoOfDay() % step); }
  Instant plusUnits(long amount, ChronoUnit unit) { return new Instant(sinceEpoch.plus(amount, unit)); }
  long unitsUntil(Instant end, ChronoUnit unit) { return end.sinceEpoch.minus(sinceEpoch).wholeUnits(unit.nanos()); }

  private LocalTime time() { return LocalTime.ofSecondOfDay(Math.floorMod(getEpochSecond(), 86400)).withNano(getNano()); }
}
