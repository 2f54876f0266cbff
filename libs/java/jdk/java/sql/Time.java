package java.sql;

import java.time.Instant;
import java.time.LocalTime;

@Reads
public class Time extends java.util.Date {
  public Time(long millis) { super(millis); }
  public Time(int hour, int minute, int second) { super(70, 0, 1, hour, minute, second); }

  public static Time valueOf(String text) {
    int[] time = SqlSyntax.time(text == null ? "" : text, null);
    return new Time(time[0], time[1], time[2]);
  }

  public int getYear() { throw new IllegalArgumentException(); }
  public int getMonth() { throw new IllegalArgumentException(); }
  public int getDate() { throw new IllegalArgumentException(); }
  public int getDay() { throw new IllegalArgumentException(); }
  public void setYear(int year) { throw new IllegalArgumentException(); }
  public void setMonth(int month) { throw new IllegalArgumentException(); }
  public void setDate(int day) { throw new IllegalArgumentException(); }
  public String toString() { return jj_moment().converted('T', null); }

  public static Time valueOf(LocalTime time) { return new Time(time.getHour(), time.getMinute(), time.getSecond()); }
  public LocalTime toLocalTime() { return LocalTime.of(getHours(), getMinutes(), getSeconds()); }
  public Instant toInstant() { throw new UnsupportedOperationException(); }
}
