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

  /** Past this, V8 keeps an array as a slow table, and far past it aborts the process. */
  private static final int MOST_ELEMENTS = 33554432;
  /** The room that an inner array takes besides its elements, in elements. */
  private static final int ROW = 8;

  /** Call it before making `count` elements, characters or bits in one go. */
  static void reserve(double count) {
    if (count > MOST_ELEMENTS) throw limit("The code asks for more than " + MOST_ELEMENTS + " elements at once");
  }

  static Object newArray(Object fill, int size) {
    if (size < 0) throw new NegativeArraySizeException("" + size);
    reserve(size);
    return filled(fill, size);
  }

  static Object newArrays(Object fill, Object dimensions) {
    double rows = 1;
    double room = -ROW;
    for (int size : (int[]) dimensions) {
      if (size < 0) throw new NegativeArraySizeException("" + size);
      room += rows * ((double) size + ROW);
      rows *= size;
    }
    reserve(room);
    return filled(fill, dimensions);
  }

  @Js("$.newArray($1, $2)") private static native Object filled(Object fill, int size);
  @Js("$.newArray($1, ...$2)") private static native Object filled(Object fill, Object dimensions);
  @Js("new jj.LimitError($1)") private static native Error limit(String reason);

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

  /** The cast that erasure calls for. */
  static Object checkcast(Object value, Object shape, Object target) {
    return mayBe(value, shape) ? value : cast(value, false, (String) target);
  }

  @Js("$.mayBe($1, $2)") private static native boolean mayBe(Object value, Object shape);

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
