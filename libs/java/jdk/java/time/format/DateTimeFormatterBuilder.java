package java.time.format;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import java.time.temporal.ValueRange;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import jjlab.Moment;

@Changes
public final class DateTimeFormatterBuilder {
  private Step.Sequence open = new Step.Sequence(null);
  // The last number that others of a fixed width may follow at once.
  private NumberStep leading;

  public DateTimeFormatterBuilder parseCaseSensitive() { return setting(parsed -> parsed.ignoresCase = false); }
  public DateTimeFormatterBuilder parseCaseInsensitive() { return setting(parsed -> parsed.ignoresCase = true); }
  public DateTimeFormatterBuilder parseStrict() { return setting(parsed -> parsed.isLenient = false); }
  public DateTimeFormatterBuilder parseLenient() { return setting(parsed -> parsed.isLenient = true); }

  public DateTimeFormatterBuilder parseDefaulting(TemporalField field, long value) {
    Objects.requireNonNull(field, "field");
    return setting(parsed -> parsed.values.putIfAbsent(field, value));
  }

  public DateTimeFormatterBuilder appendValue(TemporalField field) { return appendValue(field, 1, 19, SignStyle.NORMAL); }

  public DateTimeFormatterBuilder appendValue(TemporalField field, int width) {
    NumberStep step = new NumberStep(field, width, width, SignStyle.NOT_NEGATIVE);
    checkWidth("", width);
    return add(step);
  }

  public DateTimeFormatterBuilder appendValue(TemporalField field, int least, int most, SignStyle signs) {
    if (least == most && signs == SignStyle.NOT_NEGATIVE) return appendValue(field, most);
    NumberStep step = new NumberStep(field, least, most, signs);
    checkWidth("minimum ", least);
    checkWidth("maximum ", most);
    if (most < least) throw new IllegalArgumentException("The maximum width must exceed or equal the minimum width but " + most + " < " + least);
    return add(step);
  }

  /** The field is one of the parts of a second. */
  public DateTimeFormatterBuilder appendFraction(TemporalField field, int least, int most, boolean hasPoint) {
    if (least < 0 || least > 9) throw new IllegalArgumentException("Minimum width must be from 0 to 9 inclusive but was " + least);
    if (most < 1 || most > 9) throw new IllegalArgumentException("Maximum width must be from 1 to 9 inclusive but was " + most);
    if (most < least) throw new IllegalArgumentException("Maximum width must exceed or equal the minimum width but " + most + " < " + least);
    long count = field.range().getMaximum() + 1;
    NumberStep before = least == most && !hasPoint ? leading : null;
    if (before != null) before.reserved += most;
    add(new Step() {
      String print(Printing printing) {
        Long value = printing.valueOf(field);
        if (value == null) return null;
        String digits = Moment.padded(value * Duration.BILLION / count, 9);
        while (digits.length() > least && digits.endsWith("0")) digits = digits.substring(0, digits.length() - 1);
        return (hasPoint && !digits.isEmpty() ? "." : "") + digits.substring(0, Math.min(most, digits.length()));
      }

      int parse(Parsed parsed, String text, int start) {
        int needed = parsed.isLenient ? 0 : least;
        if (start == text.length() || hasPoint && text.charAt(start) != '.') return needed > 0 ? ~start : start;
        int first = hasPoint ? start + 1 : start;
        int length = NumberStep.digitsAt(text, first, parsed.isLenient ? 9 : most);
        long nanos = Long.parseLong((text.substring(first, first + length) + "000000000").substring(0, 9));
        return length >= needed && parsed.put(field, nanos * count / Duration.BILLION) ? first + length : ~first;
      }
    });
    leading = before;
    return this;
  }

  public DateTimeFormatterBuilder appendText(TemporalField field) { return appendText(field, TextStyle.FULL); }

  public DateTimeFormatterBuilder appendText(TemporalField field, TextStyle style) {
    ValueRange range = field.range();
    Objects.requireNonNull(style, "textStyle");
    return add(new Step() {
      String print(Printing printing) {
        Long value = printing.valueOf(field);
        return value == null ? null : style.word(field, value.intValue(), printing.locale);
      }

      /** The longest word wins, and then the last. */
      int parse(Parsed parsed, String text, int start) {
        int end = start;
        int found = 0;
        for (TextStyle each : parsed.isLenient ? TextStyle.values() : new TextStyle[] {style}) {
          for (int value = (int) range.getMinimum(); value <= Math.min(range.getMaximum(), 12); value++) {
            String word = each.word(field, value, parsed.locale);
            if (start + word.length() < end || !parsed.sees(word, text, start)) continue;
            end = start + word.length();
            found = value;
          }
        }
        return end > start && parsed.put(field, found) ? end : ~start;
      }
    });
  }

  public DateTimeFormatterBuilder appendLiteral(char literal) { return appendLiteral("" + literal); }

  public DateTimeFormatterBuilder appendLiteral(String literal) {
    return literal.isEmpty() ? this : add(new Step() {
      String print(Printing printing) { return literal; }
      int parse(Parsed parsed, String text, int at) { return parsed.sees(literal, text, at) ? at + literal.length() : ~at; }
    });
  }

  public DateTimeFormatterBuilder appendInstant() {
    Step form = new DateTimeFormatterBuilder().append(DateTimeFormatter.ISO_LOCAL_DATE).appendLiteral('T').hourAndMinute().appendLiteral(':')
        .appendValue(ChronoField.SECOND_OF_MINUTE, 2).appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true).appendOffsetId().open;
    return add(new Step() {
      String print(Printing printing) {
        return printing.valueOf(ChronoField.INSTANT_SECONDS) == null ? null : Instant.from(printing.temporal).toString();
      }

      int parse(Parsed parsed, String text, int start) {
        Parsed parts = new Parsed();
        parts.ignoresCase = parsed.ignoresCase;
        int end = form.parse(parts, text, start);
        if (end < 0) return end;
        if (text.contains("23:59:60")) parts.values.put(ChronoField.SECOND_OF_MINUTE, 59L);
        try {
          LocalDate.of(parts.get(ChronoField.YEAR), parts.get(ChronoField.MONTH_OF_YEAR), parts.get(ChronoField.DAY_OF_MONTH));
          parts.resolve(ResolverStyle.SMART);
        } catch (DateTimeException noSuchTime) {
          return ~start;
        }
        parsed.put(ChronoField.INSTANT_SECONDS, parts.getLong(ChronoField.INSTANT_SECONDS));
        parsed.put(ChronoField.NANO_OF_SECOND, parts.getLong(ChronoField.NANO_OF_SECOND));
        return end;
      }
    });
  }

  public DateTimeFormatterBuilder appendOffsetId() { return appendOffset("+HH:MM:ss", "Z"); }
  public DateTimeFormatterBuilder appendOffset(String layout, String zeroText) { return add(new OffsetStep(layout, zeroText)); }
  public DateTimeFormatterBuilder appendZoneId() { return add(new ZoneStep(null, true)); }
  public DateTimeFormatterBuilder appendZoneRegionId() { return add(new ZoneStep(null, false)); }
  public DateTimeFormatterBuilder append(DateTimeFormatter formatter) { return add(formatter.root); }

  public DateTimeFormatterBuilder appendOptional(DateTimeFormatter formatter) {
    Objects.requireNonNull(formatter, "formatter");
    return optionalStart().append(formatter).optionalEnd();
  }

  public DateTimeFormatterBuilder appendPattern(String pattern) {
    new PatternReader(this).read(pattern);
    return this;
  }

  public DateTimeFormatterBuilder optionalStart() {
    open = new Step.Sequence(open);
    leading = null;
    return this;
  }

  public DateTimeFormatterBuilder optionalEnd() {
    if (!isInOptional()) throw new IllegalStateException("Cannot call optionalEnd() as there was no previous call to optionalStart()");
    Step section = open;
    open = open.outer;
    return add(section);
  }

  public DateTimeFormatter toFormatter() { return toFormatter(Locale.getDefault()); }

  public DateTimeFormatter toFormatter(Locale locale) {
    Objects.requireNonNull(locale, "locale");
    while (isInOptional()) optionalEnd();
    Step.Sequence root = new Step.Sequence(null);
    root.steps.addAll(open.steps);
    return new DateTimeFormatter(root, locale, ResolverStyle.SMART, null);
  }

  DateTimeFormatter toIso() { return toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT); }

  DateTimeFormatterBuilder hourAndMinute() {
    return appendValue(ChronoField.HOUR_OF_DAY, 2).appendLiteral(':').appendValue(ChronoField.MINUTE_OF_HOUR, 2);
  }

  boolean isInOptional() { return open.outer != null; }

  DateTimeFormatterBuilder add(Step step) {
    NumberStep number = step instanceof NumberStep ? (NumberStep) step : null;
    if (number != null && leading != null && number.least == number.most && number.signs == SignStyle.NOT_NEGATIVE) {
      leading.reserved += number.most;
      number.isAdjacent = true;
    } else {
      leading = number;
    }
    open.steps.add(step);
    return this;
  }

  /** Pads the last step with blanks. */
  void pad(int width) {
    Step inner = open.steps.remove(open.steps.size() - 1);
    add(new Step() {
      String print(Printing printing) {
        String text = inner.print(printing);
        if (text == null || text.length() <= width) return text == null ? null : " ".repeat(width - text.length()) + text;
        throw new DateTimeException("Cannot print as output of " + text.length() + " characters exceeds pad width of " + width);
      }

      int parse(Parsed parsed, String text, int start) {
        if (start + width > text.length()) return ~start;
        int first = start;
        while (first < start + width && text.charAt(first) == ' ') first++;
        return inner.parse(parsed, text.substring(0, start + width), first) == start + width ? start + width : ~(start + first);
      }
    });
  }

  private DateTimeFormatterBuilder setting(Consumer<Parsed> change) {
    return add(new Step() {
      int parse(Parsed parsed, String text, int at) {
        change.accept(parsed);
        return at;
      }
    });
  }

  private static void checkWidth(String kind, int width) {
    if (width < 1 || width > 19) throw new IllegalArgumentException("The " + kind + "width must be from 1 to 19 inclusive but was " + width);
  }
}
