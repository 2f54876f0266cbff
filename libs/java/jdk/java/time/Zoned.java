package java.time;

import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjuster;
import java.util.Objects;

/** A date and a time with an offset. The zone of an OffsetDateTime is that offset. */
@Reads
abstract class Zoned<T extends Zoned<T>> extends Point<T> {
  final LocalDateTime local;
  final ZoneOffset offset;
  final ZoneId zone;

  Zoned(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
    this.local = Objects.requireNonNull(local);
    this.offset = Objects.requireNonNull(offset);
    this.zone = zone;
  }

  /** These keep the zone, and the first keeps the offset where it can. */
  abstract T withLocal(LocalDateTime replacement);
  abstract T withInstant(Instant instant);
  abstract T withOffset(ZoneOffset replacement);

  public ZoneOffset getOffset() { return offset; }
  public LocalDateTime toLocalDateTime() { return local; }
  public LocalDate toLocalDate() { return local.toLocalDate(); }
  public LocalTime toLocalTime() { return local.toLocalTime(); }
  public long toEpochSecond() { return local.toEpochSecond(offset); }
  public Instant toInstant() { return local.toInstant(offset); }
  public Temporal adjustInto(Temporal temporal) { return temporal.with(local).with(offset); }

  public T with(TemporalAdjuster adjuster) {
    if (adjuster instanceof Instant) return withInstant((Instant) adjuster);
    return adjuster instanceof LocalDateTime ? withLocal((LocalDateTime) adjuster) : super.with(adjuster);
  }

  public boolean equals(Object other) {
    if (other == null || other.getClass() != getClass()) return false;
    return local.equals(((Zoned<?>) other).local) && offset.equals(((Zoned<?>) other).offset) && zone.equals(((Zoned<?>) other).zone);
  }

  public int hashCode() { return local.hashCode() ^ offset.hashCode(); }
  public String toString() { return "" + local + offset + (zone instanceof ZoneOffset ? "" : "[" + zone + "]"); }

  boolean has(ChronoField field) { return true; }
  boolean has(ChronoUnit unit) { return local.has(unit); }

  long valueOf(ChronoField field) {
    return local.has(field) ? local.valueOf(field) : field == ChronoField.OFFSET_SECONDS ? offset.getTotalSeconds() : toEpochSecond();
  }

  T withValue(ChronoField field, long value) {
    if (local.has(field)) return withLocal(local.withValue(field, value));
    return field == ChronoField.OFFSET_SECONDS ? withOffset(ZoneOffset.ofTotalSeconds((int) value))
        : withInstant(Instant.ofEpochSecond(value, getNano()));
  }

  /** Days and longer units follow the wall clock. */
  T plusUnits(long amount, ChronoUnit unit) {
    LocalDateTime moved = local.plusUnits(amount, unit);
    return unit.isDateBased() ? withLocal(moved) : withInstant(moved.toInstant(offset));
  }

  long unitsUntil(T end, ChronoUnit unit) {
    return unit.isDateBased() ? local.unitsUntil(withInstant(end.toInstant()).local, unit) : toInstant().unitsUntil(end.toInstant(), unit);
  }
}
