package jjlab;

/** The checks that the JVM makes by itself. The translator puts calls of these into the user's code. */
@Reads
final class Operations {
  /** Serves for a long too. */
  static Object divisor(Object value) {
    if (isZero(value)) throw new ArithmeticException("/ by zero");
    return value;
  }

  @Js("!$1") private static native boolean isZero(Object value);

  /** What `+` makes of an object. It takes an unknown one too. */
  static String text(Object value) {
    return isNull(value) ? "null" : value.toString();
  }

  @Keeps @Js("$.isUnknown($1)") static native boolean isUnknown(Object value);
  @Keeps @Js("$1 === null") static native boolean isNull(Object value);

  /** Lists something that Java would have here, such as `the file data.txt`, among what the run has skipped. */
  /** Java leaves these open, but a JVM gives the same in each run, and so a program's output can rest on them. */
  static void showsIdentity(Object value) {
    if (mindsIdentity(value)) lack("the JVM's identity hash codes, which show in a text or in the order of a hash table");
  }

  @Js("jj_host.isLaunched === true && $.hasIdentityHash($1)") private static native boolean mindsIdentity(Object value);
  @Js("jj_host.machine.lack($1)") static native void lack(String missing);

  /** Lets out what has been printed. Call it before the program waits. */
  @Js("jj_host.machine.flush()") static native void flushOutput();

  /** Past this, V8 keeps an array as a slow table, and far past it aborts the process. */
  private static final int MOST_ELEMENTS = 33554432;
  /** The room that an inner array takes besides its elements, in elements. */
  private static final int ROW = 8;

  /** Call it before making `count` elements, characters or bits in one go. */
  static void reserve(double count) {
    if (count > MOST_ELEMENTS) throw limit("The code asks for more than " + MOST_ELEMENTS + " elements at once");
  }

  // A `type` is one of the support library's, and a `RuntimeType` there.

  static Object newArray(Object type, int size) {
    if (size < 0) throw new NegativeArraySizeException("" + size);
    reserve(size);
    return filled(type, size);
  }

  static Object newArrays(Object type, Object dimensions) {
    double rows = 1;
    double room = -ROW;
    for (int size : (int[]) dimensions) {
      if (size < 0) throw new NegativeArraySizeException("" + size);
      room += rows * ((double) size + ROW);
      rows *= size;
    }
    reserve(room);
    return filled(type, dimensions);
  }

  @Js("$.newArray($1, $2)") private static native Object filled(Object type, int size);
  @Js("$.newArray($1, ...$2)") private static native Object filled(Object type, Object dimensions);
  @Js("new jj.LimitError($1)") private static native Error limit(String reason);
  @Js("$.typed($1.slice(), $.elementTypeOf($1))") static native Object copyOf(Object array);

  // The elements are moved as they are, so these serve for arrays of primitives too.

  static Object get(Object array, int index) {
    return ((Object[]) array)[checked((Object[]) array, index)];
  }

  static Object set(Object array, int index, Object value) {
    return ((Object[]) array)[checked((Object[]) array, index)] = value;
  }

  /** For an array whose elements may be of a narrower type than it is known by. */
  static Object store(Object array, int index, Object value) {
    checked((Object[]) array, index);
    if (!fitsInto(array, value)) throw new ArrayStoreException(value.getClass().getName());
    return ((Object[]) array)[index] = value;
  }

  @Keeps @Js("$.mayBe($2, $.elementTypeOf($1))") static native boolean fitsInto(Object array, Object value);

  static int checked(Object[] array, int index) {
    if (index < array.length && index >= 0) return index;
    throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + array.length);
  }

  static Object cast(Object value, Object type) {
    if (mayBe(value, type)) return value;
    throw new ClassCastException(refusal(value.getClass().getName(), nameOf(type)));
  }

  private static String refusal(String from, String to) {
    String places = homeOf(from).equals(homeOf(to))
        ? from + " and " + to + " are in " + homeOf(to)
        : from + " is in " + homeOf(from) + "; " + to + " is in " + homeOf(to);
    return "class " + from + " cannot be cast to class " + to + " (" + places + ")";
  }

  @Js("/^(\\[+L)?java\\.|^\\[+.$/.test($1) ? \"module java.base of loader 'bootstrap'\" : \"unnamed module of loader 'app'\"")
  private static native String homeOf(String className);

  @Keeps @Js("$.mayBe($1, $2)") private static native boolean mayBe(Object value, Object type);
  @Js("$.nameOf($1)") private static native String nameOf(Object type);

  static Object classOf(Object type) {
    return Class.of(type);
  }

  /** What the first use of a class throws if its initialisers fail. */
  static Object failedToInitialise(Object thrown) {
    Object cause = caught(thrown);
    return cause instanceof Exception ? new ExceptionInInitializerError((Exception) cause) : cause;
  }

  static void useUninitialised(Object type) {
    throw new NoClassDefFoundError("Could not initialize class " + nameOf(type));
  }

  static Object caught(Object thrown) {
    return isNullAccess(thrown) ? replacing(thrown, new NullPointerException(nullMessageOf(thrown))) : thrown;
  }

  static Object overflowed(Object thrown) {
    return isOverflow(thrown) ? replacing(thrown, new StackOverflowError()) : thrown;
  }

  @Js("!$1?.jj_types && jj.overflowAt($1) !== undefined") private static native boolean isOverflow(Object thrown);
  @Js("$.isNullAccess($1)") private static native boolean isNullAccess(Object thrown);
  @Js("$.nullMessageOf($1)") private static native String nullMessageOf(Object thrown);
  @Js("$.replacing($1, $2)") private static native Object replacing(Object thrown, Object exception);

  static Object throwable(Object value) {
    return isThrowable(value) ? value : new UnknownException(value);
  }

  @Keeps @Js("$1 instanceof Error") private static native boolean isThrowable(Object value);
}
