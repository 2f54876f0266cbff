package java.lang;

@Reads
public final class Float extends Number implements Comparable<Float> {
  public static final Class<Float> TYPE = float.class;
  public static final float MIN_VALUE = 1.4e-45f;
  public static final float MAX_VALUE = 3.4028235e38f;
  public static final float MIN_NORMAL = 1.17549435e-38f;
  public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
  public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
  public static final float NaN = 0.0f / 0.0f;
  public static final int SIZE = 32;
  public static final int BYTES = 4;

  private final float value;

  public Float(float value) { this.value = value; }
  public Float(double value) { this.value = (float) value; }
  public Float(String text) { this.value = parseFloat(text); }

  public static Float valueOf(float value) { return new Float(value); }
  public static Float valueOf(String text) { return valueOf(parseFloat(text)); }
  public static boolean isNaN(float value) { return value != value; }
  public static boolean isInfinite(float value) { return Math.abs(value) == POSITIVE_INFINITY; }
  public static boolean isFinite(float value) { return Math.abs(value) < POSITIVE_INFINITY; }
  public static float sum(float a, float b) { return a + b; }
  public static float max(float a, float b) { return Math.max(a, b); }
  public static float min(float a, float b) { return Math.min(a, b); }
  public static String toString(float value) { return String.valueOf(value); }
  public static int hashCode(float value) { return floatToIntBits(value); }
  public static float parseFloat(String text) { return (float) Double.parse(text, true); }
  public static int compare(float a, float b) { return Double.compare(a, b); }
  public static int floatToIntBits(float value) { return isNaN(value) ? 0x7fc00000 : floatToRawIntBits(value); }
  @Js("new Int32Array(Float32Array.of($1).buffer)[0]") public static native int floatToRawIntBits(float value);
  @Js("new Float32Array(Int32Array.of($1).buffer)[0]") public static native float intBitsToFloat(int bits);

  public int intValue() { return (int) value; }
  public long longValue() { return (long) value; }
  public float floatValue() { return value; }
  public double doubleValue() { return value; }
  public boolean isNaN() { return isNaN(value); }
  public boolean isInfinite() { return isInfinite(value); }
  public int compareTo(Float other) { return compare(value, other.value); }
  public boolean equals(Object other) { return other instanceof Float && compare(value, ((Float) other).value) == 0; }
  public int hashCode() { return hashCode(value); }
  public String toString() { return String.valueOf(value); }
  public Object toJSON() { return raw(value); }

  @Js("$1") private static native Object raw(float value);
}
