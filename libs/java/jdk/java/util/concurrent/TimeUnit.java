package java.util.concurrent;

@Reads
public enum TimeUnit {
  NANOSECONDS(1), MICROSECONDS(1e3), MILLISECONDS(1e6), SECONDS(1e9), MINUTES(6e10), HOURS(36e11), DAYS(864e11);

  private final long nanos;

  TimeUnit(double nanos) { this.nanos = (long) nanos; }

  /** It saturates. */
  public long convert(long amount, TimeUnit unit) {
    if (unit.nanos <= nanos) return amount / (nanos / unit.nanos);
    long ratio = unit.nanos / nanos;
    return amount > Long.MAX_VALUE / ratio ? Long.MAX_VALUE : amount < Long.MIN_VALUE / ratio ? Long.MIN_VALUE : amount * ratio;
  }

  public long toNanos(long amount) { return NANOSECONDS.convert(amount, this); }
  public long toMicros(long amount) { return MICROSECONDS.convert(amount, this); }
  public long toMillis(long amount) { return MILLISECONDS.convert(amount, this); }
  public long toSeconds(long amount) { return SECONDS.convert(amount, this); }
  public long toMinutes(long amount) { return MINUTES.convert(amount, this); }
  public long toHours(long amount) { return HOURS.convert(amount, this); }
  public long toDays(long amount) { return DAYS.convert(amount, this); }

  @Prints @Varies public void sleep(long amount) {
    if (amount > 0) Thread.sleep(toMillis(amount));
  }
}
