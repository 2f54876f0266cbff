package java.time;

import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import jjlab.Moment;
import jjlab.Zone;

@Reads
public final class ZoneOffset extends ZoneId implements TemporalAccessor, TemporalAdjuster, Comparable<ZoneOffset> {
  public static final ZoneOffset UTC = new ZoneOffset(0);
  public static final ZoneOffset MIN = new ZoneOffset(-64800);
  public static final ZoneOffset MAX = new ZoneOffset(64800);

  private final int seconds;

  private ZoneOffset(int seconds) {
    super(new Zone(seconds == 0 ? "Z" : Moment.offsetText(seconds, ":")
        + (seconds % 60 == 0 ? "" : ":" + Moment.padded(Math.abs(seconds) % 60, 2)), null, seconds));
    this.seconds = seconds;
  }

  public static ZoneOffset ofTotalSeconds(int seconds) {
    if (seconds < -64800 || seconds > 64800) throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
    return seconds == 0 ? UTC : new ZoneOffset(seconds);
  }

  public static ZoneOffset ofHours(int hours) { return ofHoursMinutesSeconds(hours, 0, 0); }
  public static ZoneOffset ofHoursMinutes(int hours, int minutes) { return ofHoursMinutesSeconds(hours, minutes, 0); }

  public static ZoneOffset ofHoursMinutesSeconds(int hours, int minutes, int seconds) {
    checkPart("hours", hours, 18);
    if (hours > 0 ? minutes < 0 || seconds < 0 : hours < 0 && (minutes > 0 || seconds > 0)) {
      String sign = hours > 0 ? "positive" : "negative";
      throw new DateTimeException("Zone offset minutes and seconds must be " + sign + " because hours is " + sign);
    }
    if (Integer.signum(minutes) * Integer.signum(seconds) < 0) throw new DateTimeException("Zone offset minutes and seconds must have the same sign");
    checkPart("minutes", minutes, 59);
    checkPart("seconds", seconds, 59);
    return ofTotalSeconds(hours * 3600 + minutes * 60 + seconds);
  }

  public static ZoneOffset of(String id) {
    if (id.equals("Z")) return UTC;
    if (id.length() == 2) id = id.charAt(0) + "0" + id.charAt(1);
    int step = id.length() == 6 || id.length() == 9 ? 3 : 2;
    if (id.length() < 3 || id.length() > 9 || step == 2 && id.length() % 2 == 0) throw invalid("invalid format", id);
    int[] parts = new int[3];
    for (int i = 0, at = 1; at < id.length(); i++, at += step) {
      if (i > 0 && step == 3 && id.charAt(at - 1) != ':') throw invalid("colon not found when expected", id);
      if (Math.min(id.charAt(at), id.charAt(at + 1)) < '0' || Math.max(id.charAt(at), id.charAt(at + 1)) > '9') {
        throw invalid("non numeric characters found", id);
      }
      parts[i] = (id.startsWith("-") ? -1 : 1) * Integer.parseInt(id.substring(at, at + 2));
    }
    if (!id.startsWith("+") && !id.startsWith("-")) throw invalid("plus/minus not found when expected", id);
    return ofHoursMinutesSeconds(parts[0], parts[1], parts[2]);
  }

  public static ZoneOffset from(TemporalAccessor other) {
    if (other.isSupported(ChronoField.OFFSET_SECONDS)) return ofTotalSeconds(other.get(ChronoField.OFFSET_SECONDS));
    if (named(other) instanceof ZoneOffset) return (ZoneOffset) named(other);
    throw Point.unobtainable("ZoneOffset", other, null);
  }

  public int getTotalSeconds() { return seconds; }
  public boolean isSupported(TemporalField field) { return field == ChronoField.OFFSET_SECONDS; }
  public Temporal adjustInto(Temporal temporal) { return temporal.with(ChronoField.OFFSET_SECONDS, seconds); }
  public int compareTo(ZoneOffset other) { return other.seconds - seconds; }
  public int hashCode() { return seconds; }

  public long getLong(TemporalField field) {
    range(field);
    return seconds;
  }

  private static DateTimeException invalid(String fault, String id) {
    return new DateTimeException("Invalid ID for ZoneOffset, " + fault + ": " + id);
  }

  private static void checkPart(String name, int value, int most) {
    if (value >= -most && value <= most) return;
    throw new DateTimeException("Zone offset " + name + " not in valid range: value " + value + " is not in the range -" + most + " to " + most);
  }
}
