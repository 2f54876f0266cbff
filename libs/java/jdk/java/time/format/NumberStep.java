package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.TemporalField;
import java.util.Locale;
import java.util.Objects;
import jjlab.Moment;

final class NumberStep extends Step {
  private final TemporalField field;
  final int least;
  final int most;
  final SignStyle signs;
  // The first year of a field that keeps only its last digits, or -1.
  int base = -1;
  // The digits that it leaves to the numbers of fixed width which follow at once.
  int reserved;
  boolean isAdjacent;

  NumberStep(TemporalField field, int least, int most, SignStyle signs) {
    this.field = Objects.requireNonNull(field, "field");
    this.least = least;
    this.most = most;
    this.signs = Objects.requireNonNull(signs, "signStyle");
  }

  String print(Printing printing) {
    Long value = printing.valueOf(fieldIn(printing.locale));
    if (value == null) return null;
    long size = base < 0 ? Math.abs(value) : Math.abs(value) % (long) Math.pow(10, value >= base && value < base + Math.pow(10, least) ? least
        : most);
    String digits = Moment.padded(size, least);
    if (digits.length() > most) throw unprintable(value, "exceeds the maximum print width of " + most);
    if (value >= 0 || base >= 0) return (signs == SignStyle.ALWAYS || signs == SignStyle.EXCEEDS_PAD && digits.length() > least ? "+" : "") + digits;
    if (signs == SignStyle.NOT_NEGATIVE) throw unprintable(value, "cannot be negative according to the SignStyle");
    return (signs == SignStyle.NEVER ? "" : "-") + digits;
  }

  int parse(Parsed parsed, String text, int start) {
    boolean isNegative = text.startsWith("-", start);
    boolean isPositive = text.startsWith("+", start);
    boolean isSigned = signs == SignStyle.ALWAYS || signs == SignStyle.EXCEEDS_PAD || signs == SignStyle.NORMAL && isNegative;
    boolean isLax = parsed.isLenient && (signs == SignStyle.NORMAL || least != most);
    if (isNegative || isPositive ? !isSigned && !isLax : signs == SignStyle.ALWAYS && !parsed.isLenient) return ~start;
    int first = isNegative || isPositive ? start + 1 : start;
    boolean isExact = !parsed.isLenient || isAdjacent || reserved > 0 && least == most;
    int count = digitsAt(text, first, (isExact ? most : 9) + reserved);
    if (count < (isExact ? least : 1)) return ~first;
    count = Math.min(Math.max(count - reserved, isExact ? least : 1), 18);
    long value = Long.parseLong(text.substring(first, first + count));
    if (!parsed.isLenient && (isNegative ? value == 0 : signs == SignStyle.EXCEEDS_PAD && isPositive != count > least)) return ~start;
    if (base >= 0 && count == least) value = base + Math.floorMod(value - base, (long) Math.pow(10, least));
    return parsed.put(fieldIn(parsed.locale), isNegative ? -value : value) ? first + count : ~first;
  }

  static int digitsAt(String text, int start, int most) {
    int count = 0;
    while (count < most && start + count < text.length() && text.charAt(start + count) >= '0' && text.charAt(start + count) <= '9') count++;
    return count;
  }

  private TemporalField fieldIn(Locale locale) { return field instanceof DerivedField ? ((DerivedField) field).in(locale) : field; }

  private DateTimeException unprintable(long value, String fault) {
    return new DateTimeException("Field " + field + " cannot be printed as the value " + value + " " + fault);
  }
}
