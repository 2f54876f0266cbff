package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import jjlab.DateNames;

@Reads
public abstract class DateFormat extends Format {
  public static final int FULL = 0, LONG = 1, MEDIUM = 2, SHORT = 3, DEFAULT = MEDIUM;

  protected Calendar calendar;

  public static final DateFormat getInstance() { return getDateTimeInstance(SHORT, SHORT); }
  public static final DateFormat getDateInstance() { return getDateInstance(DEFAULT); }
  public static final DateFormat getDateInstance(int style) { return getDateInstance(style, Locale.getDefault()); }
  public static final DateFormat getDateInstance(int style, Locale locale) { return styled(checked(style, "date"), -1, locale); }
  public static final DateFormat getTimeInstance() { return getTimeInstance(DEFAULT); }
  public static final DateFormat getTimeInstance(int style) { return getTimeInstance(style, Locale.getDefault()); }
  public static final DateFormat getTimeInstance(int style, Locale locale) { return styled(-1, checked(style, "time"), locale); }
  public static final DateFormat getDateTimeInstance() { return getDateTimeInstance(DEFAULT, DEFAULT); }

  public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
    return getDateTimeInstance(dateStyle, timeStyle, Locale.getDefault());
  }

  public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
    checked(timeStyle, "time");
    return styled(checked(dateStyle, "date"), timeStyle, locale);
  }

  @Changes("$2") public abstract StringBuffer format(Date date, StringBuffer target, FieldPosition position);
  @Changes("$2") public abstract Date parse(String dateText, ParsePosition position);
  public final String format(Date date) { return format(date, new StringBuffer(), new FieldPosition(0)).toString(); }
  public Object parseObject(String dateText, ParsePosition position) { return parse(dateText, position); }

  public final StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
    if (!(value instanceof Date || value instanceof Number)) throw new IllegalArgumentException("Cannot format given Object as a Date");
    return format(value instanceof Date ? (Date) value : new Date(((Number) value).longValue()), target, position);
  }

  public Date parse(String dateText) {
    ParsePosition position = new ParsePosition(0);
    return parsed(parse(dateText, position), position, "Unparseable date: \"" + dateText + "\"");
  }

  public Calendar getCalendar() { return calendar; }
  public TimeZone getTimeZone() { return calendar.getTimeZone(); }
  public boolean isLenient() { return calendar.isLenient(); }
  @Changes public void setCalendar(Calendar calendar) { this.calendar = calendar; }
  @Changes public void setTimeZone(TimeZone zone) { calendar.setTimeZone(zone); }
  @Changes public void setLenient(boolean isLenient) { calendar.setLenient(isLenient); }

  public Object clone() {
    DateFormat copy = (DateFormat) super.clone();
    copy.calendar = (Calendar) calendar.clone();
    return copy;
  }

  private static DateFormat styled(int dateStyle, int timeStyle, Locale locale) {
    return new SimpleDateFormat(DateNames.pattern(dateStyle, timeStyle, locale), locale);
  }

  private static int checked(int style, String kind) {
    if (style < FULL || style > SHORT) throw new IllegalArgumentException("Illegal " + kind + " style " + style);
    return style;
  }
}
