package java.text;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import jjlab.DateNames;
import jjlab.Moment;

public class SimpleDateFormat extends DateFormat {
  static final String LETTERS = "GyYMLwWDdFEuaHkKhmsSzZX";
  /** The Calendar's field for each letter. */
  static final int[] FIELDS = {0, 1, 1, 2, 2, 3, 4, 6, 5, 8, 7, 7, 9, 11, 11, 10, 10, 12, 13, 14, 15, 15, 15};

  final Locale locale;
  private String pattern;
  // Literal text and runs of one letter alternate.
  List<String> pieces;
  // A year of two digits lies within a century of this.
  Date centuryStart;

  public SimpleDateFormat() { this(DateNames.pattern(SHORT, SHORT, Locale.getDefault())); }
  public SimpleDateFormat(String pattern) { this(pattern, Locale.getDefault()); }

  public SimpleDateFormat(String pattern, Locale locale) {
    this.locale = locale;
    calendar = new GregorianCalendar(locale);
    calendar.add(Calendar.YEAR, -80);
    centuryStart = calendar.getTime();
    applyPattern(pattern);
  }

  @Changes public void applyPattern(String pattern) {
    List<String> found = new ArrayList<String>();
    String literal = "";
    boolean isQuoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (pattern.startsWith("''", i)) {
        literal += pattern.charAt(i++);
      } else if (c == '\'') {
        isQuoted = !isQuoted;
      } else if (isQuoted || c > 'z' || !Character.isLetter(c)) {
        literal += c;
      } else {
        if (LETTERS.indexOf(c) < 0) throw new IllegalArgumentException("Illegal pattern character '" + c + "'");
        int start = i;
        while (pattern.startsWith("" + c, i + 1)) i++;
        if (c == 'X' && i - start >= 3) throw new IllegalArgumentException("invalid ISO 8601 format: length=" + (i - start + 1));
        Collections.addAll(found, literal, pattern.substring(start, i + 1));
        literal = "";
      }
    }
    if (isQuoted) throw new IllegalArgumentException("Unterminated quote");
    found.add(literal);
    pieces = found;
    this.pattern = pattern;
  }

  public String toPattern() { return pattern; }
  @Changes public void set2DigitYearStart(Date start) { centuryStart = new Date(start.getTime()); }
  public int hashCode() { return pattern.hashCode(); }

  public boolean equals(Object other) {
    if (other == null || other.getClass() != getClass()) return false;
    SimpleDateFormat format = (SimpleDateFormat) other;
    return pattern.equals(format.pattern) && locale.equals(format.locale) && getTimeZone().equals(format.getTimeZone())
        && isLenient() == format.isLenient();
  }

  public StringBuffer format(Date date, StringBuffer target, FieldPosition position) {
    Objects.requireNonNull(position);
    calendar.setTime(date);
    for (int i = 0; i < pieces.size(); i++) target.append(i % 2 == 0 ? pieces.get(i) : field(pieces.get(i).charAt(0), pieces.get(i).length()));
    return target;
  }

  public Date parse(String dateText, ParsePosition position) { return new DateReader(this, dateText, position.index).read(position); }

  /** The word for a field's value. */
  final String word(char letter, int value, boolean isLong) {
    if (letter == 'G') return DateNames.era(value == GregorianCalendar.AD, locale);
    if (letter == 'a') return DateNames.half(value == Calendar.PM, locale);
    return letter == 'E' ? DateNames.day((value + 5) % 7 + 1, isLong, locale) : DateNames.month(value + 1, isLong, locale);
  }

  static boolean isWord(char letter, int count) { return "GaE".indexOf(letter) >= 0 || (letter == 'M' || letter == 'L') && count >= 3; }

  private String field(char letter, int count) {
    int value = calendar.get(FIELDS[LETTERS.indexOf(letter)]);
    int offset = (value + calendar.get(Calendar.DST_OFFSET)) / 1000;
    if (isWord(letter, count)) return word(letter, value, count >= 4);
    if (letter == 'z') return getTimeZone().zone.name(calendar.getTimeInMillis(), count >= 4);
    if (letter == 'Z') return Moment.offsetText(offset, "");
    if (letter == 'X') return offset == 0 ? "Z" : Moment.offsetText(offset, count == 3 ? ":" : "").substring(0, count == 1 ? 3 : count + 3);
    if (letter == 'Y') value = ((GregorianCalendar) calendar).getWeekYear();
    if ((letter == 'y' || letter == 'Y') && count == 2) value %= 100;
    if (letter == 'M' || letter == 'L') value++;
    if (letter == 'u') value = (value + 5) % 7 + 1;
    if (value == 0) value = letter == 'k' ? 24 : letter == 'h' ? 12 : 0;
    return (value < 0 ? "-" : "") + Moment.padded(Math.abs(value), count);
  }
}
