package java.time.format;

import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A part of a DateTimeFormatter. This one prints and reads nothing. */
class Step {
  /** Gives null if the value lacks something that an optional section may leave out. */
  String print(Printing printing) { return ""; }

  /** Gives where the part ends, or the complement of where the fault lies. */
  int parse(Parsed parsed, String text, int at) { return at; }

  static final class Printing {
    TemporalAccessor temporal;
    ZoneId zone;
    Locale locale;
    int optionalDepth;

    Long valueOf(TemporalField field) { return optionalDepth > 0 && !temporal.isSupported(field) ? null : Long.valueOf(temporal.getLong(field)); }
  }

  static final class Sequence extends Step {
    final List<Step> steps = new ArrayList<Step>();
    // The section around it, while it is being built.
    final Sequence outer;

    Sequence(Sequence outer) { this.outer = outer; }

    String print(Printing printing) {
      if (outer != null) printing.optionalDepth++;
      String text = "";
      for (int i = 0; i < steps.size() && text != null; i++) {
        String part = steps.get(i).print(printing);
        text = part == null ? null : text + part;
      }
      if (outer != null) printing.optionalDepth--;
      return text == null ? "" : text;
    }

    int parse(Parsed parsed, String text, int start) {
      Map<TemporalField, Long> values = new LinkedHashMap<TemporalField, Long>(parsed.values);
      ZoneId zone = parsed.zone;
      int at = start;
      for (int i = 0; i < steps.size() && at >= 0; i++) at = steps.get(i).parse(parsed, text, at);
      if (at >= 0 || outer == null) return at;
      parsed.values = values;
      parsed.zone = zone;
      return start;
    }
  }
}
