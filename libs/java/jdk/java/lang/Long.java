package java.lang;

@Reads
public final class Long extends Number implements Comparable<Long> {
  public static final Class<Long> TYPE = long.class;
  public static final long MIN_VALUE = -9223372036854775808L;
  public static final long MAX_VALUE = 9223372036854775807L;
  public static final int SIZE = 64;
  public static final int BYTES = 8;
  private static final Long[] CACHE = new Long[256];

  private final long value;

  public Long(long value) { this.value = value; }
  public Long(String text) { this.value = parseLong(text); }

  public static Long valueOf(long value) {
    if (value < -128 || value > 127) return new Long(value);
    int slot = (int) value + 128;
    if (CACHE[slot] == null) CACHE[slot] = new Long(value);
    return CACHE[slot];
  }

  public static Long valueOf(String text) { return valueOf(parseLong(text, 10)); }
  public static Long valueOf(String text, int radix) { return valueOf(parseLong(text, radix)); }

  public static Long decode(String text) {
    return valueOf(IntegerSyntax.withoutPrefix(text), IntegerSyntax.radixOf(text));
  }

  public static long parseLong(String text) { return parseLong(text, 10); }
  public static long parseLong(String text, int radix) { return IntegerSyntax.parseLong(text, radix); }
  public static long parseUnsignedLong(String text) { return parseUnsignedLong(text, 10); }

  public static long parseUnsignedLong(String text, int radix) {
    return IntegerSyntax.parseUnsigned(text, radix, SIZE);
  }

  public static int compare(long a, long b) { return a < b ? -1 : a > b ? 1 : 0; }
  public static int compareUnsigned(long a, long b) { return compare(a + MIN_VALUE, b + MIN_VALUE); }
  public static int signum(long value) { return compare(value, 0); }
  public static long lowestOneBit(long value) { return value & -value; }
  public static long highestOneBit(long value) { return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value); }
  public static int numberOfTrailingZeros(long value) { return bitCount(lowestOneBit(value) - 1); }
  public static long rotateLeft(long value, int distance) { return value << distance | value >>> -distance; }
  public static long rotateRight(long value, int distance) { return rotateLeft(value, -distance); }
  public static String toHexString(long value) { return toUnsignedString(value, 16); }
  public static String toOctalString(long value) { return toUnsignedString(value, 8); }
  public static String toBinaryString(long value) { return toUnsignedString(value, 2); }
  public static String toUnsignedString(long value) { return toUnsignedString(value, 10); }
  public static String toUnsignedString(long value, int radix) { return toString(unsigned(value), radix); }
  @Js("($1).toString($2 < 2 || $2 > 36 ? 10 : $2)") public static native String toString(long value, int radix);
  public static long sum(long a, long b) { return a + b; }
  public static long max(long a, long b) { return Math.max(a, b); }
  public static long min(long a, long b) { return Math.min(a, b); }
  public static String toString(long value) { return String.valueOf(value); }
  public static int hashCode(long value) { return (int) (value ^ value >>> 32); }

  public static int bitCount(long value) {
    return Integer.bitCount((int) value) + Integer.bitCount((int) (value >> 32));
  }

  public static int numberOfLeadingZeros(long value) {
    return value == 0 ? SIZE : SIZE - toBinaryString(value).length();
  }

  @Js("BigInt.asUintN(64, $1)") private static native long unsigned(long value);

  public int intValue() { return (int) value; }
  public long longValue() { return value; }
  public float floatValue() { return value; }
  public double doubleValue() { return value; }
  public int compareTo(Long other) { return compare(value, other.value); }
  public boolean equals(Object other) { return other instanceof Long && ((Long) other).value == value; }
  public int hashCode() { return hashCode(value); }
  public String toString() { return String.valueOf(value); }
  public Object toJSON() { return raw(value); }

  public static long reverse(long value) { return (long) Integer.reverse((int) value) << 32 | Integer.reverse((int) (value >> 32)) & 0xffffffffL; }
  public static long divideUnsigned(long a, long b) {
    if (b == 0) throw new ArithmeticException("/ by zero");
    return unsigned(a) / unsigned(b);
  }

  public static long remainderUnsigned(long a, long b) { return a - divideUnsigned(a, b) * b; }

  /** JSON has no BigInt, so a long that a double cannot hold becomes its digits. */
  @Js("Number.isSafeInteger(Number($1)) ? Number($1) : String($1)") private static native Object raw(long value);
}
