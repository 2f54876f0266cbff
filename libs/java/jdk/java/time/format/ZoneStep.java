package java.time.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import jjlab.Operations;

/** A zone's id, or its name if there is a style. */
final class ZoneStep extends Step {
  private final TextStyle style;
  private final boolean takesOffset;

  ZoneStep(TextStyle style, boolean takesOffset) {
    this.style = style;
    this.takesOffset = takesOffset;
  }

  String print(Printing printing) {
    ZoneId zone = printing.zone;
    if (zone == null || zone instanceof ZoneOffset && !takesOffset) {
      if (printing.optionalDepth > 0) return null;
      throw new DateTimeException("Unable to extract ZoneId from temporal " + printing.temporal);
    }
    if (style == null || zone instanceof ZoneOffset) return zone.getId();
    TemporalAccessor temporal = printing.temporal;
    Instant instant = temporal.isSupported(ChronoField.INSTANT_SECONDS) ? Instant.from(temporal)
        : LocalDateTime.from(temporal).atZone(zone).toInstant();
    return zone.zone.name(instant.getEpochSecond() * 1000.0, style.ordinal() < 2);
  }

  /** The longest id wins. */
  int parse(Parsed parsed, String text, int start) {
    for (int end = start + lengthOfId(text.substring(start)); end > start; end--) {
      String id = text.substring(start, end);
      if (id.matches("(UTC?|GMT)?[+-](?!\\d\\d:\\d\\d(:\\d\\d)?$).*")) continue;
      try {
        parsed.zone = ZoneId.of(id);
        return end;
      } catch (DateTimeException unknown) {
        if (style != null && id.matches("[A-Z]{3,4}")) Operations.lack("the time zone that " + id + " stands for");
      }
    }
    return ~start;
  }

  @Js("/^[\\w~/.+:-]{0,40}/.exec($1)[0].length") private static native int lengthOfId(String text);
}
