package java.util;

import java.io.Serializable;
import java.time.Instant;
import jjlab.Dated;
import jjlab.Days;
import jjlab.Moment;
import jjlab.Zone;

@Reads
public class Date implements Serializable, Cloneable, Comparable<Date>, Dated {
  private long millis;

  public Date() { this(System.currentTimeMillis()); }
  public Date(long millis) { this.millis = millis; }
  public Date(int year, int month, int day) { this(year, month, day, 0, 0, 0); }
  public Date(int year, int month, int day, int hour, int minute) { this(year, month, day, hour, minute, 0); }
  public Date(int year, int month, int day, int hour, int minute, int second) { moveTo(year + 1900, month + 1, day, hour, minute, second); }

  public long getTime() { return millis; }
  @Changes public void setTime(long millis) { this.millis = millis; }
  public int getYear() { return at().yearOfEra() - 1900; }
  public int getMonth() { return at().month - 1; }
  public int getDate() { return at().day; }
  public int getDay() { return Days.weekday(at().days) % 7; }
  public int getHours() { return at().hour(); }
  public int getMinutes() { return at().minute(); }
  public int getSeconds() { return at().second(); }
  public int getTimezoneOffset() { return -at().offset / 60; }
  @Changes public void setYear(int year) { change(0, year + 1900); }
  @Changes public void setMonth(int month) { change(1, month + 1); }
  @Changes public void setDate(int day) { change(2, day); }
  @Changes public void setHours(int hour) { change(3, hour); }
  @Changes public void setMinutes(int minute) { change(4, minute); }
  @Changes public void setSeconds(int second) { change(5, second); }
  public boolean before(Date other) { return getTime() < other.getTime(); }
  public boolean after(Date other) { return getTime() > other.getTime(); }
  public int compareTo(Date other) { return Long.compare(getTime(), other.getTime()); }
  public boolean equals(Object other) { return other instanceof Date && ((Date) other).getTime() == getTime(); }
  public int hashCode() { return Long.hashCode(getTime()); }
  public Object clone() { return super.clone(); }
  public String toString() { return at().filled("a b d T Z ", null) + at().yearOfEra(); }
  public Object toJSON() { return toString(); }

  public static Date from(Instant instant) { return new Date(instant.toEpochMilli()); }
  public Instant toInstant() { return Instant.ofEpochMilli(getTime()); }

  Moment jj_moment() { return Moment.at(getTime(), Zone.local()); }
  final Moment at() { return Moment.at(millis, Zone.local()); }

  private void change(int index, int value) {
    Moment at = at();
    int[] parts = {at.year, at.month, at.day, at.hour(), at.minute(), at.second()};
    parts[index] = value;
    moveTo(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
    millis += at.nano / 1000000;
  }

  private void moveTo(int year, int month, int day, int hour, int minute, int second) {
    millis = Moment.millisOf(Days.hybrid(year, month, day), ((hour * 60L + minute) * 60 + second) * 1000, Zone.local());
  }
}
