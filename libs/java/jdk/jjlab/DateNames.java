package jjlab;

import java.util.Arrays;
import java.util.Locale;

/** The words and the weeks of a locale. We know only English ones. A null locale is that of the United States. */
final class DateNames {
  private static final String[] MONTHS = {
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"
  };
  private static final String[] DAYS = {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"};

  /** From 1. */
  static String month(int month, boolean isLong, Locale locale) {
    return MONTHS[month - 1].substring(0, isLong && !isRoot(locale) ? MONTHS[month - 1].length() : isBritish(locale) && month == 9 ? 4 : 3);
  }

  /** Monday is 1. */
  static String day(int day, boolean isLong, Locale locale) { return !isRoot(locale) && isLong ? DAYS[day - 1] : DAYS[day - 1].substring(0, 3); }
  static String half(boolean isLate, Locale locale) { return isBritish(locale) ? (isLate ? "pm" : "am") : isLate ? "PM" : "AM"; }
  static String era(boolean isCommon, Locale locale) { return isRoot(locale) ? (isCommon ? "CE" : "BCE") : isCommon ? "AD" : "BC"; }

  /** A style goes from 0 for full to 3 for short, and is -1 for a part that is left out. */
  static String pattern(int dateStyle, int timeStyle, Locale locale) {
    String[] dates = isRoot(locale) ? new String[] {"y MMMM d, EEEE", "y MMMM d", "y MMM d", "y-MM-dd"}
        : isBritish(locale) ? new String[] {"EEEE, d MMMM y", "d MMMM y", "d MMM y", "dd/MM/y"}
        : new String[] {"EEEE, MMMM d, y", "MMMM d, y", "MMM d, y", "M/d/yy"};
    if (timeStyle < 0) return dates[dateStyle];
    String seconds = timeStyle < 3 ? ":ss" : "";
    String time = (isRoot(locale) || isBritish(locale) ? "HH:mm" + seconds : "h:mm" + seconds + " a")
        + (timeStyle == 0 ? " zzzz" : timeStyle == 1 ? " z" : "");
    return dateStyle < 0 ? time : dates[dateStyle] + (isRoot(locale) ? " " : dateStyle < 2 ? " 'at' " : ", ") + time;
  }

  /** Whether a week starts on Monday and a year's first week needs four days. Otherwise it starts on Sunday, and needs one. */
  static boolean hasIsoWeeks(Locale locale) {
    String country = locale.getCountry();
    if (Arrays.asList("GB", "DE", "FR", "IT", "ES").contains(country)) return true;
    if (!Arrays.asList("", "US", "CA", "BR", "JP", "KR", "CN", "TW").contains(country)) locale.lack("the weeks");
    return false;
  }

  static boolean isRoot(Locale locale) { return known(locale).isEmpty(); }
  static boolean isBritish(Locale locale) { return known(locale).equals("en_GB"); }

  private static String known(Locale locale) {
    String name = locale == null ? "en" : locale.toString();
    if (!name.isEmpty() && !name.equals("en") && !name.equals("en_US") && !name.equals("en_GB")) locale.lack("the date formats");
    return name;
  }
}
