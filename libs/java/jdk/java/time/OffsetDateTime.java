package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;

@Reads
public final class OffsetDateTime extends Zoned<OffsetDateTime> implements Comparable<OffsetDateTime> {
  private OffsetDateTime(LocalDateTime local, ZoneOffset offset) { super(local, offset, offset); }

  public static OffsetDateTime of(LocalDateTime local, ZoneOffset offset) { return new OffsetDateTime(local, offset); }
  public static OffsetDateTime of(LocalDate date, LocalTime time, ZoneOffset offset) { return of(date.atTime(time), offset); }

  public static OffsetDateTime of(int year, int month, int day, int hour, int minute, int second, int nano, ZoneOffset offset) {
    return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), offset);
  }

  public static OffsetDateTime ofInstant(Instant instant, ZoneId zone) { return instant.atZone(zone).toOffsetDateTime(); }
  @Varies public static OffsetDateTime now() { return now(ZoneId.systemDefault()); }
  @Varies public static OffsetDateTime now(ZoneId zone) { return ofInstant(Instant.now(), zone); }
  public static OffsetDateTime parse(CharSequence text) { return parse(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME); }

  public static OffsetDateTime parse(CharSequence text, DateTimeFormatter formatter) {
    return formatter.<OffsetDateTime>parse(text, parsed -> from(parsed));
  }

  public static OffsetDateTime from(TemporalAccessor other) {
    return Point.<OffsetDateTime>obtained("OffsetDateTime", other, () -> {
      ZoneOffset offset = ZoneOffset.from(other);
      boolean isLocal = other.isSupported(ChronoField.EPOCH_DAY) && other.isSupported(ChronoField.NANO_OF_DAY);
      return isLocal ? of(LocalDateTime.from(other), offset) : ofInstant(Instant.from(other), offset);
    });
  }

  public OffsetDateTime withOffsetSameInstant(ZoneOffset other) { return ofInstant(toInstant(), other); }
  public OffsetDateTime withOffsetSameLocal(ZoneOffset other) { return of(local, other); }
  public ZonedDateTime atZoneSameInstant(ZoneId other) { return toInstant().atZone(other); }
  public ZonedDateTime atZoneSimilarLocal(ZoneId other) { return ZonedDateTime.ofLocal(local, other, offset); }
  public ZonedDateTime toZonedDateTime() { return local.atZone(offset); }
  public boolean isAfter(OffsetDateTime other) { return toInstant().isAfter(other.toInstant()); }
  public boolean isBefore(OffsetDateTime other) { return toInstant().isBefore(other.toInstant()); }
  public boolean isEqual(OffsetDateTime other) { return toInstant().equals(other.toInstant()); }

  public int compareTo(OffsetDateTime other) {
    return offset.equals(other.offset) || isEqual(other) ? local.compareTo(other.local) : toInstant().compareTo(other.toInstant());
  }

  OffsetDateTime alike(TemporalAccessor other) { return from(other); }
  OffsetDateTime withLocal(LocalDateTime replacement) { return of(replacement, offset); }
  OffsetDateTime withInstant(Instant instant) { return ofInstant(instant, offset); }
  OffsetDateTime withOffset(ZoneOffset replacement) { return of(local, replacement); }
}
