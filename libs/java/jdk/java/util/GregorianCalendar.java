package java.util;

import java.time.ZonedDateTime;
import jjlab.Days;
import jjlab.Moment;

public class GregorianCalendar extends Calendar {
  public static final int BC = 0, AD = 1;

  private static final long HOUR_MILLIS = 3600000;
  private static final String NAMES = "ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH"
      + " AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET";
  private static final int[] LEAST = {0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46800000, 0};
  private static final int[] MOST = {1, 292278994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50400000, 7200000};

  public GregorianCalendar() { this(TimeZone.getDefault()); }
  public GregorianCalendar(TimeZone zone) { this(zone, Locale.getDefault()); }
  public GregorianCalendar(Locale locale) { this(TimeZone.getDefault(), locale); }

  public GregorianCalendar(TimeZone zone, Locale locale) {
    super(zone, locale);
    setTimeInMillis(System.currentTimeMillis());
  }

  public GregorianCalendar(int year, int month, int day) { this(year, month, day, 0, 0, 0); }
  public GregorianCalendar(int year, int month, int day, int hour, int minute) { this(year, month, day, hour, minute, 0); }

  public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
    super(TimeZone.getDefault(), Locale.getDefault());
    set(year, month, day);
    values[AM_PM] = hour >= 12 && hour <= 23 ? PM : AM;
    values[HOUR] = hour - 12 * values[AM_PM];
    stamps[AM_PM] = stamps[HOUR] = COMPUTED;
    set(year, month, day, hour, minute, second);
  }

  @Reads public boolean isLeapYear(int year) { return year % 4 == 0 && (year < 1582 || year % 100 != 0 || year % 400 == 0); }

  public void add(int field, int amount) {
    if (amount == 0) return;
    Moment at = changeable(field);
    if (field == ERA) {
      set(ERA, Math.max(BC, Math.min(values[ERA] + amount, AD)));
    } else if (field == YEAR) {
      moveToMonth(at, at.year + (double) amount, at.month);
    } else if (field == MONTH) {
      moveToMonth(at, at.year, at.month + (double) amount);
    } else if (field >= HOUR) {
      setTimeInMillis(millis + amount * (field == MILLISECOND ? 1 : field == SECOND ? 1000 : field == MINUTE ? 60000 : HOUR_MILLIS));
    } else {
      boolean isWeeks = field == WEEK_OF_YEAR || field == WEEK_OF_MONTH || field == DAY_OF_WEEK_IN_MONTH;
      long hours = (long) amount * (field == AM_PM ? 12 : isWeeks ? 168 : 24);
      setTimeInMillis(Moment.millisOf(at.days, at.millisOfDay() + hours * HOUR_MILLIS, timeZone.zone));
    }
  }

  public void roll(int field, int amount) {
    if (amount == 0) return;
    Moment at = changeable(field);
    int least = getActualMinimum(field);
    int rolled = least + Math.floorMod((long) values[field] - least + amount, getActualMaximum(field) - least + 1);
    if (field == WEEK_OF_YEAR || field == WEEK_OF_MONTH || field == DAY_OF_WEEK_IN_MONTH) jjlab.Operations.lack("Calendar.roll by weeks");
    if (field == YEAR) moveToMonth(at, values[ERA] == AD ? rolled : 1 - rolled, at.month);
    else if (field == MONTH) moveToMonth(at, at.year, rolled + 1);
    else set(field, rolled);
  }

  public int getActualMinimum(int field) { return LEAST[checked(field)]; }

  public int getActualMaximum(int field) {
    Moment at = jj_moment();
    double first = Days.hybrid(at.year, at.month, 1);
    double last = Days.hybrid(at.year, at.month + 1, 1) - 1;
    switch (field) {
      case YEAR: return at.year < 1 ? 292269054 : MOST[YEAR] - (at.dayOfYear > 229 ? 1 : 0);
      case WEEK_OF_YEAR: return (int) (firstWeek(Days.hybrid(at.year + 1, 1, 1)) - firstWeek(Days.hybrid(at.year, 1, 1))) / 7;
      case WEEK_OF_MONTH: return week(first, last);
      case DAY_OF_MONTH: return Days.split(last, last < Days.FIRST_GREGORIAN)[2];
      case DAY_OF_YEAR: return (int) (Days.hybrid(at.year + 1, 1, 1) - Days.hybrid(at.year, 1, 1));
      case DAY_OF_WEEK_IN_MONTH: return (int) (at.days - first) / 7 + (int) (last - at.days) / 7 + 1;
      default: return MOST[checked(field)];
    }
  }

  public int getWeekYear() { return weekYear(changeable(YEAR)); }

  public ZonedDateTime toZonedDateTime() { return toInstant().atZone(timeZone.toZoneId()); }

  int[] fieldsAt(long millis) {
    Moment at = Moment.at(millis, timeZone.zone);
    double first = Days.hybrid(at.year, at.month, 1);
    int savings = timeZone.savingsAt(millis);
    return new int[] {
      at.year > 0 ? AD : BC, at.yearOfEra(), at.month - 1, week(Days.hybrid(weekYear(at), 1, 1), at.days), week(first, at.days), at.day,
      at.dayOfYear, Days.weekday(at.days) % 7 + 1, (int) (at.days - first) / 7 + 1, at.hour() / 12, at.hour() % 12, at.hour(),
      at.minute(), at.second(), at.nano / 1000000, at.offset * 1000 - savings, savings
    };
  }

  long millisOfFields() {
    for (int field = 0; field < FIELD_COUNT && !isLenient(); field++) {
      if (stamps[field] > COMPUTED && (values[field] < LEAST[field] || values[field] > MOST[field])) throw misfit(field, "");
    }
    if (valueOr(ERA, AD) != AD && values[ERA] != BC) throw new IllegalArgumentException("Invalid era");
    int halves = later(HOUR, AM_PM);
    boolean isByHalves = halves > stamps[HOUR_OF_DAY] || stamps[HOUR_OF_DAY] == UNSET && stamps[HOUR] != UNSET;
    long hours = isByHalves ? values[HOUR] + 12L * values[AM_PM] : values[HOUR_OF_DAY];
    long ofDay = ((hours * 60 + values[MINUTE]) * 60 + values[SECOND]) * 1000 + values[MILLISECOND];
    double days = daysOfFields(valueOr(ERA, AD) == AD ? valueOr(YEAR, 1970) : 1 - valueOr(YEAR, 1970));
    long time = Moment.millisOf(days, ofDay, timeZone.zone);
    int[] found = fieldsAt(time);
    long wall = (long) days * 24 * HOUR_MILLIS + ofDay;
    if (Math.max(stamps[ZONE_OFFSET], stamps[DST_OFFSET]) > COMPUTED) {
      for (int field = ZONE_OFFSET; field <= DST_OFFSET; field++) wall -= stamps[field] > COMPUTED ? values[field] : found[field];
      time = wall;
    }
    for (int field = 0; field < ZONE_OFFSET && !isLenient(); field++) {
      if (stamps[field] > COMPUTED && values[field] != found[field]) throw misfit(field, ": " + values[field] + " -> " + found[field]);
    }
    return time;
  }

  /** Of the five ways to give a day, the one whose fields were set last counts. */
  private double daysOfFields(double year) {
    int[] ways = {DAY_OF_MONTH, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, DAY_OF_YEAR, WEEK_OF_YEAR};
    int[] ranks = {stamps[DATE], later(WEEK_OF_MONTH, DAY_OF_WEEK), later(DAY_OF_WEEK_IN_MONTH, DAY_OF_WEEK), stamps[DAY_OF_YEAR],
        later(WEEK_OF_YEAR, DAY_OF_WEEK)};
    if (Arrays.equals(ranks, new int[5])) {
      ranks = new int[] {UNSET, stamps[WEEK_OF_MONTH], Math.max(stamps[DAY_OF_WEEK_IN_MONTH], stamps[DAY_OF_WEEK]), UNSET, stamps[WEEK_OF_YEAR]};
    }
    int best = 0;
    for (int i = 1; i < 5; i++) {
      if (ranks[i] > ranks[best] || ranks[i] == ranks[best] && best > 0 && best < 3 && i != 3 && stamps[ways[i]] > stamps[ways[best]]) best = i;
    }
    double month = values[MONTH] + 1.0;
    if (best == 0) return Days.hybrid(year, month, valueOr(DATE, 1));
    double start = Days.hybrid(year, best < 3 ? month : 1, 1);
    if (best == 3) return start + values[DAY_OF_YEAR] - 1;
    double count = valueOr(ways[best], 1);
    if (best != 2) start = firstWeek(start);
    else if (count < 0) start = Days.hybrid(year, month + 1, 1) + 7;
    return start + 7 * (count - 1) + Math.floorMod(valueOr(DAY_OF_WEEK, getFirstDayOfWeek()) - 1L - Days.weekday(start), 7);
  }

  private Moment changeable(int field) {
    if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException();
    return Moment.at(getTimeInMillis(), timeZone.zone);
  }

  /** The day stays within the month. */
  private void moveToMonth(Moment at, double year, double month) {
    double days = Math.min(Days.hybrid(year, month, at.day), Days.hybrid(year, month + 1, 1) - 1);
    setTimeInMillis(Moment.millisOf(days, at.millisOfDay(), timeZone.zone));
  }

  private int weekYear(Moment at) {
    if (at.days >= firstWeek(Days.hybrid(at.year + 1, 1, 1))) return at.year + 1;
    return at.days >= firstWeek(Days.hybrid(at.year, 1, 1)) ? at.year : at.year - 1;
  }

  private double firstWeek(double start) { return Days.firstWeek(start, getFirstDayOfWeek() - 1, getMinimalDaysInFirstWeek()); }
  private int week(double start, double day) { return (int) Math.floor((day - firstWeek(start)) / 7) + 1; }
  private int valueOr(int field, int fallback) { return stamps[field] == UNSET ? fallback : values[field]; }
  private int later(int a, int b) { return stamps[a] == UNSET || stamps[b] == UNSET ? UNSET : Math.max(stamps[a], stamps[b]); }
  private static IllegalArgumentException misfit(int field, String change) { return new IllegalArgumentException(NAMES.split(" ")[field] + change); }
}
