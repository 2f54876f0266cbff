package java.util;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jjlab.Moment;
import jjlab.Threads;
import jjlab.Zone;

@Reads
public class TimeZone implements Serializable, Cloneable {
  public static final int SHORT = 0;
  public static final int LONG = 1;

  final Zone zone;

  TimeZone(Zone zone) { this.zone = zone; }

  @Varies public static TimeZone getDefault() { return new TimeZone(Zone.local()); }
  @Prints public static void setDefault(TimeZone zone) { Zone.choose(zone == null ? null : zone.zone); }

  /** An unknown name gives GMT. */
  public static TimeZone getTimeZone(String id) {
    Matcher custom = Pattern.compile("GMT([+-])([01]?\\d|2[0-3]):?([0-5]\\d)?(?<!:)").matcher(id);
    if (custom.matches()) {
      int size = Integer.parseInt(custom.group(2)) * 3600 + (custom.group(3) == null ? 0 : Integer.parseInt(custom.group(3)) * 60);
      return new TimeZone(new Zone("GMT" + custom.group(1) + Moment.offsetText(size, ":").substring(1), null, custom.group(1).equals("-") ? -size
          : size));
    }
    Zone named = Zone.named(id);
    return new TimeZone(named != null ? named : Zone.named("GMT"));
  }

  public String getID() { return zone.id; }
  public int getOffset(long millis) { return 1000 * Moment.offsetAt(millis, zone); }
  public int getRawOffset() { return 1000 * zone.standardOffsetAt(Threads.now()); }
  public int getDSTSavings() { return getOffset(season(true)) - getRawOffset(); }
  public boolean useDaylightTime() { return getDSTSavings() > 0; }
  public boolean inDaylightTime(Date date) { return savingsAt(date.getTime()) > 0; }
  public final String getDisplayName() { return getDisplayName(false, LONG); }

  public final String getDisplayName(boolean isDaylight, int style) {
    if (style != SHORT && style != LONG) throw new IllegalArgumentException("Illegal style: " + style);
    return zone.name(season(isDaylight), style == LONG);
  }

  public Object clone() { return new TimeZone(zone); }
  public boolean equals(Object other) { return other instanceof TimeZone && ((TimeZone) other).getID().equals(getID()); }
  public int hashCode() { return getID().hashCode(); }

  public String toString() {
    if (!zone.isFixed()) jjlab.Operations.lack("the text of the time zone " + getID());
    return "sun.util.calendar.ZoneInfo[id=\"" + getID() + "\",offset=" + getRawOffset()
        + ",dstSavings=0,useDaylight=false,transitions=0,lastRule=null]";
  }

  public static TimeZone getTimeZone(ZoneId zone) {
    return getTimeZone(zone.getId().equals("Z") ? "UTC" : (zone instanceof ZoneOffset ? "GMT" : "") + zone);
  }

  public ZoneId toZoneId() { return ZoneId.of(getID()); }

  final int savingsAt(long millis) { return millis < -2208988800000L ? 0 : getOffset(millis) - 1000 * zone.standardOffsetAt(millis); }

  /** A time in the coming year with the largest or the smallest offset. */
  final long season(boolean isDaylight) {
    long best = System.currentTimeMillis();
    for (long time = best, i = 0; i < 3; i++) {
      time += 91 * 86400000L;
      if (isDaylight ? getOffset(time) > getOffset(best) : getOffset(time) < getOffset(best)) best = time;
    }
    return best;
  }
}
