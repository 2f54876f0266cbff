package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.time.temporal.ValueRange;
import java.util.function.Supplier;
import jjlab.Dated;
import jjlab.Moment;

/**
 * A date, a time or both, with the methods that follow from its fields and units. Each class thereby has more of them
 * than in the JDK, but no Java that compiles can tell.
 */
@Reads
abstract class Point<T extends Point<T>> implements Temporal, TemporalAdjuster, Dated, Serializable {
  abstract boolean has(ChronoField field);
  abstract boolean has(ChronoUnit unit);
  // These are given only a field or a unit that it has, and a value in the field's range.
  abstract long valueOf(ChronoField field);
  abstract T withValue(ChronoField field, long value);
  abstract T plusUnits(long amount, ChronoUnit unit);
  abstract long unitsUntil(T end, ChronoUnit unit);
  /** The other as an object of this class. */
  abstract T alike(TemporalAccessor other);

  public boolean isSupported(TemporalField field) {
    return field instanceof ChronoField ? has((ChronoField) field) : field != null && field.isSupportedBy(this);
  }

  public boolean isSupported(TemporalUnit unit) { return unit != null && has((ChronoUnit) unit); }
  public long getLong(TemporalField field) { return field instanceof ChronoField ? valueOf(supported(field)) : field.getFrom(this); }

  public int get(TemporalField field) {
    long value = getLong(field);
    if (field.range().isIntValue()) return (int) value;
    throw new UnsupportedTemporalTypeException("Invalid field '" + field + "' for get() method, use getLong() instead");
  }

  public ValueRange range(TemporalField field) {
    switch (supported(field)) {
      case DAY_OF_MONTH: return ValueRange.upTo(lengthOfMonth());
      case DAY_OF_YEAR: return ValueRange.upTo(lengthOfYear());
      case ALIGNED_WEEK_OF_MONTH: return ValueRange.upTo((lengthOfMonth() + 6) / 7);
      case YEAR_OF_ERA: return ValueRange.upTo(getYear() > 0 ? Year.MAX_VALUE : Year.MAX_VALUE + 1);
      default: return field.range();
    }
  }

  public T with(TemporalField field, long value) {
    ((ChronoField) field).checkValidValue(value);
    return withValue(supported(field), value);
  }

  public T with(TemporalAdjuster adjuster) { return (T) adjuster.adjustInto(this); }
  public T plus(long amount, TemporalUnit unit) { return plusUnits(amount, supported(unit)); }
  public T plus(TemporalAmount amount) { return (T) amount.addTo(this); }
  public T minus(long amount, TemporalUnit unit) { return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit); }
  public T minus(TemporalAmount amount) { return (T) amount.subtractFrom(this); }
  public long until(Temporal end, TemporalUnit unit) { return unitsUntil(alike(end), supported(unit)); }
  public String format(DateTimeFormatter formatter) { return formatter.format(this); }

  public T truncatedTo(TemporalUnit unit) {
    if (unit.isDateBased() && unit != ChronoUnit.DAYS || unit == ChronoUnit.FOREVER) {
      throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
    }
    return withNanosDropped(((ChronoUnit) unit).nanos());
  }

  public int getYear() { return get(ChronoField.YEAR); }
  public int getMonthValue() { return get(ChronoField.MONTH_OF_YEAR); }
  public Month getMonth() { return Month.of(getMonthValue()); }
  public int getDayOfMonth() { return get(ChronoField.DAY_OF_MONTH); }
  public int getDayOfYear() { return get(ChronoField.DAY_OF_YEAR); }
  public DayOfWeek getDayOfWeek() { return DayOfWeek.of(get(ChronoField.DAY_OF_WEEK)); }
  public int getHour() { return get(ChronoField.HOUR_OF_DAY); }
  public int getMinute() { return get(ChronoField.MINUTE_OF_HOUR); }
  public int getSecond() { return get(ChronoField.SECOND_OF_MINUTE); }
  public int getNano() { return get(ChronoField.NANO_OF_SECOND); }
  public boolean isLeapYear() { return Year.isLeap(getYear()); }
  public int lengthOfMonth() { return getMonth().length(isLeapYear()); }
  public int lengthOfYear() { return isLeapYear() ? 366 : 365; }

  public T withYear(int year) { return with(ChronoField.YEAR, year); }
  public T withMonth(int month) { return with(ChronoField.MONTH_OF_YEAR, month); }
  public T withDayOfMonth(int day) { return with(ChronoField.DAY_OF_MONTH, day); }
  public T withDayOfYear(int day) { return with(ChronoField.DAY_OF_YEAR, day); }
  public T withHour(int hour) { return with(ChronoField.HOUR_OF_DAY, hour); }
  public T withMinute(int minute) { return with(ChronoField.MINUTE_OF_HOUR, minute); }
  public T withSecond(int second) { return with(ChronoField.SECOND_OF_MINUTE, second); }
  public T withNano(int nano) { return with(ChronoField.NANO_OF_SECOND, nano); }
  public T plusYears(long amount) { return plus(amount, ChronoUnit.YEARS); }
  public T plusMonths(long amount) { return plus(amount, ChronoUnit.MONTHS); }
  public T plusWeeks(long amount) { return plus(amount, ChronoUnit.WEEKS); }
  public T plusDays(long amount) { return plus(amount, ChronoUnit.DAYS); }
  public T plusHours(long amount) { return plus(amount, ChronoUnit.HOURS); }
  public T plusMinutes(long amount) { return plus(amount, ChronoUnit.MINUTES); }
  public T plusSeconds(long amount) { return plus(amount, ChronoUnit.SECONDS); }
  public T plusMillis(long amount) { return plus(amount, ChronoUnit.MILLIS); }
  public T plusNanos(long amount) { return plus(amount, ChronoUnit.NANOS); }
  public T minusYears(long amount) { return minus(amount, ChronoUnit.YEARS); }
  public T minusMonths(long amount) { return minus(amount, ChronoUnit.MONTHS); }
  public T minusWeeks(long amount) { return minus(amount, ChronoUnit.WEEKS); }
  public T minusDays(long amount) { return minus(amount, ChronoUnit.DAYS); }
  public T minusHours(long amount) { return minus(amount, ChronoUnit.HOURS); }
  public T minusMinutes(long amount) { return minus(amount, ChronoUnit.MINUTES); }
  public T minusSeconds(long amount) { return minus(amount, ChronoUnit.SECONDS); }
  public T minusMillis(long amount) { return minus(amount, ChronoUnit.MILLIS); }
  public T minusNanos(long amount) { return minus(amount, ChronoUnit.NANOS); }
  public Object toJSON() { return toString(); }

  T withNanosDropped(long step) { return withValue(ChronoField.NANO_OF_DAY, valueOf(ChronoField.NANO_OF_DAY) / step * step); }

  Moment jj_moment() {
    Moment at = new Moment();
    at.origin = getClass();
    at.year = (int) part(at, ChronoField.YEAR, "CYy");
    at.month = (int) part(at, ChronoField.MONTH_OF_YEAR, "Bbhm");
    at.day = (int) part(at, ChronoField.DAY_OF_MONTH, "de");
    at.dayOfYear = (int) part(at, ChronoField.DAY_OF_YEAR, "j");
    at.days = part(at, ChronoField.EPOCH_DAY, "Aa");
    at.secondOfDay = (int) part(at, ChronoField.SECOND_OF_DAY, "HIklMSp");
    at.nano = (int) part(at, ChronoField.NANO_OF_SECOND, "LN");
    at.offset = (int) part(at, ChronoField.OFFSET_SECONDS, "zZ");
    at.millis = part(at, ChronoField.INSTANT_SECONDS, "sQ") * 1000 + at.nano / 1000000;
    if (this instanceof Zoned) at.zone = ((Zoned<?>) this).zone.zone;
    return at;
  }

  static <R> R obtained(String type, TemporalAccessor other, Supplier<R> reading) {
    try {
      return reading.get();
    } catch (DateTimeException cause) {
      throw unobtainable(type, other, cause);
    }
  }

  static DateTimeException unobtainable(String type, TemporalAccessor other, Throwable cause) {
    return new DateTimeException("Unable to obtain " + type + " from TemporalAccessor: " + other + " of type " + other.getClass().getName(), cause);
  }

  private long part(Moment at, ChronoField field, String conversions) {
    if (has(field)) return valueOf(field);
    at.lacking += conversions;
    return 0;
  }

  private ChronoField supported(TemporalField field) {
    if (!isSupported(field)) throw UnsupportedTemporalTypeException.of(field);
    return (ChronoField) field;
  }

  private ChronoUnit supported(TemporalUnit unit) {
    if (!isSupported(unit)) throw UnsupportedTemporalTypeException.of(unit);
    return (ChronoUnit) unit;
  }
}
