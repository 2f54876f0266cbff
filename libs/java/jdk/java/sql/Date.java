package java.sql;

import java.time.Instant;
import java.time.LocalDate;
import jjlab.Moment;

@Reads
public class Date extends java.util.Date {
  public Date(long millis) { super(millis); }
  public Date(int year, int month, int day) { super(year, month, day); }

  public static Date valueOf(String text) {
    int[] date = SqlSyntax.date(text == null ? "" : text, null);
    return new Date(date[0], date[1], date[2]);
  }

  public int getHours() { throw new IllegalArgumentException(); }
  public int getMinutes() { throw new IllegalArgumentException(); }
  public int getSeconds() { throw new IllegalArgumentException(); }
  public void setHours(int hour) { throw new IllegalArgumentException(); }
  public void setMinutes(int minute) { throw new IllegalArgumentException(); }
  public void setSeconds(int second) { throw new IllegalArgumentException(); }
  public String toString() { return Moment.padded((getYear() + 1900) % 10000, 4) + jj_moment().filled("-m-d", null); }

  public static Date valueOf(LocalDate date) { return new Date(date.getYear() - 1900, date.getMonthValue() - 1, date.getDayOfMonth()); }
  public LocalDate toLocalDate() { return LocalDate.of(getYear() + 1900, getMonth() + 1, getDate()); }
  public Instant toInstant() { throw new UnsupportedOperationException(); }
}
