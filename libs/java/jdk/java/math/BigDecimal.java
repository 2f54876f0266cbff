package java.math;

import java.util.Objects;

/** The number `unscaled` × 10^-`scale`. */
@Reads
public class BigDecimal extends Number implements Comparable<BigDecimal> {
  public static final BigDecimal ZERO = new BigDecimal(0);
  public static final BigDecimal ONE = new BigDecimal(1);
  public static final BigDecimal TEN = new BigDecimal(10);
  public static final int ROUND_UP = 0;
  public static final int ROUND_DOWN = 1;
  public static final int ROUND_CEILING = 2;
  public static final int ROUND_FLOOR = 3;
  public static final int ROUND_HALF_UP = 4;
  public static final int ROUND_HALF_DOWN = 5;
  public static final int ROUND_HALF_EVEN = 6;
  public static final int ROUND_UNNECESSARY = 7;

  private final BigInteger unscaled;
  private final int scale;

  public BigDecimal(BigInteger unscaled, int scale) {
    this.unscaled = Objects.requireNonNull(unscaled);
    this.scale = scale;
  }

  private BigDecimal(BigDecimal other) { this(other.unscaled, other.scale); }
  public BigDecimal(BigInteger value) { this(value, 0); }
  public BigDecimal(int value) { this(BigInteger.valueOf(value), 0); }
  public BigDecimal(long value) { this(BigInteger.valueOf(value), 0); }
  public BigDecimal(double value) { this(DecimalSyntax.exactly(value)); }
  public BigDecimal(String text) { this(DecimalSyntax.parse(text)); }
  public BigDecimal(char[] text) { this(String.valueOf(text)); }
  public BigDecimal(String text, MathContext context) { this(new BigDecimal(text).round(context)); }
  public BigDecimal(double value, MathContext context) { this(value == 0 ? ZERO : new BigDecimal(value).round(context)); }
  public BigDecimal(long value, MathContext context) { this(new BigDecimal(value).round(context)); }
  public BigDecimal(BigInteger value, MathContext context) { this(new BigDecimal(value).round(context)); }

  public static BigDecimal valueOf(long value) { return new BigDecimal(value); }

  public static BigDecimal valueOf(long unscaled, int scale) {
    return new BigDecimal(BigInteger.valueOf(unscaled), scale);
  }

  public static BigDecimal valueOf(double value) { return new BigDecimal(String.valueOf(value)); }

  public BigInteger unscaledValue() { return unscaled; }
  public int scale() { return scale; }
  public int precision() { return digits().length(); }
  public int signum() { return unscaled.signum(); }
  public BigDecimal ulp() { return new BigDecimal(BigInteger.ONE, scale); }
  public BigDecimal negate() { return new BigDecimal(unscaled.negate(), scale); }
  public BigDecimal plus() { return this; }
  public BigDecimal abs() { return signum() < 0 ? negate() : this; }
  public BigDecimal min(BigDecimal other) { return compareTo(other) <= 0 ? this : other; }
  public BigDecimal max(BigDecimal other) { return compareTo(other) >= 0 ? this : other; }

  public BigDecimal add(BigDecimal other) {
    int common = Math.max(scale, other.scale);
    return new BigDecimal(shifted(common - scale).add(other.shifted(common - other.scale)), common);
  }

  public BigDecimal subtract(BigDecimal other) { return add(other.negate()); }

  public BigDecimal multiply(BigDecimal other) {
    return new BigDecimal(unscaled.multiply(other.unscaled), scale + other.scale);
  }

  public BigDecimal add(BigDecimal other, MathContext context) { return add(other).round(context); }
  public BigDecimal subtract(BigDecimal other, MathContext context) { return subtract(other).round(context); }
  public BigDecimal multiply(BigDecimal other, MathContext context) { return multiply(other).round(context); }
  public BigDecimal remainder(BigDecimal other) { return subtract(divideToIntegralValue(other).multiply(other)); }

  public BigDecimal[] divideAndRemainder(BigDecimal other) {
    return new BigDecimal[] {divideToIntegralValue(other), remainder(other)};
  }

  public BigDecimal divide(BigDecimal other, RoundingMode mode) { return divide(other, scale, mode); }
  public BigDecimal divide(BigDecimal other, int mode) { return divide(other, scale, mode); }

  public BigDecimal divide(BigDecimal other, int newScale, int mode) {
    if (mode < ROUND_UP || mode > ROUND_UNNECESSARY) throw new IllegalArgumentException("Invalid rounding mode");
    return divide(other, newScale, RoundingMode.valueOf(mode));
  }

  public BigDecimal divide(BigDecimal other, int newScale, RoundingMode mode) {
    int shift = newScale - scale + other.scale;
    return new BigDecimal(mode.divide(shifted(Math.max(shift, 0)), other.shifted(Math.max(-shift, 0))), newScale);
  }

  public BigDecimal divide(BigDecimal other) {
    checkDivisor(other);
    // A quotient that ends does so within as many places as the divisor has bits.
    BigDecimal quotient = divide(other, scale - other.scale + other.unscaled.bitLength(), RoundingMode.DOWN);
    if (quotient.multiply(other).compareTo(this) != 0) {
      throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
    }
    return quotient.withoutZerosDownTo(scale - other.scale);
  }

  public BigDecimal divide(BigDecimal other, MathContext context) {
    if (context.getPrecision() == 0 || signum() == 0) return divide(other);
    checkDivisor(other);
    boolean startsLower = abs().leadingDigits().compareTo(other.abs().leadingDigits()) < 0;
    int wholeDigits = precision() - scale - (other.precision() - other.scale) + (startsLower ? 0 : 1);
    BigDecimal quotient = divide(other, context.getPrecision() - wholeDigits, context.getRoundingMode()).round(context);
    return quotient.multiply(other).compareTo(this) == 0 ? quotient.withoutZerosDownTo(scale - other.scale) : quotient;
  }

  public BigDecimal divideToIntegralValue(BigDecimal other) {
    checkDivisor(other);
    int preferred = scale - other.scale;
    return divide(other, 0, RoundingMode.DOWN).setScale(Math.max(preferred, 0)).withoutZerosDownTo(preferred);
  }

  public BigDecimal pow(int exponent) {
    if (exponent < 0 || exponent > 999999999) throw new ArithmeticException("Invalid operation");
    return new BigDecimal(unscaled.pow(exponent), scale * exponent);
  }

  /** As ANSI X3.274 has it: by squaring, with a few more digits than are asked for. */
  public BigDecimal pow(int exponent, MathContext context) {
    if (context.getPrecision() == 0) return pow(exponent);
    if (exponent == 0) return ONE;
    int size = Math.abs(exponent);
    int length = String.valueOf(size).length();
    if (length > 9 || length > context.getPrecision()) throw new ArithmeticException("Invalid operation");
    MathContext working = new MathContext(context.getPrecision() + length + 1, context.getRoundingMode());
    BigDecimal power = ONE;
    for (int bit = Integer.highestOneBit(size); bit > 0; bit >>= 1) {
      power = power.multiply(power, working);
      if ((size & bit) != 0) power = power.multiply(this, working);
    }
    return (exponent < 0 ? ONE.divide(power, working) : power).round(context);
  }

  public BigDecimal round(MathContext context) {
    int excess = precision() - context.getPrecision();
    if (context.getPrecision() == 0 || excess <= 0) return this;
    // Rounding 999 up adds a digit, which a second round drops.
    return setScale(scale - excess, context.getRoundingMode()).round(context);
  }

  public BigDecimal setScale(int newScale) { return setScale(newScale, RoundingMode.UNNECESSARY); }
  public BigDecimal setScale(int newScale, int mode) { return divide(ONE, newScale, mode); }
  public BigDecimal setScale(int newScale, RoundingMode mode) { return divide(ONE, newScale, mode); }
  public BigDecimal scaleByPowerOfTen(int places) { return new BigDecimal(unscaled, scale - places); }
  public BigDecimal movePointLeft(int places) { return movePointRight(-places); }

  public BigDecimal movePointRight(int places) {
    return places == 0 ? this : scaleByPowerOfTen(places).setScale(Math.max(scale - places, 0));
  }

  public BigDecimal stripTrailingZeros() { return signum() == 0 ? ZERO : withoutZerosDownTo(scale - precision()); }

  public BigInteger toBigInteger() { return setScale(0, RoundingMode.DOWN).unscaled; }
  public BigInteger toBigIntegerExact() { return setScale(0).unscaled; }
  public int intValue() { return toBigInteger().intValue(); }
  public long longValue() { return toBigInteger().longValue(); }
  public float floatValue() { return Float.parseFloat(toString()); }
  public double doubleValue() { return Double.parseDouble(toString()); }
  public int intValueExact() { return (int) fitting(32); }
  public long longValueExact() { return fitting(64); }

  public int compareTo(BigDecimal other) {
    if (signum() != other.signum() || signum() == 0) return Integer.compare(signum(), other.signum());
    int bySize = Integer.compare(precision() - scale, other.precision() - other.scale);
    return bySize != 0 ? bySize * signum() : subtract(other).signum();
  }

  public boolean equals(Object other) {
    return other instanceof BigDecimal && ((BigDecimal) other).scale == scale && ((BigDecimal) other).unscaled.equals(unscaled);
  }

  public int hashCode() { return 31 * unscaled.hashCode() + scale; }
  public String toString() { return (signum() < 0 ? "-" : "") + DecimalSyntax.scientificIfNeeded(digits(), scale); }
  public String toPlainString() { return (signum() < 0 ? "-" : "") + DecimalSyntax.plain(digits(), scale); }
  public Object toJSON() { return toString(); }

  public BigDecimal abs(MathContext context) { return abs().round(context); }
  public BigDecimal negate(MathContext context) { return negate().round(context); }
  public BigDecimal plus(MathContext context) { return round(context); }
  public short shortValueExact() { return (short) fitting(16); }
  public byte byteValueExact() { return (byte) fitting(8); }
  public BigDecimal remainder(BigDecimal other, MathContext context) { return subtract(divideToIntegralValue(other, context).multiply(other)); }

  public BigDecimal divideToIntegralValue(BigDecimal other, MathContext context) {
    MathContext cutting = new MathContext(context.getPrecision(), RoundingMode.DOWN);
    BigDecimal whole = divideToIntegralValue(other);
    BigDecimal rounded = whole.round(cutting);
    if (rounded.compareTo(whole) != 0) throw new ArithmeticException("Division impossible");
    return rounded;
  }

  /** The root is taken to more digits than are wanted, with a last digit that tells whether it is exact. */
  public BigDecimal sqrt(MathContext context) {
    if (signum() < 0) throw new ArithmeticException("Attempted square root of negative BigDecimal");
    if (signum() == 0) return valueOf(0, scale / 2);
    if (equals(ONE)) return this;
    int places = 2 * context.getPrecision() + 4 + (scale & 1);
    BigInteger root = shifted(places).sqrt();
    boolean isExact = root.multiply(root).equals(shifted(places));
    BigDecimal full = new BigDecimal(root.multiply(BigInteger.TEN).add(isExact ? BigInteger.ZERO : BigInteger.ONE), (scale + places) / 2 + 1);
    boolean mustBeExact = context.getPrecision() == 0 || context.getRoundingMode() == RoundingMode.UNNECESSARY;
    BigDecimal rounded = full.round(mustBeExact ? new MathContext(context.getPrecision(), RoundingMode.DOWN) : context);
    if (mustBeExact && (!isExact || rounded.compareTo(full) != 0)) throw new ArithmeticException("Computed square root not exact.");
    return rounded.withoutZerosDownTo(scale / 2);
  }

  private String digits() { return unscaled.abs().toString(); }
  private BigDecimal leadingDigits() { return new BigDecimal(unscaled, precision()); }
  private BigInteger shifted(int places) { return unscaled.multiply(BigInteger.TEN.pow(places)); }

  private BigDecimal withoutZerosDownTo(int leastScale) {
    BigInteger reduced = unscaled;
    int newScale = scale;
    for (; newScale > leastScale && reduced.remainder(BigInteger.TEN).signum() == 0; newScale--) reduced = reduced.divide(BigInteger.TEN);
    return new BigDecimal(reduced, newScale);
  }

  private void checkDivisor(BigDecimal divisor) {
    if (divisor.signum() == 0) throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
  }

  private long fitting(int bits) {
    if (signum() != 0 && precision() - scale > 19) throw new ArithmeticException("Overflow");
    BigInteger whole = toBigIntegerExact();
    if (whole.bitLength() >= bits) throw new ArithmeticException("Overflow");
    return whole.longValue();
  }
}
