package jjlab;

import java.util.IllegalFormatConversionException;
import java.util.Locale;

/** A date and a time on the wall clock, taken apart. */
final class Moment {
  private static final long DAY = 86400000;
  private static final long YEAR_1900 = -2208988800000L;

  // The conversions that an object of the class `origin` has no value for.
  String lacking = "";
  Class<?> origin;
  Zone zone;
  int offset;
  long millis;
  double days;
  int year;
  int month;
  int day;
  int dayOfYear;
  int secondOfDay;
  int nano;

  /** As `java.util` has it. */
  static Moment at(long millis, Zone zone) {
    Moment at = new Moment();
    at.zone = zone;
    at.millis = millis;
    at.offset = offsetAt(millis, zone);
    int ofDay = (int) Math.floorMod(millis, DAY) + at.offset * 1000;
    at.days = Math.floorDiv(millis, DAY) + Math.floorDiv(ofDay, (int) DAY);
    int[] date = Days.split(at.days, at.days < Days.FIRST_GREGORIAN);
    at.year = date[0];
    at.month = date[1];
    at.day = date[2];
    at.dayOfYear = (int) (at.days - Days.hybrid(at.year, 1, 1)) + 1;
    at.secondOfDay = Math.floorMod(ofDay, (int) DAY) / 1000;
    at.nano = Math.floorMod(ofDay, 1000) * 1000000;
    return at;
  }

  /** Before 1900, `java.util` takes today's standard offset. */
  static int offsetAt(long millis, Zone zone) { return millis < YEAR_1900 ? zone.standardOffsetAt(Threads.now()) : zone.offsetAt(millis); }

  static long millisOf(double days, long millisOfDay, Zone zone) {
    long wall = (long) days * DAY + millisOfDay;
    return wall - 1000L * (wall < YEAR_1900 ? offsetAt(wall, zone) : zone.offsetOnWall(wall, true));
  }

  int hour() { return secondOfDay / 3600; }
  int minute() { return secondOfDay / 60 % 60; }
  int second() { return secondOfDay % 60; }
  int millisOfDay() { return secondOfDay * 1000 + nano / 1000000; }
  int yearOfEra() { return year > 0 ? year : 1 - year; }

  /** The conversion `%t` of a format. */
  String converted(char part, Locale locale) {
    if (lacking.indexOf(part) >= 0) throw new IllegalFormatConversionException(part, origin);
    switch (part) {
      case 'H': return padded(hour(), 2);
      case 'I': return padded((hour() + 11) % 12 + 1, 2);
      case 'k': return "" + hour();
      case 'l': return "" + ((hour() + 11) % 12 + 1);
      case 'M': return padded(minute(), 2);
      case 'S': return padded(second(), 2);
      case 'L': return padded(nano / 1000000, 3);
      case 'N': return padded(nano, 9);
      case 'p': return DateNames.half(hour() >= 12, locale).toLowerCase();
      case 'z': return offsetText(offset, "");
      case 'Z': return zone.name(millis, false);
      case 's': return "" + millis / 1000;
      case 'Q': return "" + millis;
      case 'B': case 'b': case 'h': return DateNames.month(month, part == 'B', locale);
      case 'A': case 'a': return DateNames.day(Days.weekday(days), part == 'A', locale);
      case 'C': return padded(yearOfEra() / 100, 2);
      case 'Y': return padded(yearOfEra(), 4);
      case 'y': return padded(yearOfEra() % 100, 2);
      case 'j': return padded(dayOfYear, 3);
      case 'm': return padded(month, 2);
      case 'd': return padded(day, 2);
      case 'e': return "" + day;
      case 'r': return filled("I:M:S p", locale).toUpperCase();
      default: return filled(part == 'R' ? "H:M" : part == 'T' ? "H:M:S" : part == 'D' ? "m/d/y" : part == 'F' ? "Y-m-d" : "a b d T Z Y", locale);
    }
  }

  /** Each letter is a conversion. */
  String filled(String layout, Locale locale) {
    String text = "";
    for (char c : layout.toCharArray()) text += c < 'A' ? "" + c : converted(c, locale);
    return text;
  }

  static String padded(long number, int width) { return padStart("" + number, width); }

  static String offsetText(int offset, String colon) {
    return (offset < 0 ? "-" : "+") + padded(Math.abs(offset) / 3600, 2) + colon + padded(Math.abs(offset) / 60 % 60, 2);
  }

  @Js("$1.padStart($2, '0')") private static native String padStart(String digits, int width);
}
