package java.time.format;

import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import jjlab.Operations;

/** Gives a builder the steps of a pattern. */
final class PatternReader {
  private static final String PLAIN_LETTERS = "dhHkKmsDFAnN";
  private static final ChronoField[] PLAIN_FIELDS = {
    ChronoField.DAY_OF_MONTH, ChronoField.CLOCK_HOUR_OF_AMPM, ChronoField.HOUR_OF_DAY, ChronoField.CLOCK_HOUR_OF_DAY, ChronoField.HOUR_OF_AMPM,
    ChronoField.MINUTE_OF_HOUR, ChronoField.SECOND_OF_MINUTE, ChronoField.DAY_OF_YEAR, ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH,
    ChronoField.MILLI_OF_DAY, ChronoField.NANO_OF_SECOND, ChronoField.NANO_OF_DAY
  };
  private static final String[] OFFSETS = {"+HHmm", "+HHMM", "+HH:MM", "+HHMMss", "+HH:MM:ss"};

  private final DateTimeFormatterBuilder builder;

  PatternReader(DateTimeFormatterBuilder builder) { this.builder = builder; }

  void read(String pattern) {
    int padding = 0;
    for (String piece : piecesOf(pattern.toString())) {
      char c = piece.charAt(0);
      boolean isLetter = c <= 'z' && Character.isLetter(c);
      if (padding > 0 && !isLetter) break;
      if (c == 'p') {
        padding = piece.length();
      } else if (isLetter) {
        letters(c, piece.length());
        if (padding > 0) builder.pad(padding);
        padding = 0;
      } else if (c == '\'') {
        if (piece.replace("'", "").length() % 2 != piece.length() % 2) {
          throw new IllegalArgumentException("Pattern ends with an incomplete string literal: " + pattern);
        }
        builder.appendLiteral(piece.length() == 2 ? "'" : piece.substring(1, piece.length() - 1).replace("''", "'"));
      } else if (c == ']' && !builder.isInOptional()) {
        throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
      } else if ("{}#".contains(piece)) {
        throw new IllegalArgumentException("Pattern includes reserved character: '" + c + "'");
      } else if (c == '[') {
        builder.optionalStart();
      } else if (c == ']') {
        builder.optionalEnd();
      } else {
        builder.appendLiteral(c);
      }
    }
    if (padding > 0) throw new IllegalArgumentException("Pad letter 'p' must be followed by valid pad pattern: " + pattern);
  }

  private void letters(char letter, int count) {
    int most = "aFW".indexOf(letter) >= 0 ? 1 : "dhHkKmsw".indexOf(letter) >= 0 ? 2 : letter == 'D' ? 3 : letter == 'z' ? 4
        : "GMLQqEecZXx".indexOf(letter) >= 0 ? 5 : count;
    if (count > most) throw new IllegalArgumentException("Too many pattern letters: " + letter);
    TextStyle style = count == 4 ? TextStyle.FULL : count == 5 ? TextStyle.NARROW : TextStyle.SHORT;
    switch (letter) {
      case 'u': case 'y': case 'Y': year(letter == 'u' ? ChronoField.YEAR : letter == 'y' ? ChronoField.YEAR_OF_ERA
          : new DerivedField('Y', false), count); break;
      case 'M': case 'L': numberOrText(ChronoField.MONTH_OF_YEAR, count, style); break;
      case 'Q': case 'q': numberOrText(DerivedField.QUARTER, count, style); break;
      case 'G': builder.appendText(ChronoField.ERA, style); break;
      case 'a': builder.appendText(ChronoField.AMPM_OF_DAY, style); break;
      case 'E': case 'e': case 'c':
        if (letter == 'E' || count > 2) builder.appendText(ChronoField.DAY_OF_WEEK, style);
        else builder.appendValue(new DerivedField('e', false), count);
        break;
      case 'w': case 'W': builder.appendValue(new DerivedField(letter, false), count, most, SignStyle.NOT_NEGATIVE); break;
      case 'S': builder.appendFraction(ChronoField.NANO_OF_SECOND, count, count, false); break;
      case 'z': builder.add(new ZoneStep(style, true)); break;
      case 'X': builder.appendOffset(OFFSETS[count - 1], "Z"); break;
      case 'x': builder.appendOffset(OFFSETS[count - 1], count == 1 ? "+00" : count % 2 == 0 ? "+0000" : "+00:00"); break;
      case 'Z':
        if (count == 4) builder.appendLiteral("GMT");
        builder.appendOffset(count < 4 ? "+HHMM" : "+HH:MM:ss", count < 4 ? "+0000" : count == 4 ? "" : "Z");
        break;
      case 'O':
        if (count != 1 && count != 4) throw new IllegalArgumentException("Pattern letter count must be 1 or 4: O");
        builder.appendLiteral("GMT").add(count == 4 ? new OffsetStep("+HH:MM:ss", "") : new OffsetStep("+H:mm:ss", ""));
        break;
      case 'V':
        if (count != 2) throw new IllegalArgumentException("Pattern letter count must be 2: V");
        builder.appendZoneId();
        break;
      default:
        if ("Bgv".indexOf(letter) >= 0) Operations.lack("the letter " + letter + " of a DateTimeFormatter");
        if (PLAIN_LETTERS.indexOf(letter) < 0) throw new IllegalArgumentException("Unknown pattern letter: " + letter);
        ChronoField field = PLAIN_FIELDS[PLAIN_LETTERS.indexOf(letter)];
        if ("AnN".indexOf(letter) >= 0) builder.appendValue(field, count, 19, SignStyle.NOT_NEGATIVE);
        else if (count == 1) builder.appendValue(field);
        else builder.appendValue(field, count, most, SignStyle.NOT_NEGATIVE);
    }
  }

  private void year(TemporalField field, int count) {
    NumberStep step = new NumberStep(field, count, count == 2 ? 2 : 19, count == 2 ? SignStyle.NOT_NEGATIVE : count < 4 ? SignStyle.NORMAL
        : SignStyle.EXCEEDS_PAD);
    if (count == 2) step.base = 2000;
    builder.add(step);
  }

  private void numberOrText(TemporalField field, int count, TextStyle style) {
    if (count == 1) builder.appendValue(field);
    else if (count == 2) builder.appendValue(field, 2);
    else builder.appendText(field, style);
  }

  /** Runs of one letter, quoted texts, and single characters. */
  @Js("Array.from($1.matchAll(/([A-Za-z])\\1*|'(?:[^']|'')*'?|[^]/g), (jj_match) => jj_match[0])") private static native String[] piecesOf(String pattern);
}
