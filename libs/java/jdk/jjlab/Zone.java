package jjlab;

/** The offsets and names of a time zone. Offsets are in seconds, and times in milliseconds since 1970. */
@PerRun
final class Zone {
  private static final double DAY = 864e5;
  private static Zone chosen;

  final String id;
  // The name that `Intl` knows it by, or null if its offset is fixed.
  private final String region;
  private final int fixedOffset;

  Zone(String id, String region, int fixedOffset) {
    this.id = id;
    this.region = region;
    this.fixedOffset = fixedOffset;
  }

  static Zone local() {
    if (chosen == null) chosen = named(localName());
    return chosen != null ? chosen : named("UTC");
  }

  static void choose(Zone zone) { chosen = zone; }

  /** Null if there is none. */
  static Zone named(String id) {
    String bare = id.startsWith("Etc/") ? id.substring(4) : id;
    if (bare.equals("UTC") || bare.equals("GMT")) return new Zone(id, null, 0);
    if (hasZones()) return isZone(id) ? new Zone(id, id, 0) : null;
    Operations.lack("the time zone " + id);
    return new Zone(id, null, 0);
  }

  boolean isFixed() { return region == null; }
  int offsetAt(double millis) { return region == null ? fixedOffset : offsetOf(region, millis); }

  /** Summer time is the larger of the offsets around a time. */
  int standardOffsetAt(double millis) {
    int before = Math.min(offsetAt(millis - 120 * DAY), offsetAt(millis - 240 * DAY));
    int after = Math.min(offsetAt(millis + 120 * DAY), offsetAt(millis + 240 * DAY));
    return Math.min(offsetAt(millis), Math.max(before, after));
  }

  /** The offset of a time on the wall clock. In a gap it is the one before, and in an overlap the one that is asked for. */
  int offsetOnWall(double wall, boolean prefersLater) {
    int before = offsetAt(wall - DAY);
    int after = offsetAt(wall + DAY);
    return before != after && fits(wall, after) && (prefersLater || !fits(wall, before)) ? after : before;
  }

  boolean fits(double wall, int offset) { return offsetAt(wall - offset * 1000.0) == offset; }

  String name(double millis, boolean isLong) {
    if (region == null && id.endsWith("UTC")) return isLong ? "Coordinated Universal Time" : "UTC";
    if (region == null) return id.endsWith("GMT") ? (isLong ? "Greenwich Mean Time" : "GMT") : id;
    for (String locale : new String[] {"en-US", "en-GB", "en-IN", "en-AU", "en-NZ"}) {
      String name = nameOf(region, millis, isLong ? "long" : "short", locale);
      if (!name.startsWith("GMT") || name.equals("GMT")) return name;
    }
    for (String known : new String[] {"JST Japan", "CST China", "KST Korean", "MSK Moscow", "BRT Brasilia", "ART Argentina", "COT Colombia"}) {
      if (!isLong && nameOf(region, millis, "long", "en-US").equals(known.substring(4) + " Standard Time")) return known.substring(0, 3);
    }
    Operations.lack("the name of the time zone " + id);
    return "GMT" + Moment.offsetText(offsetAt(millis), ":");
  }

  @Js("$.hasZones()") private static native boolean hasZones();
  @Js("$.localZone()") private static native String localName();
  @Js("$.isZone($1)") private static native boolean isZone(String id);
  @Js("$.zoneOffset($1, $2)") private static native int offsetOf(String id, double millis);
  @Js("$.zoneName($1, $2, $3, $4)") private static native String nameOf(String id, double millis, String style, String locale);
}
