package java.time.zone;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import jjlab.Zone;

@Reads
public final class ZoneRules implements Serializable {
  private final Zone zone;

  ZoneRules(Zone zone) { this.zone = zone; }

  public boolean isFixedOffset() { return zone.isFixed(); }
  public ZoneOffset getOffset(Instant instant) { return ZoneOffset.ofTotalSeconds(zone.offsetAt(millisOf(instant))); }

  public ZoneOffset getOffset(LocalDateTime local) {
    return ZoneOffset.ofTotalSeconds(zone.offsetOnWall(isFixedOffset() ? 0 : millisOf(local.toInstant(ZoneOffset.UTC)), false));
  }

  public ZoneOffset getStandardOffset(Instant instant) { return ZoneOffset.ofTotalSeconds(zone.standardOffsetAt(millisOf(instant))); }
  public boolean isDaylightSavings(Instant instant) { return !getOffset(instant).equals(getStandardOffset(instant)); }

  public boolean isValidOffset(LocalDateTime local, ZoneOffset offset) {
    return offset != null && getOffset(isFixedOffset() ? null : local.toInstant(offset)).equals(offset);
  }

  public boolean equals(Object other) { return other instanceof ZoneRules && ((ZoneRules) other).key().equals(key()); }
  public int hashCode() { return key().hashCode(); }

  private String key() { return isFixedOffset() ? "" + zone.offsetAt(0) : zone.id; }
  private double millisOf(Instant instant) { return isFixedOffset() ? 0 : instant.getEpochSecond() * 1000.0; }
}
