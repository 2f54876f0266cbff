package java.time.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import jjlab.Operations;

/** The fields that a text has given. Those that make up a date or a time are then taken out. */
final class Parsed implements TemporalAccessor {
  Map<TemporalField, Long> values = new LinkedHashMap<TemporalField, Long>();
  ZoneId zone;
  Locale locale;
  boolean ignoresCase;
  boolean isLenient;
  private ResolverStyle style;
  private LocalDate date;
  private LocalTime time;

  public boolean isSupported(TemporalField field) { return values.containsKey(field) || holderOf(field) != null; }

  public long getLong(TemporalField field) {
    if (!isSupported(field)) throw UnsupportedTemporalTypeException.of(field);
    return values.containsKey(field) ? values.get(field) : holderOf(field).getLong(field);
  }

  public int get(TemporalField field) {
    int value = TemporalAccessor.super.get(field);
    if (!range(field).isValidValue(getLong(field))) {
      throw new DateTimeException("Invalid value for " + field + " (valid values " + range(field) + "): " + getLong(field));
    }
    return value;
  }

  public String toString() {
    String resolved = (date == null ? "" : date + (time == null ? "" : "T")) + (time == null ? "" : time);
    return values + ",ISO" + (zone == null ? "" : "," + zone) + (resolved.isEmpty() ? "" : " resolved to " + resolved);
  }

  boolean sees(String wanted, String text, int at) { return text.regionMatches(ignoresCase, at, wanted, 0, wanted.length()); }

  /** False if the field has another value already. */
  boolean put(TemporalField field, long value) {
    Long old = values.put(field, value);
    return old == null || old == value;
  }

  void resolve(ResolverStyle style) {
    this.style = style;
    if (has(ChronoField.INSTANT_SECONDS) && zone != null) {
      ZonedDateTime zoned = Instant.ofEpochSecond(values.get(ChronoField.INSTANT_SECONDS)).atZone(zone);
      date = zoned.toLocalDate();
      values.put(ChronoField.SECOND_OF_DAY, (long) zoned.toLocalTime().toSecondOfDay());
    }
    resolveDate();
    int extraDays = resolveTime();
    for (TemporalField field : new ArrayList<TemporalField>(values.keySet())) {
      TemporalAccessor holder = holderOf(field);
      if (holder == null && field instanceof DerivedField && values.keySet().stream().filter(it -> it instanceof DerivedField).count() > 1) {
        Operations.lack("the parsing of week dates");
      }
      if (holder != null && holder.getLong(field) != values.get(field)) {
        throw new DateTimeException("Conflict found: Field " + field + " " + holder.getLong(field) + " differs from " + field + " "
            + values.get(field) + " derived from " + holder);
      }
      if (holder != null) values.remove(field);
    }
    if (date != null) date = date.plusDays(extraDays);
    if (time == null && (has(ChronoField.INSTANT_SECONDS) || has(ChronoField.SECOND_OF_MINUTE))) {
      long nanos = values.getOrDefault(ChronoField.NANO_OF_SECOND, 0L);
      values.put(ChronoField.NANO_OF_SECOND, nanos);
      values.put(ChronoField.MICRO_OF_SECOND, nanos / 1000);
      values.put(ChronoField.MILLI_OF_SECOND, nanos / 1000000);
    }
    ZoneId place = has(ChronoField.OFFSET_SECONDS) && date != null && time != null
        ? ZoneOffset.ofTotalSeconds(values.get(ChronoField.OFFSET_SECONDS).intValue()) : zone;
    if (date != null && time != null && place != null) {
      values.putIfAbsent(ChronoField.INSTANT_SECONDS, ZonedDateTime.of(date, time, place).toEpochSecond());
    }
  }

  private void resolveDate() {
    if (has(ChronoField.EPOCH_DAY)) date = LocalDate.ofEpochDay(values.remove(ChronoField.EPOCH_DAY));
    if (has(ChronoField.YEAR_OF_ERA) && (style != ResolverStyle.STRICT || has(ChronoField.ERA) || has(ChronoField.YEAR))) {
      long year = take(ChronoField.YEAR_OF_ERA);
      boolean isCommon = has(ChronoField.ERA) ? take(ChronoField.ERA) == 1 : values.getOrDefault(ChronoField.YEAR, 1L) > 0;
      long old = values.getOrDefault(ChronoField.YEAR, 0L);
      if (!put(ChronoField.YEAR, isCommon ? year : 1 - year)) {
        throw new DateTimeException("Conflict found: Year " + old + " differs from Year " + values.get(ChronoField.YEAR));
      }
    }
    boolean hasMonthAndDay = has(ChronoField.MONTH_OF_YEAR) && has(ChronoField.DAY_OF_MONTH);
    if (!has(ChronoField.YEAR) || !hasMonthAndDay && !has(ChronoField.DAY_OF_YEAR)) return;
    int year = ChronoField.YEAR.checked(values.remove(ChronoField.YEAR));
    long month = hasMonthAndDay ? take(ChronoField.MONTH_OF_YEAR) : 1;
    long day = take(hasMonthAndDay ? ChronoField.DAY_OF_MONTH : ChronoField.DAY_OF_YEAR);
    if (style == ResolverStyle.LENIENT) date = LocalDate.of(year, 1, 1).plusMonths(month - 1).plusDays(day - 1);
    else if (!hasMonthAndDay) date = LocalDate.ofYearDay(year, (int) day);
    else date = style == ResolverStyle.SMART ? LocalDate.near(year, (int) month, (int) day) : LocalDate.of(year, (int) month, (int) day);
  }

  /** Gives the days that the time runs over. */
  private int resolveTime() {
    unwind(ChronoField.CLOCK_HOUR_OF_DAY, ChronoField.HOUR_OF_DAY);
    unwind(ChronoField.CLOCK_HOUR_OF_AMPM, ChronoField.HOUR_OF_AMPM);
    if (has(ChronoField.AMPM_OF_DAY) && has(ChronoField.HOUR_OF_AMPM)) {
      derive(ChronoField.AMPM_OF_DAY, ChronoField.HOUR_OF_DAY, 12 * take(ChronoField.AMPM_OF_DAY) + take(ChronoField.HOUR_OF_AMPM));
    }
    for (ChronoField whole : new ChronoField[] {ChronoField.NANO_OF_DAY, ChronoField.MILLI_OF_DAY, ChronoField.SECOND_OF_DAY,
        ChronoField.MINUTE_OF_DAY}) {
      if (!has(whole)) continue;
      LocalTime given = LocalTime.MIDNIGHT.with(whole, take(whole));
      for (ChronoField part : new ChronoField[] {ChronoField.HOUR_OF_DAY, ChronoField.MINUTE_OF_HOUR, ChronoField.SECOND_OF_MINUTE,
          ChronoField.NANO_OF_SECOND}) {
        if (part.nanos() >= whole.nanos() || whole == ChronoField.MILLI_OF_DAY) derive(whole, part, given.getLong(part));
      }
    }
    for (ChronoField fraction : new ChronoField[] {ChronoField.MICRO_OF_SECOND, ChronoField.MILLI_OF_SECOND}) {
      if (has(fraction) && !has(ChronoField.NANO_OF_SECOND)) values.put(ChronoField.NANO_OF_SECOND, take(fraction) * fraction.nanos());
    }
    boolean hasGap = !has(ChronoField.MINUTE_OF_HOUR) && has(ChronoField.SECOND_OF_MINUTE)
        || !has(ChronoField.SECOND_OF_MINUTE) && has(ChronoField.NANO_OF_SECOND);
    if (!has(ChronoField.HOUR_OF_DAY) || hasGap) {
      for (TemporalField field : values.keySet()) {
        if (style != ResolverStyle.LENIENT && field instanceof ChronoField && ((ChronoField) field).isTimeBased()) {
          ((ChronoField) field).checkValidValue(values.get(field));
        }
      }
      return 0;
    }
    long minutes = take(ChronoField.MINUTE_OF_HOUR);
    long nanos = take(ChronoField.NANO_OF_SECOND);
    boolean isDayEnd = style == ResolverStyle.SMART && values.get(ChronoField.HOUR_OF_DAY) == 24
        && minutes + nanos + values.getOrDefault(ChronoField.SECOND_OF_MINUTE, 0L) == 0;
    long hours = isDayEnd ? values.remove(ChronoField.HOUR_OF_DAY) : take(ChronoField.HOUR_OF_DAY);
    LocalDateTime sum = LocalDate.EPOCH.atStartOfDay().plusHours(hours).plusMinutes(minutes).plusSeconds(take(ChronoField.SECOND_OF_MINUTE))
        .plusNanos(nanos);
    time = sum.toLocalTime();
    return (int) sum.toLocalDate().toEpochDay();
  }

  /** The last hour of a clock is hour 0, and the smart style takes a 0 for it too. */
  private void unwind(ChronoField clock, ChronoField plain) {
    if (!has(clock)) return;
    long hour = style == ResolverStyle.SMART && values.get(clock) == 0 ? values.remove(clock) : take(clock);
    derive(clock, plain, hour == clock.range().getMaximum() ? 0 : hour);
  }

  private void derive(ChronoField source, ChronoField field, long value) {
    Long old = values.get(field);
    if (!put(field, value)) {
      throw new DateTimeException("Conflict found: " + field + " " + old + " differs from " + field + " " + value + " while resolving  " + source);
    }
  }

  /** An absent field counts as 0. */
  private long take(ChronoField field) {
    if (!has(field)) return 0;
    return style == ResolverStyle.LENIENT ? values.remove(field) : field.checkValidValue(values.remove(field));
  }

  private boolean has(ChronoField field) { return values.containsKey(field); }

  private TemporalAccessor holderOf(TemporalField field) {
    return date != null && date.isSupported(field) ? date : time != null && time.isSupported(field) ? time : null;
  }
}
