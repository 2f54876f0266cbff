package java.lang;

@Reads
public final class Short extends Number implements Comparable<Short> {
  public static final Class<Short> TYPE = short.class;
  public static final short MIN_VALUE = -32768;
  public static final short MAX_VALUE = 32767;
  public static final int SIZE = 16;
  public static final int BYTES = 2;
  private static final Short[] CACHE = new Short[256];

  private final short value;

  public Short(short value) { this.value = value; }
  public Short(String text) { this.value = parseShort(text); }

  public static Short valueOf(short value) {
    if (value < -128 || value > 127) return new Short(value);
    int slot = value + 128;
    if (CACHE[slot] == null) CACHE[slot] = new Short(value);
    return CACHE[slot];
  }

  public static Short valueOf(String text) { return valueOf(parseShort(text, 10)); }
  public static Short valueOf(String text, int radix) { return valueOf(parseShort(text, radix)); }

  public static Short decode(String text) { return valueOf((short) IntegerSyntax.decodeNarrow(text, MAX_VALUE)); }

  public static short parseShort(String text) { return parseShort(text, 10); }

  public static short parseShort(String text, int radix) {
    return (short) IntegerSyntax.parseNarrow(text, radix, MAX_VALUE);
  }

  public static int compare(short a, short b) { return a - b; }
  public static int toUnsignedInt(short value) { return value & 0xffff; }
  public static String toString(short value) { return String.valueOf(value); }
  public static int hashCode(short value) { return value; }

  public int intValue() { return value; }
  public long longValue() { return value; }
  public float floatValue() { return value; }
  public double doubleValue() { return value; }
  public int compareTo(Short other) { return compare(value, other.value); }
  public boolean equals(Object other) { return other instanceof Short && ((Short) other).value == value; }
  public int hashCode() { return hashCode(value); }
  public String toString() { return String.valueOf(value); }
  public Object toJSON() { return raw(value); }

  @Js("$1") private static native Object raw(short value);
}
