package java.lang;

@Reads
public final class Math {
  public static final double E = 2.718281828459045;
  public static final double PI = 3.141592653589793;

  @Js("Math.abs($1) | 0") public static native int abs(int a);
  public static long abs(long a) { return a < 0 ? -a : a; }
  @Js("Math.abs($1)") public static native float abs(float a);
  @Js("Math.abs($1)") public static native double abs(double a);
  @Js("Math.max($1, $2)") public static native int max(int a, int b);
  public static long max(long a, long b) { return a > b ? a : b; }
  @Js("Math.max($1, $2)") public static native float max(float a, float b);
  @Js("Math.max($1, $2)") public static native double max(double a, double b);
  @Js("Math.min($1, $2)") public static native int min(int a, int b);
  public static long min(long a, long b) { return a < b ? a : b; }
  @Js("Math.min($1, $2)") public static native float min(float a, float b);
  @Js("Math.min($1, $2)") public static native double min(double a, double b);
  @Js("Math.sign($1)") public static native float signum(float a);
  @Js("Math.sign($1)") public static native double signum(double a);

  @Js("Math.sqrt($1)") public static native double sqrt(double a);
  @Js("Math.cbrt($1)") public static native double cbrt(double a);
  @Js("$.raiseToPower($1, $2)") public static native double pow(double base, double exponent);
  @Js("Math.exp($1)") public static native double exp(double a);
  @Js("Math.expm1($1)") public static native double expm1(double a);
  @Js("Math.log($1)") public static native double log(double a);
  @Js("Math.log10($1)") public static native double log10(double a);
  @Js("Math.log1p($1)") public static native double log1p(double a);
  @Js("Math.sin($1)") public static native double sin(double a);
  @Js("Math.cos($1)") public static native double cos(double a);
  @Js("Math.tan($1)") public static native double tan(double a);
  @Js("Math.asin($1)") public static native double asin(double a);
  @Js("Math.acos($1)") public static native double acos(double a);
  @Js("Math.atan($1)") public static native double atan(double a);
  @Js("Math.atan2($1, $2)") public static native double atan2(double y, double x);
  @Js("Math.sinh($1)") public static native double sinh(double a);
  @Js("Math.cosh($1)") public static native double cosh(double a);
  @Js("Math.tanh($1)") public static native double tanh(double a);
  @Js("Math.hypot($1, $2)") public static native double hypot(double x, double y);
  @Varies @Js("Math.random()") public static native double random();
  @Js("$.nearestRemainder($1, $2)") public static native double IEEEremainder(double dividend, double divisor);
  public static double toRadians(double degrees) { return degrees * (PI / 180); }
  public static double toDegrees(double radians) { return radians * (180 / PI); }

  @Js("Math.floor($1)") public static native double floor(double a);
  @Js("Math.ceil($1)") public static native double ceil(double a);
  @Js("Math.round($1)") private static native double roundHalfUp(double a);
  public static int round(float a) { return (int) roundHalfUp(a); }
  public static long round(double a) { return (long) roundHalfUp(a); }
  public static double rint(double a) { return abs(a % 1) == 0.5 ? 2 * roundHalfUp(a / 2) : roundHalfUp(a); }
  public static double copySign(double size, double sign) { return sign < 0 || 1 / sign < 0 ? -abs(size) : abs(size); }
  public static float copySign(float size, float sign) { return (float) copySign((double) size, (double) sign); }

  public static int floorDiv(int a, int b) { return a % b != 0 && (a < 0) != (b < 0) ? a / b - 1 : a / b; }
  public static long floorDiv(long a, long b) { return a % b != 0 && (a < 0) != (b < 0) ? a / b - 1 : a / b; }
  public static int floorMod(int a, int b) { return a - floorDiv(a, b) * b; }
  public static int floorMod(long a, int b) { return (int) floorMod(a, (long) b); }
  public static long floorMod(long a, long b) { return a - floorDiv(a, b) * b; }

  public static int addExact(int a, int b) { return exactInt((double) a + b); }
  public static int subtractExact(int a, int b) { return exactInt((double) a - b); }
  public static int multiplyExact(int a, int b) { return exactInt((double) a * b); }
  public static int negateExact(int a) { return subtractExact(0, a); }
  public static int incrementExact(int a) { return addExact(a, 1); }
  public static int decrementExact(int a) { return subtractExact(a, 1); }
  public static int toIntExact(long a) { return exactInt((double) a); }
  public static long addExact(long a, long b) { return exactLong(unboundedSum(a, b)); }
  public static long subtractExact(long a, long b) { return exactLong(unboundedDifference(a, b)); }
  public static long multiplyExact(long a, long b) { return exactLong(unboundedProduct(a, b)); }
  public static long negateExact(long a) { return subtractExact(0L, a); }
  public static long incrementExact(long a) { return addExact(a, 1L); }
  public static long decrementExact(long a) { return subtractExact(a, 1L); }

  public static long floorDiv(long a, int b) { return floorDiv(a, (long) b); }
  public static long multiplyExact(long a, int b) { return multiplyExact(a, (long) b); }
  public static int getExponent(double a) { return (int) (Double.doubleToRawLongBits(a) >> 52 & 0x7ff) - 1023; }
  public static int getExponent(float a) { return (Float.floatToRawIntBits(a) >> 23 & 0xff) - 127; }
  public static double nextDown(double a) { return -nextUp(-a); }
  public static float nextDown(float a) { return -nextUp(-a); }
  public static double ulp(double a) { return Double.isFinite(a) ? max(pow(2, getExponent(a) - 52), Double.MIN_VALUE) : abs(a); }
  public static float ulp(float a) { return Float.isFinite(a) ? max((float) pow(2, getExponent(a) - 23), Float.MIN_VALUE) : abs(a); }

  public static double nextUp(double a) {
    return a < Double.POSITIVE_INFINITY ? Double.longBitsToDouble(Double.doubleToRawLongBits(a == 0 ? 0 : a) + (a >= 0 ? 1 : -1)) : a;
  }

  public static float nextUp(float a) {
    return a < Float.POSITIVE_INFINITY ? Float.intBitsToFloat(Float.floatToRawIntBits(a == 0 ? 0 : a) + (a >= 0 ? 1 : -1)) : a;
  }

  public static int absExact(int a) {
    if (a == Integer.MIN_VALUE) throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
    return abs(a);
  }

  public static long absExact(long a) {
    if (a == Long.MIN_VALUE) throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
    return abs(a);
  }

  private static int exactInt(double value) {
    if (value < Integer.MIN_VALUE || value > Integer.MAX_VALUE) throw new ArithmeticException("integer overflow");
    return (int) value;
  }

  private static long exactLong(long value) {
    if (value < Long.MIN_VALUE || value > Long.MAX_VALUE) throw new ArithmeticException("long overflow");
    return value;
  }

  @Js("$1 + $2") private static native long unboundedSum(long a, long b);
  @Js("$1 - $2") private static native long unboundedDifference(long a, long b);
  @Js("$1 * $2") private static native long unboundedProduct(long a, long b);
}
