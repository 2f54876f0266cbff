package java.text;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jjlab.Moment;

/** One parse of a SimpleDateFormat. */
final class DateReader {
  private static final String[] KNOWN_ZONES = {
    "UTC", "America/Los_Angeles", "America/Denver", "America/Chicago", "America/New_York", "Europe/Paris", "Europe/Athens", "Europe/London",
        "Asia/Tokyo"
  };

  private final SimpleDateFormat format;
  private final Calendar calendar;
  private final String text;
  private int at;
  // Fields and values, in the order in which they were read.
  private final List<int[]> found = new ArrayList<int[]>();
  private boolean isCenturyOpen;

  DateReader(SimpleDateFormat format, String text, int start) {
    this.format = format;
    this.text = text.toString();
    calendar = format.getCalendar();
    at = start;
  }

  Date read(ParsePosition position) {
    List<String> pieces = format.pieces;
    for (int i = 0; i < pieces.size(); i++) {
      // A number's length is fixed only if another number follows at once.
      boolean isTight = i % 2 == 1 && i + 2 < pieces.size() && pieces.get(i + 1).isEmpty() && isNumber(pieces.get(i + 2));
      if (i % 2 == 0 ? literal(pieces.get(i)) : field(pieces.get(i), isTight)) continue;
      position.errorIndex = at;
      return null;
    }
    try {
      Date date = settle(0);
      if (isCenturyOpen && date.before(format.centuryStart)) date = settle(100);
      position.index = at;
      return date;
    } catch (IllegalArgumentException noSuchDay) {
      position.errorIndex = at;
      return null;
    }
  }

  private Date settle(int laterYears) {
    calendar.clear();
    for (int[] pair : found) calendar.set(pair[0], pair[0] == Calendar.YEAR ? pair[1] + laterYears : pair[1]);
    return calendar.getTime();
  }

  private static boolean isNumber(String run) { return !SimpleDateFormat.isWord(run.charAt(0), run.length()) && "zZX".indexOf(run.charAt(0)) < 0; }

  private boolean literal(String wanted) {
    for (int i = 0; i < wanted.length(); i++, at++) {
      if (at >= text.length() || text.charAt(at) != wanted.charAt(i)) return false;
    }
    return true;
  }

  private boolean set(int field, int value) { return found.add(new int[] {field, value}); }

  private boolean field(String run, boolean isTight) {
    char letter = run.charAt(0);
    int field = SimpleDateFormat.FIELDS[SimpleDateFormat.LETTERS.indexOf(letter)];
    int start = at;
    while (at < text.length() && " \t".indexOf(text.charAt(at)) >= 0) at++;
    if (at >= text.length()) {
      at = start;
      return false;
    }
    if (field == Calendar.ZONE_OFFSET) return letter == 'X' ? isoOffset(run.length()) : zone();
    if (!isNumber(run)) return word(letter, field, start);
    if (isTight && start + run.length() > text.length()) return false;
    int first = at;
    ParsePosition end = new ParsePosition(at);
    NumberFormat numbers = new DecimalFormat("0");
    numbers.setParseIntegerOnly(true);
    Number number = numbers.parse(isTight ? text.substring(0, start + run.length()) : text, end);
    if (number == null) return false;
    at = end.index;
    int value = number.intValue();
    int top = letter == 'k' ? 24 : letter == 'h' ? 12 : 0;
    if (top > 0 && !format.isLenient() && (value < 1 || value > top)) return false;
    if (letter == 'Y') {
      set(Calendar.WEEK_OF_YEAR, 1);
      found.add(0, found.remove(found.size() - 1));
    }
    if (field == Calendar.YEAR && run.length() <= 2 && at - first == 2 && Character.isDigit(text.charAt(first))) {
      int least = Moment.at(format.centuryStart.getTime(), calendar.getTimeZone().zone).year;
      isCenturyOpen = value == least % 100;
      value = least + Math.floorMod(value - least, 100);
    }
    if (letter == 'u' && value >= 1 && value <= 7) value = value % 7 + 1;
    return set(field, field == Calendar.MONTH ? value - 1 : value == top ? 0 : value);
  }

  /** The longest word wins, and it may not follow blanks. */
  private boolean word(char letter, int field, int start) {
    int least = letter == 'E' ? 1 : 0;
    int count = letter == 'E' ? 7 : field == Calendar.MONTH ? 12 : 2;
    for (int i = 0; i < 2 * count; i++) {
      String word = format.word(letter, least + i % count, i < count);
      if (!text.regionMatches(true, start, word, 0, word.length())) continue;
      at = start + word.length();
      return set(field, least + i % count);
    }
    return false;
  }

  private boolean isoOffset(int count) {
    if (text.startsWith("Z", at)) return literal("Z") && offset(0, 0);
    if (!isSign()) {
      at++;
      return false;
    }
    return signedOffset(count == 1 ? "(\\d\\d)()" : count == 2 ? "(\\d\\d)(\\d\\d)" : "(\\d\\d):(\\d\\d)");
  }

  private boolean zone() {
    if (text.regionMatches(true, at, "GMT", 0, 3)) {
      at += 3;
      return isSign() ? signedOffset("(\\d\\d?):(\\d\\d)") : offset(0, 0);
    }
    if (isSign()) return signedOffset("(\\d\\d)(\\d\\d)");
    if (zoneName(calendar.getTimeZone()) || zoneName(TimeZone.getDefault())) return true;
    for (String id : KNOWN_ZONES) {
      if (zoneName(TimeZone.getTimeZone(id))) return true;
    }
    if (Pattern.compile("[A-Z]{3}").matcher(text.substring(at)).lookingAt()) jjlab.Operations.lack("the names of most time zones");
    return false;
  }

  /** The format keeps the zone that it has read, as the JDK's does. */
  private boolean zoneName(TimeZone zone) {
    for (int i = 0; i < 4; i++) {
      String name = zone.getDisplayName(i >= 2, i % 2 == 0 ? TimeZone.LONG : TimeZone.SHORT);
      if (!text.regionMatches(true, at, name, 0, name.length())) continue;
      at += name.length();
      calendar.setTimeZone(zone);
      return set(Calendar.DST_OFFSET, i >= 2 ? zone.getDSTSavings() : 0);
    }
    return false;
  }

  private boolean isSign() { return text.startsWith("+", at) || text.startsWith("-", at); }
  private boolean offset(int hours, int minutes) { return set(Calendar.ZONE_OFFSET, (hours * 60 + minutes) * 60000) && set(Calendar.DST_OFFSET, 0); }

  private boolean signedOffset(String digits) {
    Matcher match = Pattern.compile("[+-]" + digits).matcher(text.substring(at));
    if (!match.lookingAt()) return false;
    int sign = text.charAt(at) == '-' ? -1 : 1;
    int hours = Integer.parseInt(match.group(1));
    int minutes = Integer.parseInt("0" + match.group(2));
    at += match.end();
    return hours <= 23 && minutes <= 59 && offset(sign * hours, sign * minutes);
  }
}
