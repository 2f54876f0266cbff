package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;

@Reads
public class MessageFormat extends Format {
  private Locale locale;
  private List<Hole> holes;
  // What follows the last hole.
  private String tail;

  public MessageFormat(String pattern) { this(pattern, Locale.getDefault()); }

  public MessageFormat(String pattern, Locale locale) {
    this.locale = locale;
    applyPattern(pattern);
  }

  public static String format(String pattern, Object... arguments) { return new MessageFormat(pattern).format((Object) arguments); }

  @Changes public void applyPattern(String pattern) {
    holes = new ArrayList<Hole>();
    tail = "";
    // The text, and the index, type and style of the hole after it.
    String[] parts = {"", "", "", ""};
    int part = 0;
    int depth = 0;
    boolean isQuoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (part == 0 && pattern.startsWith("''", i)) {
        parts[0] += pattern.charAt(i++);
      } else if (c == '\'') {
        isQuoted = !isQuoted;
        if (part > 0) parts[part] += c;
      } else if (!isQuoted && (part == 0 ? c == '{' : c == ',' && part < 3)) {
        part++;
      } else if (!isQuoted && part > 0 && c == '}' && depth == 0) {
        holes.add(new Hole(parts[0], indexOf(parts[1]), formatOf(parts[2], parts[3])));
        Arrays.fill(parts, "");
        part = 0;
      } else {
        if (!isQuoted && part > 0) depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        if (c != ' ' || part != 2 || isQuoted || !parts[2].isEmpty()) parts[part] += c;
      }
    }
    if (depth == 0 && part > 0) {
      holes.clear();
      throw new IllegalArgumentException("Unmatched braces in the pattern.");
    }
    tail = parts[0];
  }

  public Locale getLocale() { return locale; }
  @Changes public void setLocale(Locale locale) { this.locale = locale; }

  public final StringBuffer format(Object arguments, StringBuffer target, FieldPosition position) {
    return format((Object[]) jjlab.Operations.cast(arguments, Object[].class.jj_type), target, position);
  }

  @Changes("$2") public final StringBuffer format(Object[] arguments, StringBuffer target, FieldPosition position) {
    for (Hole hole : holes) {
      target.append(hole.before);
      target.append(arguments == null || hole.index >= arguments.length ? "{" + hole.index + "}" : filled(hole, arguments));
    }
    return target.append(tail);
  }

  public Object parseObject(String text, ParsePosition position) { return parse(text, position); }

  public Object[] parse(String text) {
    ParsePosition position = new ParsePosition(0);
    return parsed(parse(text, position), position, "MessageFormat parse error!");
  }

  @Changes("$2") public Object[] parse(String text, ParsePosition position) {
    if (text == null) return new Object[0];
    int count = 0;
    for (Hole hole : holes) count = Math.max(count, hole.index + 1);
    jjlab.Operations.reserve(count);
    Object[] arguments = new Object[count];
    int at = position.index;
    for (int i = 0; i < holes.size(); i++) {
      Hole hole = holes.get(i);
      if (!hole.before.isEmpty() && !text.startsWith(hole.before, at)) return failed(position, at);
      at += hole.before.length();
      String after = i + 1 < holes.size() ? holes.get(i + 1).before : tail;
      ParsePosition end = new ParsePosition(hole.format != null ? at : after.isEmpty() ? text.length() : text.indexOf(after, at));
      if (end.index < 0) return failed(position, at);
      Object value = hole.format != null ? hole.format.parseObject(text, end) : text.substring(at, end.index);
      if (hole.format != null && end.index == at) return failed(position, at);
      if (!("{" + hole.index + "}").equals(value)) arguments[hole.index] = value;
      at = end.index;
    }
    if (!tail.isEmpty() && !text.startsWith(tail, at)) return failed(position, at);
    position.index = at + tail.length();
    return arguments;
  }

  private static Object[] failed(ParsePosition position, int at) {
    position.errorIndex = at;
    return null;
  }

  private String filled(Hole hole, Object[] arguments) {
    Object value = arguments[hole.index];
    if (value == null) return "null";
    if (hole.format instanceof ChoiceFormat) {
      String choice = hole.format.format(value);
      return choice.contains("{") ? new MessageFormat(choice, locale).format((Object) arguments) : choice;
    }
    if (hole.format != null) return hole.format.format(value);
    if (value instanceof Number) return NumberFormat.getInstance(locale).format(value);
    return value instanceof Date ? DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale).format(value) : "" + value;
  }

  private static int indexOf(String digits) {
    int index;
    try {
      index = Integer.parseInt(digits);
    } catch (NumberFormatException cause) {
      throw new IllegalArgumentException("can't parse argument number: " + digits, cause);
    }
    if (index < 0) throw new IllegalArgumentException("negative argument number: " + index);
    return index;
  }

  private Format formatOf(String type, String style) {
    String keyword = style.trim().toLowerCase();
    int dateStyle = keyword.isEmpty() ? DateFormat.DEFAULT : List.of("full", "long", "medium", "short").indexOf(keyword);
    switch (type.trim().toLowerCase()) {
      case "": return null;
      case "number":
        if (keyword.isEmpty()) return NumberFormat.getInstance(locale);
        if (keyword.equals("integer")) return NumberFormat.getIntegerInstance(locale);
        if (keyword.equals("percent")) return NumberFormat.getPercentInstance(locale);
        return keyword.equals("currency") ? NumberFormat.getCurrencyInstance(locale) : new DecimalFormat(style, new DecimalFormatSymbols(locale));
      case "date": return dateStyle < 0 ? new SimpleDateFormat(style, locale) : DateFormat.getDateInstance(dateStyle, locale);
      case "time": return dateStyle < 0 ? new SimpleDateFormat(style, locale) : DateFormat.getTimeInstance(dateStyle, locale);
      case "choice":
        try {
          return new ChoiceFormat(style);
        } catch (IllegalArgumentException cause) {
          throw new IllegalArgumentException("Choice Pattern incorrect: " + style, cause);
        }
      default: throw new IllegalArgumentException("unknown format type: " + type);
    }
  }

  private static final class Hole {
    final String before;
    final int index;
    // Null if the argument's class decides.
    final Format format;

    Hole(String before, int index, Format format) {
      this.before = before;
      this.index = index;
      this.format = format;
    }
  }
}
