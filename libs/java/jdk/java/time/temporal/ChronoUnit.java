package java.time.temporal;

import java.time.Duration;

@Reads
public enum ChronoUnit implements TemporalUnit {
  NANOS(1e-9), MICROS(1e-6), MILLIS(1e-3), SECONDS(1), MINUTES(60), HOURS(3600), HALF_DAYS(43200), DAYS(86400), WEEKS(604800),
  MONTHS(2629746), YEARS(31556952), DECADES(31556952e1), CENTURIES(31556952e2), MILLENNIA(31556952e3), ERAS(31556952e9), FOREVER(1e19);

  private final double seconds;

  ChronoUnit(double seconds) { this.seconds = seconds; }

  public Duration getDuration() { return Duration.ofSeconds((long) seconds, this == FOREVER ? 999999999 : seconds < 1 ? nanos() : 0); }
  public boolean isDurationEstimated() { return !isTimeBased(); }
  public boolean isDateBased() { return !isTimeBased() && this != FOREVER; }
  public boolean isTimeBased() { return seconds < 86400; }
  public long between(Temporal start, Temporal end) { return start.until(end, this); }
  public String toString() { return titled(name()); }

  /** For a unit up to a day. */
  long nanos() { return Math.round(seconds * 1e9); }
  /** For a unit from a month on. */
  long months() { return Math.round(seconds / 2629746); }

  /** `HALF_DAYS` gives `HalfDays`. */
  @Js("$1.toLowerCase().replace(/(?:^|_)(.)/g, (jj_all, jj_c) => jj_c.toUpperCase())") static native String titled(String name);
}
