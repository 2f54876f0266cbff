package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import jjlab.Moment;

public class DecimalFormat extends NumberFormat {
  // What a double's limits on digits are cut to.
  private static final int MOST_INTEGER_DIGITS = 309;
  private static final int MOST_FRACTION_DIGITS = 340;

  DecimalFormatSymbols symbols;
  // The affixes are written as in DecimalPattern.
  private String positivePrefix;
  private String positiveSuffix;
  private String negativePrefix;
  private String negativeSuffix;
  private int groupSize = 3;
  private int multiplier = 1;
  private int exponentDigits;
  private boolean alwaysShowsPoint;
  private boolean isMoney;
  private boolean parsesBig;
  private RoundingMode roundingMode = RoundingMode.HALF_EVEN;

  public DecimalFormat() { this("#,##0.###"); }
  public DecimalFormat(String pattern) { this(pattern, new DecimalFormatSymbols()); }

  public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
    this.symbols = (DecimalFormatSymbols) symbols.clone();
    applyPattern(pattern);
  }

  /** A fault in the negative half leaves the digits changed, as in the JDK. */
  @Changes public void applyPattern(String pattern) {
    alwaysShowsPoint = isMoney = false;
    exponentDigits = 0;
    DecimalPattern positive = new DecimalPattern(pattern, 0);
    int point = positive.point < 0 ? positive.digits() : positive.point;
    exponentDigits = positive.exponentDigits;
    minIntegerDigits = point - positive.leading;
    maxIntegerDigits = exponentDigits > 0 ? point : Integer.MAX_VALUE;
    minFractionDigits = positive.point < 0 ? 0 : positive.leading + positive.zeros - point;
    maxFractionDigits = pattern.isEmpty() ? Integer.MAX_VALUE : positive.digits() - point;
    if (!pattern.isEmpty()) {
      multiplier = positive.multiplier;
      isGrouped = positive.group > 0;
      groupSize = Math.max(positive.group, 0);
      alwaysShowsPoint = positive.point == 0 || positive.point == positive.digits();
    }
    DecimalPattern negative = positive.end < pattern.length() ? new DecimalPattern(pattern, positive.end) : positive;
    boolean hasOwnNegative = !negative.prefix.equals(positive.prefix) || !negative.suffix.equals(positive.suffix);
    isMoney = positive.isMoney || negative.isMoney;
    positivePrefix = positive.prefix;
    positiveSuffix = positive.suffix;
    negativePrefix = hasOwnNegative ? negative.prefix : "'-" + positive.prefix;
    negativeSuffix = negative.suffix;
  }

  public String toPattern() {
    String number = "";
    for (int i = exponentDigits > 0 ? maxIntegerDigits : Math.max(groupSize, minIntegerDigits) + 1; i > 0; i--) {
      number += (isGroupEnd(i) && !number.isEmpty() ? "," : "") + (i <= minIntegerDigits ? "0" : "#");
    }
    if (maxFractionDigits > 0 || alwaysShowsPoint) number += "." + "0".repeat(minFractionDigits) + "#".repeat(maxFractionDigits - minFractionDigits);
    if (exponentDigits > 0) number += "E" + "0".repeat(exponentDigits);
    String positive = quoted(positivePrefix) + number + quoted(positiveSuffix);
    boolean isImplied = getNegativeSuffix().equals(getPositiveSuffix()) && getNegativePrefix().equals(symbols.minus + getPositivePrefix());
    return isImplied ? positive : positive + ";" + quoted(negativePrefix) + number + quoted(negativeSuffix);
  }

  public DecimalFormatSymbols getDecimalFormatSymbols() { return (DecimalFormatSymbols) symbols.clone(); }
  public String getPositivePrefix() { return expanded(positivePrefix); }
  public String getPositiveSuffix() { return expanded(positiveSuffix); }
  public String getNegativePrefix() { return expanded(negativePrefix); }
  public String getNegativeSuffix() { return expanded(negativeSuffix); }
  public int getMultiplier() { return multiplier; }
  public int getGroupingSize() { return groupSize; }
  public boolean isDecimalSeparatorAlwaysShown() { return alwaysShowsPoint; }
  public boolean isParseBigDecimal() { return parsesBig; }
  public RoundingMode getRoundingMode() { return roundingMode; }
  public void setRoundingMode(RoundingMode mode) { roundingMode = Objects.requireNonNull(mode); }
  @Changes public void setPositivePrefix(String affix) { positivePrefix = literal(affix); }
  @Changes public void setPositiveSuffix(String affix) { positiveSuffix = literal(affix); }
  @Changes public void setNegativePrefix(String affix) { negativePrefix = literal(affix); }
  @Changes public void setNegativeSuffix(String affix) { negativeSuffix = literal(affix); }
  @Changes public void setMultiplier(int multiplier) { this.multiplier = multiplier; }
  @Changes public void setDecimalSeparatorAlwaysShown(boolean isShown) { alwaysShowsPoint = isShown; }
  @Changes public void setParseBigDecimal(boolean isBig) { parsesBig = isBig; }

  @Changes public void setDecimalFormatSymbols(DecimalFormatSymbols symbols) {
    if (symbols != null) this.symbols = (DecimalFormatSymbols) symbols.clone();
  }

  @Changes public void setGroupingSize(int size) {
    if (size < 0 || size > 127) throw new IllegalArgumentException("newValue is out of valid range. value: " + size);
    groupSize = size;
  }

  public StringBuffer format(long value, StringBuffer target, FieldPosition position) {
    Objects.requireNonNull(position);
    return target.append(exactly(BigDecimal.valueOf(value), MOST_FRACTION_DIGITS));
  }

  public StringBuffer format(double value, StringBuffer target, FieldPosition position) {
    Objects.requireNonNull(position);
    double scaled = value * multiplier;
    if (Double.isNaN(scaled)) return target.append(symbols.notANumber);
    boolean isNegative = Double.compare(value, 0) < 0 != multiplier < 0;
    if (Double.isInfinite(scaled)) return target.append(signed(symbols.infinity, isNegative));
    // The printed digits are rounded, but the binary value settles what looks like a tie.
    BigDecimal printed = BigDecimal.valueOf(scaled).stripTrailingZeros();
    boolean mayTie = printed.scale() == scaleOf(printed, MOST_FRACTION_DIGITS) + 1 && roundingMode.name().startsWith("HALF");
    return target.append(signed(digits(mayTie ? new BigDecimal(scaled) : printed, MOST_FRACTION_DIGITS), isNegative));
  }

  public final StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
    if (!(value instanceof BigDecimal || value instanceof BigInteger)) return super.format(value, target, position);
    Objects.requireNonNull(position);
    return target.append(exactly(new BigDecimal(value.toString()), Integer.MAX_VALUE));
  }

  public Number parse(String numeral, ParsePosition position) {
    int start = position.index;
    if (numeral.startsWith(symbols.notANumber, start)) {
      position.index += symbols.notANumber.length();
      return Double.NaN;
    }
    DecimalReader reader = new DecimalReader(numeral, start, symbols);
    if (!reader.affix(getPositivePrefix(), getNegativePrefix())
        || !reader.number(parsesIntegers, pointSymbol(), isGrouped ? commaSymbol() : -1)
        || !reader.affix(getPositiveSuffix(), getNegativeSuffix())
        || reader.mayBePositive == reader.mayBeNegative) {
      position.errorIndex = reader.at;
      return null;
    }
    position.index = reader.at;
    boolean isNegative = reader.mayBeNegative;
    if (reader.digits == null) return isNegative == multiplier >= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    BigDecimal size = new BigDecimal(reader.digits);
    BigDecimal exact = isNegative ? size.negate() : size;
    if (multiplier == 0) return exact.doubleValue() / 0;
    if (parsesBig) return divided(exact);
    double value = (isNegative ? -size.doubleValue() : size.doubleValue()) / multiplier;
    boolean isLong = Math.abs(size.scale()) < 400 && size.stripTrailingZeros().scale() <= 0 && exact.toBigInteger().bitLength() < 64;
    if (isNegative && size.signum() == 0 && !parsesIntegers) return value;
    if (isLong && exact.longValue() % multiplier == 0) return Long.valueOf(exact.longValue() / multiplier);
    if (multiplier != 1 && (value == (long) value && value != 0 || parsesIntegers)) return Long.valueOf((long) value);
    return value;
  }

  public int hashCode() { return settings().hashCode(); }

  public boolean equals(Object other) {
    return other != null && other.getClass() == getClass() && settings().equals(((DecimalFormat) other).settings());
  }

  private List<Object> settings() {
    return Arrays.<Object>asList(positivePrefix, positiveSuffix, negativePrefix, negativeSuffix, groupSize, multiplier, alwaysShowsPoint,
        exponentDigits,
        minIntegerDigits, maxIntegerDigits, minFractionDigits, maxFractionDigits, isGrouped, parsesIntegers, parsesBig, roundingMode.name(), symbols);
  }

  private BigDecimal divided(BigDecimal value) {
    try {
      return value.divide(BigDecimal.valueOf(multiplier));
    } catch (ArithmeticException endless) {
      return value.divide(BigDecimal.valueOf(multiplier), roundingMode);
    }
  }

  private char pointSymbol() { return isMoney ? symbols.moneyPoint : symbols.point; }
  private char commaSymbol() { return isMoney ? symbols.moneyComma : symbols.comma; }
  private boolean isGroupEnd(int digitsLeft) { return isGrouped && groupSize > 0 && digitsLeft % groupSize == 0; }

  private String exactly(BigDecimal value, int mostDecimals) {
    BigDecimal scaled = value.multiply(BigDecimal.valueOf(multiplier));
    return signed(digits(scaled, mostDecimals), scaled.signum() < 0);
  }

  private String signed(String digits, boolean isNegative) {
    return isNegative ? getNegativePrefix() + digits + getNegativeSuffix() : getPositivePrefix() + digits + getPositiveSuffix();
  }

  /** The scale to which the value is rounded. With an exponent, the limits count significant digits. */
  private int scaleOf(BigDecimal value, int mostDecimals) {
    int decimals = Math.min(maxFractionDigits, mostDecimals);
    if (exponentDigits == 0) return decimals;
    double significant = (double) Math.min(maxIntegerDigits, MOST_INTEGER_DIGITS) + decimals;
    return significant == 0 ? value.scale() : (int) (significant + value.scale() - value.precision());
  }

  private String digits(BigDecimal value, int mostDecimals) {
    int scale = scaleOf(value, mostDecimals);
    // Whatever the mode, the JDK does not round up a number whose first digit lies two or more places past the last.
    if (value.scale() - value.precision() > scale) value = BigDecimal.ZERO;
    if (roundingMode == RoundingMode.UNNECESSARY && value.signum() != 0 && value.stripTrailingZeros().scale() > scale) {
      throw new ArithmeticException("Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
    }
    BigDecimal rounded = value.setScale(Math.min(scale, value.scale()), roundingMode).abs().stripTrailingZeros();
    return exponentDigits > 0 ? scientific(rounded) : plain(rounded);
  }

  private String plain(BigDecimal rounded) {
    String plain = rounded.setScale(Math.max(rounded.scale(), minFractionDigits)).toPlainString();
    int point = plain.contains(".") ? plain.indexOf(".") : plain.length();
    String fraction = plain.substring(Math.min(point + 1, plain.length()));
    String whole = plain.startsWith("0") ? "" : plain.substring(Math.max(point - maxIntegerDigits, 0), point);
    whole = whole.isEmpty() && fraction.isEmpty() && minIntegerDigits == 0 ? "0" : "0".repeat(Math.max(minIntegerDigits - whole.length(), 0)) + whole;
    String text = "";
    for (int i = 0; i < whole.length(); i++) {
      text += (i > 0 && isGroupEnd(whole.length() - i) ? "" + commaSymbol() : "") + localised(whole.substring(i, i + 1));
    }
    return fraction.isEmpty() && !alwaysShowsPoint ? text : text + pointSymbol() + localised(fraction);
  }

  /** If the integer digits may vary, the exponent is a multiple of their most. */
  private String scientific(BigDecimal rounded) {
    boolean isZero = rounded.signum() == 0;
    int most = Math.min(maxIntegerDigits, MOST_INTEGER_DIGITS);
    int point = rounded.precision() - rounded.scale();
    int wholeDigits = most > 1 && most > minIntegerDigits ? (isZero ? 1 : Math.floorMod(point - 1, most) + 1) : minIntegerDigits;
    String digits = isZero ? "" : rounded.unscaledValue().toString();
    digits = localised(digits + "0".repeat(Math.max(Math.max(minIntegerDigits + minFractionDigits, wholeDigits) - digits.length(), 0)));
    int exponent = isZero ? 0 : point - wholeDigits;
    String fraction = digits.length() > wholeDigits || alwaysShowsPoint ? pointSymbol() + digits.substring(wholeDigits) : "";
    return digits.substring(0, wholeDigits) + fraction + symbols.exponent + (exponent < 0 ? "" + symbols.minus : "")
        + localised(Moment.padded(Math.abs(exponent), exponentDigits));
  }

  private String localised(String digits) {
    String text = "";
    for (char digit : digits.toCharArray()) text += (char) (digit - '0' + symbols.zero);
    return text;
  }

  private static String literal(String text) { return text == null ? null : text.replace("'", "''"); }

  private String expanded(String affix) {
    if (affix == null) return null;
    String[] meanings = {"'", "" + symbols.minus, "" + symbols.percent, "" + symbols.perMille, symbols.currencySign, symbols.currencyCode};
    String text = "";
    for (int i = 0; i < affix.length(); i++) {
      text += affix.charAt(i) == '\'' ? meanings["'-%\u2030\u00a4$".indexOf(affix.charAt(++i))] : "" + affix.charAt(i);
    }
    return text;
  }

  /** A run of plain text is put in quotes if any of it could be mistaken. */
  private static String quoted(String affix) {
    int mark = affix.indexOf('\'');
    while (affix.startsWith("''", mark)) mark = affix.indexOf('\'', mark + 2);
    String run = mark < 0 ? affix : affix.substring(0, mark);
    boolean isSpecial = false;
    for (char c : run.toCharArray()) isSpecial |= "0#,.;-%\u2030\u00a4".indexOf(c) >= 0;
    if (isSpecial) run = "'" + run + "'";
    return mark < 0 ? run : run + affix.substring(mark + 1, mark + 2).replace("$", "\u00a4\u00a4") + quoted(affix.substring(mark + 2));
  }
}
