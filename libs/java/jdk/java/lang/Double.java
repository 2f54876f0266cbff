package java.lang;

@Reads
public final class Double extends Number implements Comparable<Double> {
  public static final Class<Double> TYPE = double.class;
  public static final double MIN_VALUE = 4.9e-324;
  public static final double MAX_VALUE = 1.7976931348623157e308;
  public static final double MIN_NORMAL = 2.2250738585072014e-308;
  public static final double POSITIVE_INFINITY = 1.0 / 0.0;
  public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
  public static final double NaN = 0.0 / 0.0;
  public static final int SIZE = 64;
  public static final int BYTES = 8;

  private final double value;

  public Double(double value) { this.value = value; }
  public Double(String text) { this.value = parseDouble(text); }

  public static Double valueOf(double value) { return new Double(value); }
  public static Double valueOf(String text) { return valueOf(parseDouble(text)); }
  public static boolean isNaN(double value) { return value != value; }
  public static boolean isInfinite(double value) { return Math.abs(value) == POSITIVE_INFINITY; }
  public static boolean isFinite(double value) { return Math.abs(value) < POSITIVE_INFINITY; }
  public static double sum(double a, double b) { return a + b; }
  public static double max(double a, double b) { return Math.max(a, b); }
  public static double min(double a, double b) { return Math.min(a, b); }
  public static String toString(double value) { return String.valueOf(value); }
  public static int hashCode(double value) { return Long.hashCode(doubleToLongBits(value)); }
  public static double parseDouble(String text) { return parse(text, false); }

  public static long doubleToLongBits(double value) {
    return isNaN(value) ? 0x7ff8000000000000L : doubleToRawLongBits(value);
  }

  @Js("new BigInt64Array(Float64Array.of($1).buffer)[0]") public static native long doubleToRawLongBits(double value);
  @Js("new Float64Array(BigInt64Array.of($1).buffer)[0]") public static native double longBitsToDouble(long bits);

  /** A total order: -0.0 comes before 0.0, and NaN last. */
  public static int compare(double a, double b) {
    if (isNaN(a) || isNaN(b)) return Boolean.compare(isNaN(a), isNaN(b));
    if (a == 0 && b == 0) return compare(1 / a, 1 / b);
    return a < b ? -1 : a > b ? 1 : 0;
  }

  static double parse(String text, boolean single) {
    String trimmed = text.trim();
    if (trimmed.isEmpty()) throw new NumberFormatException("empty String");
    Object parsed = parseOrNull(trimmed, single);
    if (parsed != null) return asDouble(parsed);
    throw new NumberFormatException(hasTwoPoints(trimmed) ? "multiple points" : "For input string: \"" + trimmed + "\"");
  }

  @Js("$.parseFloating($1, $2)") private static native Object parseOrNull(String text, boolean single);
  @Js("/^[+-]?\\d*\\.\\d*\\./.test($1)") private static native boolean hasTwoPoints(String text);
  @Js("$1") private static native double asDouble(Object number);

  public int intValue() { return (int) value; }
  public long longValue() { return (long) value; }
  public float floatValue() { return (float) value; }
  public double doubleValue() { return value; }
  public boolean isNaN() { return isNaN(value); }
  public boolean isInfinite() { return isInfinite(value); }
  public int compareTo(Double other) { return compare(value, other.value); }
  public boolean equals(Object other) { return other instanceof Double && compare(value, ((Double) other).value) == 0; }
  public int hashCode() { return hashCode(value); }
  public String toString() { return String.valueOf(value); }
  public Object toJSON() { return raw(value); }

  @Js("$1") private static native Object raw(double value);
}
