package java.math;

@Reads
public class BigInteger extends Number implements Comparable<BigInteger> {
  public static final BigInteger ZERO = new BigInteger(0L);
  public static final BigInteger ONE = new BigInteger(1L);
  public static final BigInteger TWO = new BigInteger(2L);
  public static final BigInteger TEN = new BigInteger(10L);

  // A BigInt of any size. Java's operators would wrap it to 64 bits, so only comparisons and natives touch it.
  private final long value;

  private BigInteger(long value) { this.value = value; }
  public BigInteger(String text) { this(text, 10); }

  public BigInteger(String text, int radix) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    if (radix < 2 || radix > 36) throw new NumberFormatException("Radix out of range");
    if (text.lastIndexOf("-") > 0 || text.lastIndexOf("+") > 0) {
      throw new NumberFormatException("Illegal embedded sign character");
    }
    if (text.length() == start) throw new NumberFormatException("Zero length BigInteger");
    long size = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0) {
        throw new NumberFormatException("For input string: \"" + groupAround(text, i, radix) + "\"" + (radix == 10 ? "" : " under radix " + radix));
      }
      size = sum(product(size, radix), digit);
    }
    value = text.startsWith("-") ? difference(0, size) : size;
  }

  public static BigInteger valueOf(long value) { return new BigInteger(value); }

  public BigInteger add(BigInteger other) { return valueOf(sum(value, other.value)); }
  public BigInteger subtract(BigInteger other) { return valueOf(difference(value, other.value)); }
  public BigInteger multiply(BigInteger other) { return valueOf(product(value, other.value)); }
  public BigInteger divide(BigInteger other) { return valueOf(quotient(value, other.asDivisor())); }
  public BigInteger remainder(BigInteger other) { return valueOf(rest(value, other.asDivisor())); }

  public BigInteger[] divideAndRemainder(BigInteger other) {
    return new BigInteger[] {divide(other), remainder(other)};
  }

  public BigInteger negate() { return ZERO.subtract(this); }
  public BigInteger abs() { return value < 0 ? negate() : this; }
  public BigInteger min(BigInteger other) { return value < other.value ? this : other; }
  public BigInteger max(BigInteger other) { return value > other.value ? this : other; }
  public int signum() { return Long.signum(value); }

  public BigInteger mod(BigInteger modulus) {
    if (modulus.value <= 0) throw new ArithmeticException("BigInteger: modulus not positive");
    BigInteger rest = remainder(modulus);
    return rest.value < 0 ? rest.add(modulus) : rest;
  }

  public BigInteger pow(int exponent) {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    jjlab.Operations.reserve((abs().bitLength() - 1.0) * exponent);
    return valueOf(power(value, exponent));
  }

  public BigInteger gcd(BigInteger other) {
    long a = abs().value;
    for (long b = other.abs().value; b != 0; ) {
      long next = rest(a, b);
      a = b;
      b = next;
    }
    return valueOf(a);
  }

  public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
    BigInteger result = ONE.mod(modulus);
    if (exponent.value < 0) return modInverse(modulus).modPow(exponent.negate(), modulus);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = result.multiply(result).multiply(exponent.testBit(bit) ? this : ONE).mod(modulus);
    }
    return result;
  }

  public BigInteger modInverse(BigInteger modulus) {
    // Euclid's algorithm. Each row is a remainder, and the factor of this number that is congruent to it.
    BigInteger[] row = {mod(modulus), ONE};
    for (BigInteger[] next = {modulus, ZERO}; next[0].value != 0; ) {
      BigInteger times = row[0].divide(next[0]);
      BigInteger[] reduced = {row[0].subtract(times.multiply(next[0])), row[1].subtract(times.multiply(next[1]))};
      row = next;
      next = reduced;
    }
    if (row[0].value != 1) throw new ArithmeticException("BigInteger not invertible.");
    return row[1].mod(modulus);
  }

  public BigInteger sqrt() {
    if (value < 0) throw new ArithmeticException("Negative BigInteger");
    BigInteger root = ONE.shiftLeft(bitLength() / 2 + 1);
    while (root.multiply(root).value > value) root = root.add(divide(root)).shiftRight(1);
    return root;
  }

  public BigInteger and(BigInteger other) { return valueOf(bitAnd(value, other.value)); }
  public BigInteger or(BigInteger other) { return not().and(other.not()).not(); }
  public BigInteger xor(BigInteger other) { return or(other).andNot(and(other)); }
  public BigInteger andNot(BigInteger other) { return and(other.not()); }
  public BigInteger not() { return valueOf(difference(-1, value)); }

  public BigInteger shiftLeft(int distance) {
    if (value != 0) jjlab.Operations.reserve(distance);
    return valueOf(shifted(value, distance));
  }

  public BigInteger shiftRight(int distance) { return shiftLeft(-distance); }
  public boolean testBit(int index) { return and(bit(index)).value != 0; }
  public BigInteger setBit(int index) { return or(bit(index)); }
  public BigInteger clearBit(int index) { return andNot(bit(index)); }
  public BigInteger flipBit(int index) { return xor(bit(index)); }
  public int bitLength() { return value < 0 ? not().bitLength() : value == 0 ? 0 : toString(2).length(); }
  public int bitCount() { return value < 0 ? not().bitCount() : toString(2).replace("0", "").length(); }
  public int getLowestSetBit() { return value == 0 ? -1 : and(negate()).abs().bitLength() - 1; }

  public int intValue() { return (int) longValue(); }
  public long longValue() { return low64(value); }
  public float floatValue() { return Float.parseFloat(toString()); }
  public double doubleValue() { return (double) value; }
  public int intValueExact() { return (int) fitting(32, "int"); }
  public long longValueExact() { return fitting(64, "long"); }
  public int compareTo(BigInteger other) { return Long.compare(value, other.value); }
  public boolean equals(Object other) { return other instanceof BigInteger && ((BigInteger) other).value == value; }
  public String toString() { return String.valueOf(value); }
  public String toString(int radix) { return Long.toString(value, radix); }
  public Object toJSON() { return toString(); }

  /** The JDK's hash, which decides the order in a HashMap: that of the magnitude's 32-bit words, highest first. */
  public int hashCode() {
    int hash = 0;
    BigInteger size = abs();
    for (int word = size.bitLength() / 32; word >= 0; word--) hash = 31 * hash + size.shiftRight(32 * word).intValue();
    return hash * signum();
  }

  public short shortValueExact() { return (short) fitting(16, "short"); }
  public byte byteValueExact() { return (byte) fitting(8, "byte"); }

  public byte[] toByteArray() {
    byte[] bytes = new byte[bitLength() / 8 + 1];
    for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) shiftRight(8 * (bytes.length - 1 - i)).intValue();
    return bytes;
  }

  /** Miller and Rabin's test, with bases that make it certain below 2^81. */
  public boolean isProbablePrime(int certainty) {
    if (certainty <= 0) return true;
    BigInteger number = abs();
    BigInteger last = number.subtract(ONE);
    if (number.value < 2) return false;
    for (int base : new int[] {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41}) {
      if (number.value == base) return true;
      int twos = last.getLowestSetBit();
      BigInteger power = valueOf(base).modPow(last.shiftRight(twos), number);
      if (power.value == 1) continue;
      for (; twos > 1 && !power.equals(last); twos--) power = power.multiply(power).mod(number);
      if (!power.equals(last)) return false;
    }
    return true;
  }

  public BigInteger nextProbablePrime() {
    if (value < 0) throw new ArithmeticException("start < 0: " + this);
    BigInteger next = add(ONE);
    while (!next.isProbablePrime(1)) next = next.add(ONE);
    return next;
  }

  /** The JDK reads digits in groups that fit an int, counted from the end, and names the group that fails. */
  private static String groupAround(String text, int index, int radix) {
    int width = (int) (Math.log(Integer.MAX_VALUE) / Math.log(radix));
    int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    while (Character.digit(text.charAt(first), radix) == 0) first++;
    int end = index + 1 + (text.length() - index - 1) % width;
    return text.substring(Math.max(end - width, first), end);
  }

  private long asDivisor() {
    if (value == 0) throw new ArithmeticException("BigInteger divide by zero");
    return value;
  }

  private long fitting(int bits, String type) {
    if (bitLength() >= bits) throw new ArithmeticException("BigInteger out of " + type + " range");
    return value;
  }

  private static BigInteger bit(int index) {
    if (index < 0) throw new ArithmeticException("Negative bit address");
    return ONE.shiftLeft(index);
  }

  @Js("$1 + $2") private static native long sum(long a, long b);
  @Js("$1 - $2") private static native long difference(long a, long b);
  @Js("$1 * $2") private static native long product(long a, long b);
  @Js("$1 / $2") private static native long quotient(long a, long b);
  @Js("$1 % $2") private static native long rest(long a, long b);
  @Js("($1) ** $2") private static native long power(long base, long exponent);
  @Js("$1 & $2") private static native long bitAnd(long a, long b);
  @Js("$1 << $2") private static native long shifted(long a, long distance);
  @Js("BigInt.asIntN(64, $1)") private static native long low64(long a);
}
