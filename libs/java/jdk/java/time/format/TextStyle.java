package java.time.format;

import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import java.util.Locale;
import jjlab.DateNames;

@Reads
public enum TextStyle {
  FULL, FULL_STANDALONE, SHORT, SHORT_STANDALONE, NARROW, NARROW_STANDALONE;

  /** A field without words gives the number. */
  String word(TemporalField field, int value, Locale locale) {
    boolean isLong = ordinal() < 2;
    boolean isNarrow = ordinal() >= 4;
    String word = "" + value;
    if (field == ChronoField.MONTH_OF_YEAR && !(isNarrow && DateNames.isRoot(locale))) word = DateNames.month(value, isLong, locale);
    else if (field == ChronoField.DAY_OF_WEEK) word = DateNames.day(value, isLong, locale);
    else if (field == ChronoField.AMPM_OF_DAY) return isNarrow && !DateNames.isRoot(locale) ? (value == 1 ? "p" : "a")
        : DateNames.half(value == 1, locale);
    else if (field == ChronoField.ERA && DateNames.isRoot(locale)) return isLong || isNarrow ? DateNames.era(value == 1, locale)
        : DateNames.era(value == 1, null);
    else if (field == ChronoField.ERA) word = isLong ? (value == 1 ? "Anno Domini" : "Before Christ") : DateNames.era(value == 1, locale);
    else if (field != DerivedField.QUARTER || isNarrow) return word;
    else return isLong && !DateNames.isRoot(locale) ? value + "stndrdth".substring(2 * value - 2, 2 * value) + " quarter" : "Q" + value;
    return isNarrow ? word.substring(0, 1) : word;
  }
}
