package jjlab;

/** Counts days from 1970 in the Gregorian or the Julian calendar. Year 0 is 1 BC, and January is 1. */
final class Days {
  /** 15 October 1582, before which `java.util` is Julian. */
  static final double FIRST_GREGORIAN = -141427;

  /** The month and the day may lie outside their ranges. */
  static double of(double year, double month, double day, boolean isJulian) {
    // The years start in March, so that a leap day comes last.
    double years = year + Math.floor((month - 3) / 12);
    double months = month - 3 - 12 * Math.floor((month - 3) / 12);
    double leaps = Math.floor(years / 4) + (isJulian ? -2 : Math.floor(years / 400) - Math.floor(years / 100));
    return 365 * years + leaps + Math.floor((153 * months + 2) / 5) + day - 719469;
  }

  static double hybrid(double year, double month, double day) {
    double gregorian = of(year, month, day, false);
    return gregorian >= FIRST_GREGORIAN ? gregorian : of(year, month, day, true);
  }

  /** The year, the month and the day. */
  static int[] split(double days, boolean isJulian) {
    double year = 1972 + Math.floor(days / (isJulian ? 365.25 : 365.2425));
    while (of(year, 1, 1, isJulian) > days) year--;
    int month = 12;
    while (of(year, month, 1, isJulian) > days) month--;
    return new int[] {(int) year, month, (int) (days - of(year, month, 0, isJulian))};
  }

  /** Monday is 1. */
  static int weekday(double days) { return (int) (((days + 3) % 7 + 7) % 7) + 1; }

  /** The first day of week 1 of a month or a year that starts on the day `start`. */
  static double firstWeek(double start, int firstWeekday, int leastDays) {
    int before = Math.floorMod(weekday(start) - firstWeekday, 7);
    return start - before + (7 - before < leastDays ? 7 : 0);
  }
}
