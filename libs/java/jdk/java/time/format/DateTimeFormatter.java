package java.time.format;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Objects;
import jjlab.DateNames;
import jjlab.Operations;

@Reads
public final class DateTimeFormatter {
  public static final DateTimeFormatter ISO_LOCAL_DATE = yearAndMonth().appendLiteral('-').appendValue(ChronoField.DAY_OF_MONTH, 2).toIso();
  public static final DateTimeFormatter ISO_OFFSET_DATE = anyCase(ISO_LOCAL_DATE).appendOffsetId().toIso();
  public static final DateTimeFormatter ISO_DATE = anyCase(ISO_LOCAL_DATE).optionalStart().appendOffsetId().toIso();
  public static final DateTimeFormatter ISO_LOCAL_TIME = new DateTimeFormatterBuilder().hourAndMinute().optionalStart().appendLiteral(':')
      .appendValue(ChronoField.SECOND_OF_MINUTE, 2).optionalStart().appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true).toIso();
  public static final DateTimeFormatter ISO_OFFSET_TIME = anyCase(ISO_LOCAL_TIME).appendOffsetId().toIso();
  public static final DateTimeFormatter ISO_TIME = anyCase(ISO_LOCAL_TIME).optionalStart().appendOffsetId().toIso();
  public static final DateTimeFormatter ISO_LOCAL_DATE_TIME = anyCase(ISO_LOCAL_DATE).appendLiteral('T').append(ISO_LOCAL_TIME).toIso();
  public static final DateTimeFormatter ISO_OFFSET_DATE_TIME = anyCase(ISO_LOCAL_DATE_TIME).parseLenient().appendOffsetId().parseStrict().toIso();
  public static final DateTimeFormatter ISO_ZONED_DATE_TIME = withRegion(anyCase(ISO_OFFSET_DATE_TIME));
  public static final DateTimeFormatter ISO_DATE_TIME = withRegion(anyCase(ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId());
  public static final DateTimeFormatter ISO_INSTANT = new DateTimeFormatterBuilder().parseCaseInsensitive().appendInstant().toIso();
  public static final DateTimeFormatter ISO_ORDINAL_DATE = ofPattern("uuuu-DDD[XXXXX]").withResolverStyle(ResolverStyle.STRICT);
  public static final DateTimeFormatter BASIC_ISO_DATE = new DateTimeFormatterBuilder().parseCaseInsensitive().appendValue(ChronoField.YEAR, 4)
      .appendValue(ChronoField.MONTH_OF_YEAR, 2).appendValue(ChronoField.DAY_OF_MONTH, 2).optionalStart().parseLenient()
          .appendOffset("+HHMMss", "Z").toIso();
  public static final DateTimeFormatter RFC_1123_DATE_TIME = new DateTimeFormatterBuilder().parseCaseInsensitive().parseLenient()
      .appendPattern("[EEE, ]d MMM ").appendValue(ChronoField.YEAR, 4).appendPattern(" HH:mm[:ss] ").appendOffset("+HHMM", "GMT")
          .toFormatter(Locale.US);

  final Step root;
  private final Locale locale;
  private final ResolverStyle style;
  private final ZoneId zone;

  DateTimeFormatter(Step root, Locale locale, ResolverStyle style, ZoneId zone) {
    this.root = root;
    this.locale = Objects.requireNonNull(locale, "locale");
    this.style = Objects.requireNonNull(style, "resolverStyle");
    this.zone = zone;
  }

  public static DateTimeFormatter ofPattern(String pattern) { return ofPattern(pattern, Locale.getDefault()); }

  public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
    return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter(locale);
  }

  public static DateTimeFormatter ofLocalizedDate(FormatStyle style) { return localised(style.ordinal(), -1); }
  public static DateTimeFormatter ofLocalizedTime(FormatStyle style) { return localised(-1, style.ordinal()); }
  public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) { return ofLocalizedDateTime(style, style); }

  public static DateTimeFormatter ofLocalizedDateTime(FormatStyle dateStyle, FormatStyle timeStyle) {
    return localised(dateStyle.ordinal(), timeStyle.ordinal());
  }

  public Locale getLocale() { return locale; }
  public ZoneId getZone() { return zone; }
  public ResolverStyle getResolverStyle() { return style; }
  public DateTimeFormatter withLocale(Locale locale) { return new DateTimeFormatter(root, locale, style, zone); }
  public DateTimeFormatter withZone(ZoneId zone) { return new DateTimeFormatter(root, locale, style, zone); }
  public DateTimeFormatter withResolverStyle(ResolverStyle style) { return new DateTimeFormatter(root, locale, style, zone); }

  public String format(TemporalAccessor temporal) {
    Step.Printing printing = new Step.Printing();
    printing.temporal = temporal.isSupported(ChronoField.INSTANT_SECONDS) && zone != null ? Instant.from(temporal).atZone(zone) : temporal;
    printing.zone = zone != null ? zone : ZoneId.named(temporal);
    printing.locale = locale;
    return root.print(printing);
  }

  public TemporalAccessor parse(CharSequence text) { return this.<TemporalAccessor>parse(text, parsed -> parsed); }

  public <T> T parse(CharSequence text, TemporalQuery<T> query) {
    Objects.requireNonNull(query, "query");
    String start = "Text '" + (text.length() > 64 ? text.subSequence(0, 64) + "..." : text) + "' could not be parsed";
    Parsed parsed = new Parsed();
    parsed.locale = locale;
    int end;
    try {
      end = root.parse(parsed, text.toString(), 0);
      if (end == text.length()) {
        if (parsed.zone == null) parsed.zone = zone;
        parsed.resolve(style);
        return query.queryFrom(parsed);
      }
    } catch (RuntimeException cause) {
      throw new DateTimeParseException(start + ": " + cause.getMessage(), text, 0, cause);
    }
    throw new DateTimeParseException(start + (end < 0 ? " at index " + ~end : ", unparsed text found at index " + end), text, end < 0 ? ~end : end);
  }

  public String toString() {
    Operations.lack("the text of a DateTimeFormatter");
    return super.toString();
  }

  static DateTimeFormatterBuilder yearAndMonth() {
    return new DateTimeFormatterBuilder().appendValue(ChronoField.YEAR, 4, 10, SignStyle.EXCEEDS_PAD).appendLiteral('-')
        .appendValue(ChronoField.MONTH_OF_YEAR, 2);
  }

  private static DateTimeFormatterBuilder anyCase(DateTimeFormatter start) {
    return new DateTimeFormatterBuilder().parseCaseInsensitive().append(start);
  }

  private static DateTimeFormatter withRegion(DateTimeFormatterBuilder start) {
    return start.optionalStart().appendLiteral('[').parseCaseSensitive().appendZoneRegionId().appendLiteral(']').toIso();
  }

  private static DateTimeFormatter localised(int dateStyle, int timeStyle) {
    return new DateTimeFormatterBuilder().add(new Step() {
      String print(Printing printing) { return stepsFor(printing.locale).print(printing); }
      int parse(Parsed parsed, String text, int at) { return stepsFor(parsed.locale).parse(parsed, text, at); }
      private Step stepsFor(Locale chosen) { return ofPattern(DateNames.pattern(dateStyle, timeStyle, chosen)).root; }
    }).toFormatter();
  }
}
