package java.lang;

@Reads
public final class Byte extends Number implements Comparable<Byte> {
  public static final Class<Byte> TYPE = byte.class;
  public static final byte MIN_VALUE = -128;
  public static final byte MAX_VALUE = 127;
  public static final int SIZE = 8;
  public static final int BYTES = 1;
  private static final Byte[] CACHE = new Byte[256];

  private final byte value;

  public Byte(byte value) { this.value = value; }
  public Byte(String text) { this.value = parseByte(text); }

  public static Byte valueOf(byte value) {
    int slot = value + 128;
    if (CACHE[slot] == null) CACHE[slot] = new Byte(value);
    return CACHE[slot];
  }

  public static Byte valueOf(String text) { return valueOf(parseByte(text, 10)); }
  public static Byte valueOf(String text, int radix) { return valueOf(parseByte(text, radix)); }

  public static Byte decode(String text) { return valueOf((byte) IntegerSyntax.decodeNarrow(text, MAX_VALUE)); }

  public static byte parseByte(String text) { return parseByte(text, 10); }

  public static byte parseByte(String text, int radix) {
    return (byte) IntegerSyntax.parseNarrow(text, radix, MAX_VALUE);
  }

  public static int compare(byte a, byte b) { return a - b; }
  public static int toUnsignedInt(byte value) { return value & 0xff; }
  public static String toString(byte value) { return String.valueOf(value); }
  public static int hashCode(byte value) { return value; }

  public int intValue() { return value; }
  public long longValue() { return value; }
  public float floatValue() { return value; }
  public double doubleValue() { return value; }
  public int compareTo(Byte other) { return compare(value, other.value); }
  public boolean equals(Object other) { return other instanceof Byte && ((Byte) other).value == value; }
  public int hashCode() { return hashCode(value); }
  public String toString() { return String.valueOf(value); }
  public Object toJSON() { return raw(value); }

  @Js("$1") private static native Object raw(byte value);
}
