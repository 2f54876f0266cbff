package java.time;

import java.time.chrono.ChronoZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;

@Reads
public final class ZonedDateTime extends Zoned<ZonedDateTime> implements ChronoZonedDateTime<LocalDate> {
  private ZonedDateTime(LocalDateTime local, ZoneOffset offset, ZoneId zone) { super(local, offset, zone); }

  public static ZonedDateTime of(LocalDateTime local, ZoneId zone) { return ofLocal(local, zone, null); }
  public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone) { return of(date.atTime(time), zone); }

  public static ZonedDateTime of(int year, int month, int day, int hour, int minute, int second, int nano, ZoneId zone) {
    return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), zone);
  }

  public static ZonedDateTime ofLocal(LocalDateTime local, ZoneId zone, ZoneOffset preferred) {
    return ofInstant(local.toInstant(zone.getRules().isValidOffset(local, preferred) ? preferred : zone.getRules().getOffset(local)), zone);
  }

  public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
    ZoneOffset offset = zone.getRules().getOffset(instant);
    return new ZonedDateTime(LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), offset), offset, zone);
  }

  @Varies public static ZonedDateTime now() { return now(ZoneId.systemDefault()); }
  @Varies public static ZonedDateTime now(ZoneId zone) { return ofInstant(Instant.now(), zone); }
  public static ZonedDateTime parse(CharSequence text) { return parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME); }

  public static ZonedDateTime parse(CharSequence text, DateTimeFormatter formatter) {
    return formatter.<ZonedDateTime>parse(text, parsed -> from(parsed));
  }

  public static ZonedDateTime from(TemporalAccessor other) {
    return Point.<ZonedDateTime>obtained("ZonedDateTime", other, () -> {
      ZoneId zone = ZoneId.from(other);
      return other.isSupported(ChronoField.INSTANT_SECONDS) ? ofInstant(Instant.from(other), zone)
          : of(LocalDate.from(other), LocalTime.from(other), zone);
    });
  }

  public ZoneId getZone() { return zone; }
  public ZonedDateTime withZoneSameInstant(ZoneId other) { return ofInstant(toInstant(), other); }
  public ZonedDateTime withZoneSameLocal(ZoneId other) { return ofLocal(local, other, offset); }
  public OffsetDateTime toOffsetDateTime() { return local.atOffset(offset); }
  public int hashCode() { return super.hashCode() ^ Integer.rotateLeft(zone.hashCode(), 3); }

  public int compareTo(ChronoZonedDateTime<?> other) {
    int order = toInstant().compareTo(other.toInstant());
    if (order == 0) order = local.compareTo(((ZonedDateTime) other).local);
    return order != 0 ? order : zone.getId().compareTo(((ZonedDateTime) other).zone.getId());
  }

  ZonedDateTime alike(TemporalAccessor other) { return from(other); }
  ZonedDateTime withLocal(LocalDateTime replacement) { return ofLocal(replacement, zone, offset); }
  ZonedDateTime withInstant(Instant instant) { return ofInstant(instant, zone); }

  ZonedDateTime withOffset(ZoneOffset replacement) {
    return zone.getRules().isValidOffset(local, replacement) ? ofLocal(local, zone, replacement) : this;
  }
}
