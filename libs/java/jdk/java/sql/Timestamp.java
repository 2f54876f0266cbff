package java.sql;

import java.time.Instant;
import java.time.LocalDateTime;
import jjlab.Moment;

/** The date that it extends holds the whole seconds. */
@Reads
public class Timestamp extends java.util.Date {
  private int nanos;

  public Timestamp(long millis) {
    super(0);
    setTime(millis);
  }

  public Timestamp(int year, int month, int day, int hour, int minute, int second, int nanos) {
    super(year, month, day, hour, minute, second);
    setNanos(nanos);
  }

  public static Timestamp valueOf(String text) {
    String fault = "Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]";
    if (text == null) throw new IllegalArgumentException("null string");
    String[] halves = text.trim().split(" ", 2);
    if (halves.length < 2) throw new IllegalArgumentException(fault);
    int[] date = SqlSyntax.date(halves[0], fault);
    int point = halves[1].indexOf('.', halves[1].indexOf(':', halves[1].indexOf(':') + 1));
    int[] time = SqlSyntax.time(point < 0 ? halves[1] : halves[1].substring(0, point), fault);
    String fraction = point < 0 ? "0" : halves[1].substring(point + 1);
    if (fraction.isEmpty() || fraction.length() > 9 || !Character.isDigit(fraction.charAt(0))) throw new IllegalArgumentException(fault);
    return new Timestamp(date[0], date[1], date[2], time[0], time[1], time[2],
        SqlSyntax.number(fraction) * (int) Math.pow(10, 9 - fraction.length()));
  }

  public long getTime() { return super.getTime() + nanos / 1000000; }
  public int getNanos() { return nanos; }

  public void setTime(long millis) {
    super.setTime(millis - Math.floorMod(millis, 1000));
    nanos = Math.floorMod(millis, 1000) * 1000000;
  }

  @Changes public void setNanos(int nanos) {
    if (nanos < 0 || nanos > 999999999) throw new IllegalArgumentException("nanos > 999999999 or < 0");
    this.nanos = nanos;
  }

  public boolean before(Timestamp other) { return compareTo(other) < 0; }
  public boolean after(Timestamp other) { return compareTo(other) > 0; }
  public int compareTo(Timestamp other) { return getTime() != other.getTime() ? super.compareTo(other) : Integer.compare(nanos, other.nanos); }
  public int compareTo(java.util.Date other) { return compareTo(other instanceof Timestamp ? (Timestamp) other : new Timestamp(other.getTime())); }
  public boolean equals(Timestamp other) { return other != null && compareTo(other) == 0; }
  public boolean equals(Object other) { return other instanceof Timestamp && equals((Timestamp) other); }

  public String toString() {
    String text = jj_moment().filled("F T.", null) + Moment.padded(nanos, 9);
    while (text.endsWith("0") && !text.endsWith(".0")) text = text.substring(0, text.length() - 1);
    return text;
  }

  public static Timestamp valueOf(LocalDateTime at) {
    return new Timestamp(at.getYear() - 1900, at.getMonthValue() - 1, at.getDayOfMonth(), at.getHour(), at.getMinute(), at.getSecond(), at.getNano());
  }

  public static Timestamp from(Instant instant) {
    Timestamp stamp = new Timestamp(instant.getEpochSecond() * 1000);
    stamp.nanos = instant.getNano();
    return stamp;
  }

  public LocalDateTime toLocalDateTime() {
    return LocalDateTime.of(getYear() + 1900, getMonth() + 1, getDate(), getHours(), getMinutes(), getSeconds(), nanos);
  }

  public Instant toInstant() { return Instant.ofEpochSecond(super.getTime() / 1000, nanos); }
}
