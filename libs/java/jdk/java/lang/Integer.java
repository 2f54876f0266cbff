package java.lang;

@Reads
public final class Integer extends Number implements Comparable<Integer> {
  public static final Class<Integer> TYPE = int.class;
  public static final int MIN_VALUE = -2147483648;
  public static final int MAX_VALUE = 2147483647;
  public static final int SIZE = 32;
  public static final int BYTES = 4;
  private static final Integer[] CACHE = new Integer[256];

  private final int value;

  public Integer(int value) { this.value = value; }
  public Integer(String text) { this.value = parseInt(text); }

  public static Integer valueOf(int value) {
    if (value < -128 || value > 127) return new Integer(value);
    int slot = value + 128;
    if (CACHE[slot] == null) CACHE[slot] = new Integer(value);
    return CACHE[slot];
  }

  public static Integer valueOf(String text) { return valueOf(parseInt(text, 10)); }
  public static Integer valueOf(String text, int radix) { return valueOf(parseInt(text, radix)); }

  public static Integer decode(String text) {
    return valueOf(IntegerSyntax.withoutPrefix(text), IntegerSyntax.radixOf(text));
  }

  public static int parseInt(String text) { return parseInt(text, 10); }
  public static int parseInt(String text, int radix) { return IntegerSyntax.parseInt(text, radix); }
  public static int parseUnsignedInt(String text) { return parseUnsignedInt(text, 10); }

  public static int parseUnsignedInt(String text, int radix) {
    return (int) IntegerSyntax.parseUnsigned(text, radix, SIZE);
  }

  public static int compare(int a, int b) { return a < b ? -1 : a > b ? 1 : 0; }
  public static int compareUnsigned(int a, int b) { return compare(a + MIN_VALUE, b + MIN_VALUE); }
  public static int signum(int value) { return compare(value, 0); }
  public static int lowestOneBit(int value) { return value & -value; }
  public static int highestOneBit(int value) { return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value); }
  public static int numberOfTrailingZeros(int value) { return bitCount(lowestOneBit(value) - 1); }
  public static int rotateLeft(int value, int distance) { return value << distance | value >>> -distance; }
  public static int rotateRight(int value, int distance) { return rotateLeft(value, -distance); }
  public static String toHexString(int value) { return toUnsignedString(value, 16); }
  public static String toOctalString(int value) { return toUnsignedString(value, 8); }
  public static String toBinaryString(int value) { return toUnsignedString(value, 2); }
  public static String toUnsignedString(int value) { return toUnsignedString(value, 10); }
  public static String toUnsignedString(int value, int radix) { return toString(unsigned(value), radix); }
  @Js("($1).toString($2 < 2 || $2 > 36 ? 10 : $2)") public static native String toString(int value, int radix);
  public static int sum(int a, int b) { return a + b; }
  public static int max(int a, int b) { return Math.max(a, b); }
  public static int min(int a, int b) { return Math.min(a, b); }
  public static String toString(int value) { return String.valueOf(value); }
  public static int hashCode(int value) { return value; }
  public static long toUnsignedLong(int value) { return value & 0xffffffffL; }
  public static int divideUnsigned(int a, int b) { return (int) (toUnsignedLong(a) / toUnsignedLong(b)); }
  public static int remainderUnsigned(int a, int b) { return (int) (toUnsignedLong(a) % toUnsignedLong(b)); }
  @Js("Math.clz32($1)") public static native int numberOfLeadingZeros(int value);
  @Js("$1 >>> 0") private static native int unsigned(int value);

  public static int bitCount(int value) {
    int count = 0;
    for (; value != 0; value &= value - 1) count++;
    return count;
  }

  public static int reverse(int value) {
    int reversed = 0;
    for (int i = 0; i < SIZE; i++) reversed = reversed << 1 | value >>> i & 1;
    return reversed;
  }

  public int intValue() { return value; }
  public long longValue() { return value; }
  public float floatValue() { return value; }
  public double doubleValue() { return value; }
  public int compareTo(Integer other) { return compare(value, other.value); }
  public boolean equals(Object other) { return other instanceof Integer && ((Integer) other).value == value; }
  public int hashCode() { return hashCode(value); }
  public String toString() { return String.valueOf(value); }
  public Object toJSON() { return raw(value); }

  public static int reverseBytes(int value) { return value << 24 | (value & 0xff00) << 8 | value >>> 8 & 0xff00 | value >>> 24; }

  public static Integer getInteger(String name) { return getInteger(name, null); }
  public static Integer getInteger(String name, int fallback) { return getInteger(name, valueOf(fallback)); }

  public static Integer getInteger(String name, Integer fallback) {
    try {
      String value = name == null || name.isEmpty() ? null : System.getProperty(name);
      return value == null ? fallback : decode(value);
    } catch (NumberFormatException noNumber) {
      return fallback;
    }
  }

  @Js("$1") private static native Object raw(int value);
}
