package java.util;

import java.math.BigDecimal;
import java.math.BigInteger;
import jjlab.Dated;
import jjlab.Moment;
import jjlab.Zone;

/** One `%[position$][flags][width][.precision]conversion`. An absent number is -1. */
final class FormatSpecifier {
  final int position;
  private final String flags;
  private final int width;
  private final int precision;
  private final char conversion;
  private final boolean isUpperCase;
  // The letter after `t`, or nothing.
  private final String datePart;
  private final Locale locale;

  FormatSpecifier(String text, Locale locale) {
    this.locale = locale;
    String[] parts = parts(text);
    if (parts == null) throw new UnknownFormatConversionException(text.substring(text.length() - 1));
    position = number(parts[1]);
    if (position == 0) throw new IllegalFormatArgumentIndexException();
    flags = parts[2];
    for (int i = 0; i < flags.length(); i++) {
      if (flags.indexOf(flags.charAt(i)) < i) throw new DuplicateFormatFlagsException(flags.substring(i, i + 1));
    }
    width = number(parts[3]);
    precision = number(parts[4]);
    isUpperCase = "BHSCXEGAT".contains(parts[5]);
    conversion = (isUpperCase ? parts[5].toLowerCase() : parts[5]).charAt(0);
    datePart = parts[6];
    if (conversion == 'a') throw new UnsupportedOperationException("The conversion %a is not supported");
    if (datePart.isEmpty() && !isOneOf("bhscdoxefg%n")) throw new UnknownFormatConversionException(parts[5]);
    check();
  }

  public String toString() {
    return "%" + flagsInOrder().replace("^", "") + (position > 0 && !hasFlag("<") ? position + "$" : "") + (width < 0 ? "" : "" + width)
        + (precision < 0 ? "" : "." + precision) + (isUpperCase ? Character.toUpperCase(conversion) : conversion) + datePart;
  }

  boolean hasFlag(String flag) { return flags.contains(flag); }
  boolean takesArgument() { return !isOneOf("%n"); }

  void write(Appendable target, Object argument) {
    String text = convert(argument);
    if (isUpperCase) text = text.toUpperCase();
    jjlab.Operations.reserve(width);
    if (hasFlag("-")) target.append(text);
    for (int i = text.length(); i < width; i++) target.append(' ');
    if (!hasFlag("-")) target.append(text);
  }

  /** The order decides which of several faults is reported. */
  private void check() {
    boolean isNumeric = isOneOf("doxefg");
    if (precision >= 0 && isOneOf("ct%n")) throw new IllegalFormatPrecisionException(precision);
    if (!"HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc".contains(datePart)) throw new UnknownFormatConversionException("t" + datePart);
    if (width >= 0 && conversion == 'n') throw new IllegalFormatWidthException(width);
    if (!takesArgument() && !flags.isEmpty() && (conversion == 'n' || !flags.equals("-"))) throw new IllegalFormatFlagsException(flagsInOrder());
    refuseFlags(isOneOf("ct") ? "#+ 0,(" : isOneOf("bh") ? "#" : "");
    if (width < 0 && (hasFlag("-") || hasFlag("0") && isNumeric)) throw new MissingFormatWidthException(toString());
    if (!isNumeric) refuseFlags("+ 0,(");
    if (hasFlag("+") && hasFlag(" ") || hasFlag("-") && hasFlag("0")) throw new IllegalFormatFlagsException(flagsInOrder());
    if (precision >= 0 && isOneOf("dox")) throw new IllegalFormatPrecisionException(precision);
    refuseFlags(isOneOf("dg") ? "#" : isOneOf("oxe") ? "," : "");
  }

  private String flagsInOrder() {
    String present = "";
    for (char flag : "-^#+ 0,(<".toCharArray()) {
      if (flag == '^' ? isUpperCase : hasFlag("" + flag)) present += flag;
    }
    return present;
  }

  private String convert(Object argument) {
    if (conversion == 's') refuseFlags("#");
    if (conversion == '%') return "%";
    if (conversion == 'n') return "\n";
    if (conversion == 'b') {
      return truncate(argument instanceof Boolean ? argument.toString() : String.valueOf(argument != null));
    }
    if (conversion == 's' || argument == null) return truncate("" + argument);
    if (conversion == 'h') return truncate(Integer.toHexString(argument.hashCode()));
    if (conversion == 't') return date(argument);
    int bits = argument instanceof Byte ? 8 : argument instanceof Short ? 16 : argument instanceof Integer ? 32 : 64;
    if (conversion == 'c') {
      if (argument instanceof Character) return argument.toString();
      if (bits < 64) return character(((Number) argument).intValue());
    } else if (isOneOf("dox")) {
      if (bits < 64 || argument instanceof Long) return integer(argument.toString(), bits);
      if (argument instanceof BigInteger) return integer(argument.toString(), 0);
    } else {
      if (argument instanceof BigDecimal) return decimal(argument.toString(), true);
      if (argument instanceof Double || argument instanceof Float) {
        return decimal(String.valueOf(((Number) argument).doubleValue()), false);
      }
    }
    throw new IllegalFormatConversionException(conversion, argument.getClass());
  }

  private String date(Object argument) {
    if (argument instanceof Dated) return ((Dated) argument).jj_moment().converted(datePart.charAt(0), locale);
    if (!(argument instanceof Long)) throw new IllegalFormatConversionException(datePart.charAt(0), argument.getClass());
    return Moment.at((Long) argument, Zone.local()).converted(datePart.charAt(0), locale);
  }

  /** Octal and hexadecimal show the two's complement in `bits` bits, or a sign if that is 0. */
  private String integer(String decimal, int bits) {
    if (conversion == 'd') return signed(decimal, "", unsigned(decimal));
    if (bits > 0) refuseFlags("(+ ");
    String text = inRadix(decimal, bits, conversion == 'o' ? 8 : 16);
    return signed(text, !hasFlag("#") ? "" : conversion == 'o' ? "0" : "0x", unsigned(text));
  }

  private String decimal(String text, boolean isBig) {
    if (text.equals("NaN")) return text;
    if (text.endsWith("Infinity")) return signBefore(text) + "Infinity" + signAfter(text);
    String digits = formatDecimal(unsigned(text), String.valueOf(conversion), precision < 0 ? 6 : precision, isBig);
    if (hasFlag("#") && precision == 0) digits = conversion == 'f' ? digits + "." : digits.replace("e", ".e");
    return signed(text, "", digits);
  }

  private String signed(String number, String radixPrefix, String digits) {
    String before = signBefore(number) + radixPrefix;
    String after = (hasFlag(",") ? groupThousands(digits) : digits) + signAfter(number);
    if (locale != null && (hasFlag(",") || isOneOf("efg"))) after = separated(after, locale.separators());
    int zeros = hasFlag("0") ? Math.max(width - before.length() - after.length(), 0) : 0;
    return before + "0".repeat(zeros) + after;
  }

  private static String character(int c) {
    if (!Character.isValidCodePoint(c)) throw new IllegalFormatCodePointException(c);
    return Character.toString(c);
  }

  private String signBefore(String number) {
    if (number.startsWith("-")) return hasFlag("(") ? "(" : "-";
    return hasFlag("+") ? "+" : hasFlag(" ") ? " " : "";
  }

  private String signAfter(String number) { return number.startsWith("-") && hasFlag("(") ? ")" : ""; }

  private String truncate(String text) {
    return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
  }

  private boolean isOneOf(String conversions) { return conversions.contains(String.valueOf(conversion)); }
  private static String unsigned(String number) { return number.startsWith("-") ? number.substring(1) : number; }

  private void refuseFlags(String refused) {
    for (int i = 0; i < refused.length(); i++) {
      String flag = refused.substring(i, i + 1);
      if (hasFlag(flag)) throw new FormatFlagsConversionMismatchException(flag, datePart.isEmpty() ? conversion : datePart.charAt(0));
    }
  }

  @Js("/^%(?:(\\d+)\\$)?([-#+ 0,(<]*)(\\d+)?(?:\\.(\\d+))?([a-zA-Z%])(.?)$/.exec($1)")
  private static native String[] parts(String specifier);
  @Js("Number($1 || -1)") private static native int number(String digits);
  @Js("($2 > 0 ? BigInt.asUintN($2, BigInt($1)) : BigInt($1)).toString($3)")
  private static native String inRadix(String decimal, int bits, int radix);
  @Js("$.formatDecimal($1, $2, $3, $4)")
  private static native String formatDecimal(String unsigned, String conversion, int precision, boolean isBig);
  @Js("$1.replace(/[.,]/g, (jj_c) => $2['.,'.indexOf(jj_c)])") private static native String separated(String number, String separators);
  @Js("$.groupThousands($1)") private static native String groupThousands(String digits);
}
