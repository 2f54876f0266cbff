package java.time;

import java.io.Serializable;
import java.time.format.Parsed;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesException;
import jjlab.Zone;

@Reads
public class ZoneId implements Serializable {
  final Zone zone;

  ZoneId(Zone zone) { this.zone = zone; }

  @Varies public static ZoneId systemDefault() { return of(Zone.local().id); }

  public static ZoneId of(String id) {
    if (id.length() <= 1 || id.startsWith("+") || id.startsWith("-")) return ZoneOffset.of(id);
    int prefix = id.startsWith("UTC") || id.startsWith("GMT") ? 3 : id.startsWith("UT") ? 2 : 0;
    if (id.length() == prefix) return ofOffset(id, ZoneOffset.UTC);
    if (prefix > 0 && "+-".indexOf(id.charAt(prefix)) >= 0) {
      try {
        return ofOffset(id.substring(0, prefix), ZoneOffset.of(id.substring(prefix)));
      } catch (DateTimeException cause) {
        throw new DateTimeException("Invalid ID for offset-based ZoneId: " + id, cause);
      }
    }
    if (!isWellFormed(id)) throw new DateTimeException("Invalid ID for region-based ZoneId, invalid format: " + id);
    Zone named = isAbbreviation(id) ? null : Zone.named(id);
    if (named == null) throw new ZoneRulesException("Unknown time-zone ID: " + id);
    return new ZoneId(named);
  }

  public static ZoneId from(TemporalAccessor other) {
    if (named(other) != null) return named(other);
    if (!other.isSupported(ChronoField.OFFSET_SECONDS)) throw Point.unobtainable("ZoneId", other, null);
    return ZoneOffset.from(other);
  }

  public String getId() { return zone.id; }
  public ZoneRules getRules() { return new ZoneRules(zone); }
  public ZoneId normalized() { return zone.isFixed() ? ZoneOffset.ofTotalSeconds(zone.offsetAt(0)) : this; }
  public boolean equals(Object other) { return other instanceof ZoneId && ((ZoneId) other).getId().equals(getId()); }
  public int hashCode() { return getId().hashCode(); }
  public String toString() { return getId(); }
  public Object toJSON() { return toString(); }

  /** The zone that it has beside an offset, or null. */
  static ZoneId named(TemporalAccessor temporal) {
    return temporal instanceof ZonedDateTime ? ((ZonedDateTime) temporal).zone : temporal instanceof Parsed ? ((Parsed) temporal).zone : null;
  }

  private static ZoneId ofOffset(String prefix, ZoneOffset offset) {
    return new ZoneId(new Zone(offset.getTotalSeconds() == 0 ? prefix : prefix + offset, null, offset.getTotalSeconds()));
  }

  /** Only TimeZone knows names such as PST. */
  @Js("/^(?![CEMW]ET|PRC|ROK|UCT)[A-Z]{3}$/.test($1)") private static native boolean isAbbreviation(String id);
  @Js("/^[A-Za-z][\\w~/.+-]+$/.test($1)") private static native boolean isWellFormed(String id);
}
