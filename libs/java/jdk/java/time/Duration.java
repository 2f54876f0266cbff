package java.time;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jjlab.Moment;

@Reads
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
  static final long BILLION = 1000000000;

  public static final Duration ZERO = new Duration(0, 0);

  private final long seconds;
  // Never negative.
  private final int nanos;

  private Duration(long seconds, int nanos) {
    this.seconds = seconds;
    this.nanos = nanos;
  }

  public static Duration ofSeconds(long seconds, long nanos) {
    return new Duration(Math.addExact(seconds, Math.floorDiv(nanos, BILLION)), (int) Math.floorMod(nanos, BILLION));
  }

  public static Duration of(long amount, TemporalUnit unit) {
    if (unit != ChronoUnit.DAYS && !unit.isTimeBased()) throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
    long step = ((ChronoUnit) unit).nanos();
    return step < BILLION ? ofSeconds(amount / (BILLION / step), amount % (BILLION / step) * step)
        : ofSeconds(Math.multiplyExact(amount, step / BILLION), 0);
  }

  public static Duration between(Temporal start, Temporal end) {
    try {
      return ofNanos(start.until(end, ChronoUnit.NANOS));
    } catch (DateTimeException | ArithmeticException tooLong) {
      long seconds = start.until(end, ChronoUnit.SECONDS);
      return ofSeconds(seconds, start.plus(seconds, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
    }
  }

  public static Duration parse(CharSequence text) {
    String syntax = "(?i)([-+]?)P(?!$)(?:#D)?(?:T(?!$)(?:#H)?(?:#M)?(?:#(?:[.,](\\d{0,9}))?S)?)?";
    Matcher match = Pattern.compile(syntax.replace("#", "([-+]?\\d+)")).matcher(text);
    if (!match.matches()) throw new DateTimeParseException("Text cannot be parsed to a Duration", text, 0);
    String[] names = {"days", "hours", "minutes", "seconds"};
    ChronoUnit[] units = {ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS};
    Duration sum = ZERO;
    for (int i = 0; i < 4; i++) {
      try {
        if (match.group(i + 2) != null) sum = sum.plus(Long.parseLong(match.group(i + 2)), units[i]);
      } catch (NumberFormatException | ArithmeticException cause) {
        throw new DateTimeParseException("Text cannot be parsed to a Duration: " + names[i], text, 0, cause);
      }
    }
    if (match.group(6) != null) {
      sum = sum.plusNanos((match.group(5).startsWith("-") ? -1 : 1) * Long.parseLong((match.group(6) + "000000000").substring(0, 9)));
    }
    return match.group(1).equals("-") ? sum.negated() : sum;
  }

  public long getSeconds() { return seconds; }
  public int getNano() { return nanos; }
  public boolean isZero() { return seconds == 0 && nanos == 0; }
  public boolean isNegative() { return seconds < 0; }
  public Duration withSeconds(long seconds) { return new Duration(seconds, nanos); }
  public Duration withNanos(int nanos) { return new Duration(seconds, ChronoField.NANO_OF_SECOND.checked(nanos)); }
  public Duration plus(Duration other) { return ofSeconds(Math.addExact(seconds, other.seconds), (long) nanos + other.nanos); }
  public Duration minus(Duration other) { return ofSeconds(Math.subtractExact(seconds, other.seconds), (long) nanos - other.nanos); }
  public Duration plus(long amount, TemporalUnit unit) { return plus(of(amount, unit)); }
  public Duration minus(long amount, TemporalUnit unit) { return minus(of(amount, unit)); }
  public Duration negated() { return ZERO.minus(this); }
  public Duration abs() { return isNegative() ? negated() : this; }
  public Duration multipliedBy(long factor) { return ofAllNanos(allNanos().multiply(BigInteger.valueOf(factor))); }

  public long dividedBy(Duration divisor) {
    return new BigDecimal(allNanos()).divideToIntegralValue(new BigDecimal(divisor.allNanos())).longValueExact();
  }

  public Duration dividedBy(long divisor) {
    if (divisor == 0) throw new ArithmeticException("Cannot divide by zero");
    return ofAllNanos(allNanos().divide(BigInteger.valueOf(divisor)));
  }

  public static Duration ofDays(long amount) { return of(amount, ChronoUnit.DAYS); }
  public static Duration ofHours(long amount) { return of(amount, ChronoUnit.HOURS); }
  public static Duration ofMinutes(long amount) { return of(amount, ChronoUnit.MINUTES); }
  public static Duration ofSeconds(long amount) { return of(amount, ChronoUnit.SECONDS); }
  public static Duration ofMillis(long amount) { return of(amount, ChronoUnit.MILLIS); }
  public static Duration ofNanos(long amount) { return of(amount, ChronoUnit.NANOS); }
  public Duration plusDays(long amount) { return plus(amount, ChronoUnit.DAYS); }
  public Duration plusHours(long amount) { return plus(amount, ChronoUnit.HOURS); }
  public Duration plusMinutes(long amount) { return plus(amount, ChronoUnit.MINUTES); }
  public Duration plusSeconds(long amount) { return plus(amount, ChronoUnit.SECONDS); }
  public Duration plusMillis(long amount) { return plus(amount, ChronoUnit.MILLIS); }
  public Duration plusNanos(long amount) { return plus(amount, ChronoUnit.NANOS); }
  public Duration minusDays(long amount) { return minus(amount, ChronoUnit.DAYS); }
  public Duration minusHours(long amount) { return minus(amount, ChronoUnit.HOURS); }
  public Duration minusMinutes(long amount) { return minus(amount, ChronoUnit.MINUTES); }
  public Duration minusSeconds(long amount) { return minus(amount, ChronoUnit.SECONDS); }
  public Duration minusMillis(long amount) { return minus(amount, ChronoUnit.MILLIS); }
  public Duration minusNanos(long amount) { return minus(amount, ChronoUnit.NANOS); }
  public long toDays() { return seconds / 86400; }
  public long toHours() { return seconds / 3600; }
  public long toMinutes() { return seconds / 60; }
  public long toSeconds() { return seconds; }
  public long toMillis() { return wholeUnits(1000000); }
  public long toNanos() { return wholeUnits(1); }
  public long toDaysPart() { return toDays(); }
  public int toHoursPart() { return (int) (toHours() % 24); }
  public int toMinutesPart() { return (int) (toMinutes() % 60); }
  public int toSecondsPart() { return (int) (seconds % 60); }
  public int toMillisPart() { return nanos / 1000000; }
  public int toNanosPart() { return nanos; }

  public long get(TemporalUnit unit) {
    if (unit != ChronoUnit.SECONDS && unit != ChronoUnit.NANOS) throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
    return unit == ChronoUnit.SECONDS ? seconds : nanos;
  }

  public Temporal addTo(Temporal temporal) { return moved(moved(temporal, seconds, ChronoUnit.SECONDS), nanos, ChronoUnit.NANOS); }
  public Temporal subtractFrom(Temporal temporal) { return moved(moved(temporal, -seconds, ChronoUnit.SECONDS), -nanos, ChronoUnit.NANOS); }
  public int compareTo(Duration other) { return seconds != other.seconds ? Long.compare(seconds, other.seconds) : nanos - other.nanos; }
  public boolean equals(Object other) { return other instanceof Duration && compareTo((Duration) other) == 0; }
  public int hashCode() { return Long.hashCode(seconds) + 51 * nanos; }
  public Object toJSON() { return toString(); }

  public String toString() {
    long whole = wholeUnits(BILLION);
    String text = "PT" + (whole / 3600 == 0 ? "" : whole / 3600 + "H") + (whole / 60 % 60 == 0 ? "" : whole / 60 % 60 + "M");
    if (nanos == 0) return whole % 60 == 0 && whole != 0 ? text : text + whole % 60 + "S";
    String fraction = Moment.padded(isNegative() ? BILLION - nanos : nanos, 9);
    while (fraction.endsWith("0")) fraction = fraction.substring(0, fraction.length() - 1);
    return text + (isNegative() ? "-" : "") + Math.abs(whole % 60) + "." + fraction + "S";
  }

  /** It rounds towards zero. */
  long wholeUnits(long step) {
    long whole = isNegative() && nanos > 0 ? seconds + 1 : seconds;
    if (step >= BILLION) return whole / (step / BILLION);
    return Math.addExact(Math.multiplyExact(whole, BILLION / step), (nanos - (whole - seconds) * BILLION) / step);
  }

  static Temporal moved(Temporal temporal, long amount, ChronoUnit unit) { return amount == 0 ? temporal : temporal.plus(amount, unit); }

  private BigInteger allNanos() { return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(BILLION)).add(BigInteger.valueOf(nanos)); }

  private static Duration ofAllNanos(BigInteger nanos) {
    BigInteger[] parts = nanos.divideAndRemainder(BigInteger.valueOf(BILLION));
    if (parts[0].bitLength() > 63) throw new ArithmeticException("Exceeds capacity of Duration: " + nanos);
    return ofSeconds(parts[0].longValue(), parts[1].longValue());
  }
}
