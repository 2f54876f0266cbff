package java.time.temporal;

import java.time.DayOfWeek;

@Reads
public final class TemporalAdjusters {
  public static TemporalAdjuster firstDayOfMonth() { return date -> date.with(ChronoField.DAY_OF_MONTH, 1); }
  public static TemporalAdjuster lastDayOfMonth() { return last(ChronoField.DAY_OF_MONTH); }
  public static TemporalAdjuster firstDayOfNextMonth() { return date -> date.with(firstDayOfMonth()).plus(1, ChronoUnit.MONTHS); }
  public static TemporalAdjuster firstDayOfYear() { return date -> date.with(ChronoField.DAY_OF_YEAR, 1); }
  public static TemporalAdjuster lastDayOfYear() { return last(ChronoField.DAY_OF_YEAR); }
  public static TemporalAdjuster firstDayOfNextYear() { return date -> date.with(firstDayOfYear()).plus(1, ChronoUnit.YEARS); }
  public static TemporalAdjuster next(DayOfWeek day) { return seeking(day.getValue(), 1, 1); }
  public static TemporalAdjuster nextOrSame(DayOfWeek day) { return seeking(day.getValue(), 1, 0); }
  public static TemporalAdjuster previous(DayOfWeek day) { return seeking(day.getValue(), -1, 1); }
  public static TemporalAdjuster previousOrSame(DayOfWeek day) { return seeking(day.getValue(), -1, 0); }
  public static TemporalAdjuster firstInMonth(DayOfWeek day) { return dayOfWeekInMonth(1, day); }
  public static TemporalAdjuster lastInMonth(DayOfWeek day) { return dayOfWeekInMonth(-1, day); }

  public static TemporalAdjuster dayOfWeekInMonth(int ordinal, DayOfWeek day) {
    TemporalAdjuster nearest = ordinal >= 0 ? nextOrSame(day) : previousOrSame(day);
    return date -> date.with(ordinal >= 0 ? firstDayOfMonth() : lastDayOfMonth()).with(nearest)
        .plus(ordinal + (ordinal >= 0 ? -1L : 1L), ChronoUnit.WEEKS);
  }

  private static TemporalAdjuster last(ChronoField field) { return date -> date.with(field, date.range(field).getMaximum()); }

  private static TemporalAdjuster seeking(int day, int direction, int least) {
    return date -> date.plus(direction * (least + Math.floorMod(direction * (day - date.get(ChronoField.DAY_OF_WEEK)) - least, 7)), ChronoUnit.DAYS);
  }
}
