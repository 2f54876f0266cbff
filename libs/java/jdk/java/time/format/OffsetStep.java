package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.ChronoField;
import jjlab.Moment;

/** In a layout such as `+HH:MM:ss`, a part in small letters is left out if it is zero. */
final class OffsetStep extends Step {
  private final String layout;
  private final String zeroText;
  private final String colon;

  OffsetStep(String layout, String zeroText) {
    if (!isLayout(layout.toString())) throw new IllegalArgumentException("Invalid zone offset pattern: " + layout);
    this.layout = layout;
    this.zeroText = zeroText.toString();
    colon = layout.contains(":") ? ":" : "";
  }

  String print(Printing printing) {
    Long offset = printing.valueOf(ChronoField.OFFSET_SECONDS);
    if (offset == null) return null;
    int size = Math.abs(offset.intValue());
    boolean hasSeconds = layout.contains("SS") || layout.contains("ss") && size % 60 > 0;
    boolean hasMinutes = hasSeconds || layout.contains("MM") || layout.contains("mm") && size / 60 % 60 > 0;
    if (size < (hasSeconds ? 1 : hasMinutes ? 60 : 3600)) return zeroText;
    return (offset < 0 ? "-" : "+") + Moment.padded(size / 3600, hourWidth())
        + (hasMinutes ? colon + Moment.padded(size / 60 % 60, 2) : "") + (hasSeconds ? colon + Moment.padded(size % 60, 2) : "");
  }

  int parse(Parsed parsed, String text, int start) {
    if (!zeroText.isEmpty() && parsed.sees(zeroText, text, start)) return found(parsed, 0, start, start + zeroText.length());
    int sign = text.startsWith("-", start) ? -1 : text.startsWith("+", start) ? 1 : 0;
    String separator = parsed.isLenient && layout.equals("+HH") && text.startsWith(":", start + 3) ? ":" : colon;
    int allowed = parsed.isLenient ? 3 : (layout.replace(":", "").length() + 2 - hourWidth()) / 2;
    int needed = parsed.isLenient ? 1 : layout.contains("SS") ? 3 : layout.contains("MM") ? 2 : 1;
    int[] parts = new int[3];
    int count = 0;
    int at = start + 1;
    for (; sign != 0 && count < allowed; count++) {
      int first = count == 0 ? at : at + separator.length();
      int end = first + NumberStep.digitsAt(text, first, 2);
      if (count > 0 && !text.startsWith(separator, at) || end - first < (count == 0 ? hourWidth() : 2)) break;
      if (Integer.parseInt(text.substring(first, end)) > 59) break;
      parts[count] = Integer.parseInt(text.substring(first, at = end));
    }
    if (count < needed) return zeroText.isEmpty() ? found(parsed, 0, start, start) : ~start;
    if (parts[0] > 23) throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
    return found(parsed, sign * (parts[0] * 3600 + parts[1] * 60 + parts[2]), start, at);
  }

  private int hourWidth() { return layout.startsWith("+HH") ? 2 : 1; }
  private static int found(Parsed parsed, int offset, int start, int end) { return parsed.put(ChronoField.OFFSET_SECONDS, offset) ? end : ~start; }

  @Js("/^\\+HH?((:?)(mm|MM)(\\2ss)?|(:?)MM\\5SS)?$/.test($1)") private static native boolean isLayout(String layout);
}
