package java.util;

import java.io.Serializable;
import java.time.Instant;
import jjlab.DateNames;
import jjlab.Dated;
import jjlab.Moment;

/** The time and the fields are each worked out from the other when they are needed. */
@Changes
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar>, Dated {
  public static final int ERA = 0, YEAR = 1, MONTH = 2, WEEK_OF_YEAR = 3, WEEK_OF_MONTH = 4, DATE = 5, DAY_OF_MONTH = 5, DAY_OF_YEAR = 6;
  public static final int DAY_OF_WEEK = 7, DAY_OF_WEEK_IN_MONTH = 8, AM_PM = 9, HOUR = 10, HOUR_OF_DAY = 11, MINUTE = 12, SECOND = 13;
  public static final int MILLISECOND = 14, ZONE_OFFSET = 15, DST_OFFSET = 16, FIELD_COUNT = 17, AM = 0, PM = 1, SHORT = 1, LONG = 2;
  public static final int SUNDAY = 1, MONDAY = 2, TUESDAY = 3, WEDNESDAY = 4, THURSDAY = 5, FRIDAY = 6, SATURDAY = 7;
  public static final int JANUARY = 0, FEBRUARY = 1, MARCH = 2, APRIL = 3, MAY = 4, JUNE = 5, JULY = 6, AUGUST = 7, SEPTEMBER = 8;
  public static final int OCTOBER = 9, NOVEMBER = 10, DECEMBER = 11;

  static final int UNSET = 0;
  static final int COMPUTED = 1;

  int[] values = new int[FIELD_COUNT];
  // Above COMPUTED, a larger stamp marks a field that was set later.
  int[] stamps = new int[FIELD_COUNT];
  private int lastStamp = COMPUTED;
  long millis;
  boolean hasMillis;
  TimeZone timeZone;
  private boolean isLenient = true;
  private final Locale locale;
  // Null as long as the locale decides.
  private Integer firstWeekday;
  private Integer leastDays;

  Calendar(TimeZone zone, Locale locale) {
    timeZone = Objects.requireNonNull(zone);
    this.locale = Objects.requireNonNull(locale);
  }

  @Varies public static Calendar getInstance() { return new GregorianCalendar(); }
  @Varies public static Calendar getInstance(TimeZone zone) { return new GregorianCalendar(zone); }
  @Varies public static Calendar getInstance(Locale locale) { return new GregorianCalendar(locale); }
  @Varies public static Calendar getInstance(TimeZone zone, Locale locale) { return new GregorianCalendar(zone, locale); }

  public abstract void add(int field, int amount);
  public abstract void roll(int field, int amount);
  public void roll(int field, boolean isUp) { roll(field, isUp ? 1 : -1); }
  @Reads public abstract int getActualMinimum(int field);
  @Reads public abstract int getActualMaximum(int field);

  public final Date getTime() { return new Date(getTimeInMillis()); }
  public final void setTime(Date date) { setTimeInMillis(Objects.requireNonNull(date, "date must not be null").getTime()); }

  public long getTimeInMillis() {
    if (!hasMillis) setTimeInMillis(millisOfFields());
    return millis;
  }

  public void setTimeInMillis(long millis) {
    this.millis = millis;
    hasMillis = true;
    values = fieldsAt(millis);
    Arrays.fill(stamps, COMPUTED);
  }

  public int get(int field) {
    getTimeInMillis();
    return values[checked(field)];
  }

  public void set(int field, int value) {
    values[checked(field)] = value;
    stamps[field] = ++lastStamp;
    hasMillis = false;
  }

  public final void set(int year, int month, int day) {
    set(YEAR, year);
    set(MONTH, month);
    set(DATE, day);
  }

  public final void set(int year, int month, int day, int hour, int minute) {
    set(year, month, day);
    set(HOUR_OF_DAY, hour);
    set(MINUTE, minute);
  }

  public final void set(int year, int month, int day, int hour, int minute, int second) {
    set(year, month, day, hour, minute);
    set(SECOND, second);
  }

  public final void clear() {
    for (int field = 0; field < FIELD_COUNT; field++) clear(field);
  }

  public final void clear(int field) {
    values[checked(field)] = stamps[field] = UNSET;
    hasMillis = false;
  }

  @Reads public final boolean isSet(int field) { return stamps[checked(field)] != UNSET; }
  @Reads public TimeZone getTimeZone() { return timeZone; }
  @Reads public boolean isLenient() { return isLenient; }
  public void setLenient(boolean isLenient) { this.isLenient = isLenient; }
  @Reads public int getFirstDayOfWeek() { return firstWeekday != null ? firstWeekday : DateNames.hasIsoWeeks(locale) ? MONDAY : SUNDAY; }
  @Reads public int getMinimalDaysInFirstWeek() { return leastDays != null ? leastDays : DateNames.hasIsoWeeks(locale) ? 4 : 1; }

  public void setTimeZone(TimeZone zone) {
    timeZone = zone;
    if (zone != null) refresh();
  }

  public void setFirstDayOfWeek(int day) {
    firstWeekday = day;
    refresh();
  }

  public void setMinimalDaysInFirstWeek(int count) {
    leastDays = count;
    refresh();
  }

  @Reads public boolean before(Object other) { return other instanceof Calendar && compareTo((Calendar) other) < 0; }
  @Reads public boolean after(Object other) { return other instanceof Calendar && compareTo((Calendar) other) > 0; }
  public int compareTo(Calendar other) { return Long.compare(settled().millis, other.settled().millis); }
  public boolean equals(Object other) { return other instanceof Calendar && settings().equals(((Calendar) other).settings()); }
  public int hashCode() { return settings().hashCode(); }

  public String toString() {
    jjlab.Operations.lack("the text of a Calendar");
    return getClass().getName() + "[time=" + settled().millis + "]";
  }

  @Reads public Object clone() {
    Calendar copy = (Calendar) super.clone();
    copy.timeZone = (TimeZone) timeZone.clone();
    copy.values = values.clone();
    copy.stamps = stamps.clone();
    return copy;
  }

  public final Instant toInstant() { return Instant.ofEpochMilli(getTimeInMillis()); }

  Moment jj_moment() { return Moment.at(settled().millis, timeZone.zone); }

  abstract long millisOfFields();
  abstract int[] fieldsAt(long millis);

  /** A lenient copy whose time is known. */
  final Calendar settled() {
    Calendar copy = (Calendar) clone();
    copy.isLenient = true;
    copy.getTimeInMillis();
    return copy;
  }

  private void refresh() {
    if (hasMillis) setTimeInMillis(millis);
  }

  private List<Object> settings() { return List.<Object>of(settled().millis, isLenient, getFirstDayOfWeek(), getMinimalDaysInFirstWeek(), timeZone); }
  final int checked(int field) { return jjlab.Operations.checked((Object[]) (Object) values, field); }
}
