package jjlab;

/** The checks that the JVM makes by itself. The translator puts calls of these into the user's code. */
final class Operations {
  static int divisor(int value) {
    if (value == 0) throw new ArithmeticException("/ by zero");
    return value;
  }

  static long divisor(long value) {
    if (value == 0) throw new ArithmeticException("/ by zero");
    return value;
  }

  static int size(int value) {
    if (value < 0) throw new NegativeArraySizeException("" + value);
    return value;
  }

  // The elements are moved as they are, so these serve for arrays of primitives too.

  static Object get(Object array, int index) {
    return ((Object[]) array)[checked((Object[]) array, index)];
  }

  static Object set(Object array, int index, Object value) {
    return ((Object[]) array)[checked((Object[]) array, index)] = value;
  }

  private static int checked(Object[] array, int index) {
    if (index < array.length && index >= 0) return index;
    throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + array.length);
  }

  static Object cast(Object value, boolean fits, String target) {
    if (fits || value == null) return value;
    throw new ClassCastException("class " + value.getClass().getName() + " cannot be cast to class " + target);
  }

  static Object caught(Object thrown) {
    return isNullAccess(thrown) ? new NullPointerException() : thrown;
  }

  static Object throwable(Object value) {
    if (value == null) return new NullPointerException();
    return value instanceof Throwable ? value : new UnknownException(value);
  }

  @Js("$.isNullAccess($1)")
  private static native boolean isNullAccess(Object thrown);
}
