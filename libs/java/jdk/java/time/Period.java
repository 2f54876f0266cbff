package java.time;

import java.io.Serializable;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

@Reads
public final class Period implements TemporalAmount, Serializable {
  public static final Period ZERO = of(0, 0, 0);

  private final int years;
  private final int months;
  private final int days;

  private Period(int years, int months, int days) {
    this.years = years;
    this.months = months;
    this.days = days;
  }

  public static Period of(int years, int months, int days) { return new Period(years, months, days); }
  public static Period ofYears(int years) { return of(years, 0, 0); }
  public static Period ofMonths(int months) { return of(0, months, 0); }
  public static Period ofWeeks(int weeks) { return ofDays(Math.multiplyExact(weeks, 7)); }
  public static Period ofDays(int days) { return of(0, 0, days); }
  public static Period between(LocalDate start, LocalDate end) { return start.until(end); }

  public static Period parse(CharSequence text) {
    Matcher match = Pattern.compile("(?i)([-+]?)P(?!$)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?".replace("#", "([-+]?\\d+)")).matcher(text);
    int[] parts = new int[4];
    try {
      for (int i = 0; i < 4 && match.matches(); i++) parts[i] = match.group(i + 2) == null ? 0 : Integer.parseInt(match.group(i + 2));
    } catch (NumberFormatException cause) {
      throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0, cause);
    }
    if (!match.matches()) throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0);
    return of(parts[0], parts[1], parts[3]).plus(ofWeeks(parts[2])).multipliedBy(match.group(1).equals("-") ? -1 : 1);
  }

  public int getYears() { return years; }
  public int getMonths() { return months; }
  public int getDays() { return days; }
  public long toTotalMonths() { return years * 12L + months; }
  public boolean isZero() { return equals(ZERO); }
  public boolean isNegative() { return years < 0 || months < 0 || days < 0; }
  public Period withYears(int years) { return of(years, months, days); }
  public Period withMonths(int months) { return of(years, months, days); }
  public Period withDays(int days) { return of(years, months, days); }
  public Period plusYears(long amount) { return withYears(Math.toIntExact(Math.addExact(years, amount))); }
  public Period plusMonths(long amount) { return withMonths(Math.toIntExact(Math.addExact(months, amount))); }
  public Period plusDays(long amount) { return withDays(Math.toIntExact(Math.addExact(days, amount))); }
  public Period minusYears(long amount) { return plusYears(-amount); }
  public Period minusMonths(long amount) { return plusMonths(-amount); }
  public Period minusDays(long amount) { return plusDays(-amount); }

  public Period plus(TemporalAmount amount) {
    return plusYears(period(amount).years).plusMonths(period(amount).months).plusDays(period(amount).days);
  }

  public Period minus(TemporalAmount amount) { return plus(period(amount).negated()); }

  public Period multipliedBy(int factor) {
    return of(Math.multiplyExact(years, factor), Math.multiplyExact(months, factor), Math.multiplyExact(days, factor));
  }

  public Period negated() { return multipliedBy(-1); }
  public Period normalized() { return of(Math.toIntExact(toTotalMonths() / 12), (int) (toTotalMonths() % 12), days); }

  public long get(TemporalUnit unit) {
    if (unit == ChronoUnit.YEARS || unit == ChronoUnit.MONTHS || unit == ChronoUnit.DAYS) {
      return unit == ChronoUnit.YEARS ? years : unit == ChronoUnit.MONTHS ? months : days;
    }
    throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
  }

  public Temporal addTo(Temporal temporal) {
    Objects.requireNonNull(temporal, "temporal");
    return Duration.moved(months == 0 ? Duration.moved(temporal, years, ChronoUnit.YEARS)
        : Duration.moved(temporal, toTotalMonths(), ChronoUnit.MONTHS), days, ChronoUnit.DAYS);
  }

  public Temporal subtractFrom(Temporal temporal) { return negated().addTo(temporal); }

  public boolean equals(Object other) {
    return other instanceof Period && ((Period) other).years == years && ((Period) other).months == months && ((Period) other).days == days;
  }

  public int hashCode() { return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16); }

  public String toString() {
    return "P" + (years == 0 ? "" : years + "Y") + (months == 0 ? "" : months + "M") + (days == 0 && !isZero() ? "" : days + "D");
  }

  public Object toJSON() { return toString(); }

  private static Period period(TemporalAmount amount) {
    if (Objects.requireNonNull(amount) instanceof Period) return (Period) amount;
    throw new DateTimeException("Unit must be Years, Months or Days, but was Seconds");
  }
}
