package java.math;

@Reads
public enum RoundingMode {
  UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY;

  public static RoundingMode valueOf(int mode) {
    if (mode < 0 || mode > 7) throw new IllegalArgumentException("argument out of range");
    return values()[mode];
  }

  /** The quotient, rounded to an integer in this mode. */
  BigInteger divide(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) throw new ArithmeticException("/ by zero");
    BigInteger truncated = dividend.divide(divisor);
    BigInteger rest = dividend.remainder(divisor).abs();
    if (rest.signum() == 0) return truncated;
    int sign = dividend.signum() * divisor.signum();
    boolean isAway = roundsAway(sign, rest.add(rest).compareTo(divisor.abs()), truncated.testBit(0));
    return isAway ? truncated.add(BigInteger.valueOf(sign)) : truncated;
  }

  /** `pastHalf` compares the dropped fraction with one half. */
  private boolean roundsAway(int sign, int pastHalf, boolean isOdd) {
    if (this == UNNECESSARY) throw new ArithmeticException("Rounding necessary");
    if (this == UP || this == DOWN) return this == UP;
    if (this == CEILING || this == FLOOR) return (this == CEILING) == (sign > 0);
    return pastHalf != 0 ? pastHalf > 0 : this == HALF_UP || this == HALF_EVEN && isOdd;
  }
}
