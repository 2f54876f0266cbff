package java.util;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

@Reads
public final class Arrays {
  public static <T> List<T> asList(T... elements) { return new FixedList<T>(elements); }
  public static <T> Stream<T> stream(T[] a) { return asList(a).stream(); }
  public static IntStream stream(int[] a) { return IntStream.of(a); }
  public static LongStream stream(long[] a) { return LongStream.of(a); }
  public static DoubleStream stream(double[] a) { return DoubleStream.of(a); }

  public static String toString(Object[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(Object[] a) { return hash(a, i -> Objects.hashCode(a[i])); }
  public static boolean equals(Object[] a, Object[] b) { return allMatch(a, b, i -> Objects.equals(a[i], b[i])); }

  public static boolean deepEquals(Object[] a, Object[] b) {
    return allMatch(a, b, i -> Objects.deepEquals(a[i], b[i]));
  }

  @Changes("$1") public static void fill(Object[] a, Object value) { fill(a, 0, a.length, value); }
  @Changes("$1") public static void fill(Object[] a, int from, int to, Object value) { fillRange(a, from, to, value); }
  public static <T> T[] copyOf(T[] a, int length) { return (T[]) resize(Objects.requireNonNull(a), length, null); }
  public static <T> T[] copyOfRange(T[] a, int from, int to) { return (T[]) copyRange(Objects.requireNonNull(a), from, to, null); }
  @Changes("$1") public static void sort(Object[] a) { sort(a, 0, a.length, null); }
  @Changes("$1") public static void sort(Object[] a, int from, int to) { sort(a, from, to, null); }
  @Changes("$1") public static <T> void sort(T[] a, Comparator<? super T> order) { sort(a, 0, a.length, order); }
  public static int binarySearch(Object[] a, Object key) { return binarySearch(a, key, null); }

  public static <T> int binarySearch(T[] a, T key, Comparator<? super T> order) {
    return search(0, a.length, i -> compareBy(order, a[i], key));
  }

  @Changes("$1") public static <T> void sort(T[] a, int from, int to, Comparator<? super T> order) {
    checkRange(a, from, to);
    mergeSort(a, (T[]) new Object[to], from, to, order);
  }

  @Changes("$1") public static <T> void setAll(T[] a, IntFunction<? extends T> generator) {
    Objects.requireNonNull(generator);
    for (int i = 0; i < a.length; i++) a[i] = generator.apply(i);
  }

  /** An array does not know its element type, so a nested char, or a double without a fraction, prints as an integer. */
  public static String deepToString(Object[] a) { return deepText(a, new Object[0]); }

  private static String deepText(Object value, Object[] around) {
    if (value instanceof char[]) return toString((char[]) value);
    if (value instanceof float[]) return toString((float[]) value);
    if (value instanceof double[]) return toString((double[]) value);
    if (!JsArrays.isArray(value)) return isPrimitive(value) ? primitiveText(value) : String.valueOf(value);
    for (Object outer : around) {
      if (outer == value) return "[...]";
    }
    JsArrays.push(around, value);
    String text = describe(value, i -> deepText(((Object[]) value)[i], around));
    JsArrays.pop(around);
    return text;
  }

  public static String toString(int[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(int[] a) { return hash(a, i -> Integer.hashCode(a[i])); }
  public static boolean equals(int[] a, int[] b) { return samePrimitives(a, b); }
  @Changes("$1") public static void fill(int[] a, int value) { fillRange(a, 0, a.length, raw(value)); }
  @Changes("$1") public static void fill(int[] a, int from, int to, int value) { fillRange(a, from, to, raw(value)); }
  public static int[] copyOf(int[] a, int length) { return (int[]) resize(a, length, raw(0)); }
  public static int[] copyOfRange(int[] a, int from, int to) { return (int[]) copyRange(a, from, to, raw(0)); }
  @Changes("$1") public static void sort(int[] a) { sort(a, 0, a.length); }
  @Changes("$1") public static void sort(int[] a, int from, int to) { replaceRange(a, from, to, sortedNumbers(a, from, to)); }
  public static int binarySearch(int[] a, int key) { return search(0, a.length, i -> Integer.compare(a[i], key)); }

  public static String toString(long[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(long[] a) { return hash(a, i -> Long.hashCode(a[i])); }
  public static boolean equals(long[] a, long[] b) { return samePrimitives(a, b); }
  @Changes("$1") public static void fill(long[] a, long value) { fillRange(a, 0, a.length, raw(value)); }
  @Changes("$1") public static void fill(long[] a, int from, int to, long value) { fillRange(a, from, to, raw(value)); }
  public static long[] copyOf(long[] a, int length) { return (long[]) resize(a, length, raw(0L)); }
  public static long[] copyOfRange(long[] a, int from, int to) { return (long[]) copyRange(a, from, to, raw(0L)); }
  @Changes("$1") public static void sort(long[] a) { sort(a, 0, a.length); }
  @Changes("$1") public static void sort(long[] a, int from, int to) { replaceRange(a, from, to, sortedLongs(a, from, to)); }
  public static int binarySearch(long[] a, long key) { return search(0, a.length, i -> Long.compare(a[i], key)); }

  public static String toString(short[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(short[] a) { return hash(a, i -> Short.hashCode(a[i])); }
  public static boolean equals(short[] a, short[] b) { return samePrimitives(a, b); }
  @Changes("$1") public static void fill(short[] a, short value) { fillRange(a, 0, a.length, raw(value)); }
  @Changes("$1") public static void fill(short[] a, int from, int to, short value) { fillRange(a, from, to, raw(value)); }
  public static short[] copyOf(short[] a, int length) { return (short[]) resize(a, length, raw(0)); }
  public static short[] copyOfRange(short[] a, int from, int to) { return (short[]) copyRange(a, from, to, raw(0)); }
  @Changes("$1") public static void sort(short[] a) { sort(a, 0, a.length); }
  @Changes("$1") public static void sort(short[] a, int from, int to) { replaceRange(a, from, to, sortedNumbers(a, from, to)); }
  public static int binarySearch(short[] a, short key) { return search(0, a.length, i -> Short.compare(a[i], key)); }

  public static String toString(byte[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(byte[] a) { return hash(a, i -> Byte.hashCode(a[i])); }
  public static boolean equals(byte[] a, byte[] b) { return samePrimitives(a, b); }
  @Changes("$1") public static void fill(byte[] a, byte value) { fillRange(a, 0, a.length, raw(value)); }
  @Changes("$1") public static void fill(byte[] a, int from, int to, byte value) { fillRange(a, from, to, raw(value)); }
  public static byte[] copyOf(byte[] a, int length) { return (byte[]) resize(a, length, raw(0)); }
  public static byte[] copyOfRange(byte[] a, int from, int to) { return (byte[]) copyRange(a, from, to, raw(0)); }
  @Changes("$1") public static void sort(byte[] a) { sort(a, 0, a.length); }
  @Changes("$1") public static void sort(byte[] a, int from, int to) { replaceRange(a, from, to, sortedNumbers(a, from, to)); }
  public static int binarySearch(byte[] a, byte key) { return search(0, a.length, i -> Byte.compare(a[i], key)); }

  public static String toString(char[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(char[] a) { return hash(a, i -> Character.hashCode(a[i])); }
  public static boolean equals(char[] a, char[] b) { return samePrimitives(a, b); }
  @Changes("$1") public static void fill(char[] a, char value) { fillRange(a, 0, a.length, raw(value)); }
  @Changes("$1") public static void fill(char[] a, int from, int to, char value) { fillRange(a, from, to, raw(value)); }
  public static char[] copyOf(char[] a, int length) { return (char[]) resize(a, length, raw(0)); }
  public static char[] copyOfRange(char[] a, int from, int to) { return (char[]) copyRange(a, from, to, raw(0)); }
  @Changes("$1") public static void sort(char[] a) { sort(a, 0, a.length); }
  @Changes("$1") public static void sort(char[] a, int from, int to) { replaceRange(a, from, to, sortedNumbers(a, from, to)); }
  public static int binarySearch(char[] a, char key) { return search(0, a.length, i -> Character.compare(a[i], key)); }

  public static String toString(float[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(float[] a) { return hash(a, i -> Float.hashCode(a[i])); }
  public static boolean equals(float[] a, float[] b) { return samePrimitives(a, b); }
  @Changes("$1") public static void fill(float[] a, float value) { fillRange(a, 0, a.length, raw(value)); }
  @Changes("$1") public static void fill(float[] a, int from, int to, float value) { fillRange(a, from, to, raw(value)); }
  public static float[] copyOf(float[] a, int length) { return (float[]) resize(a, length, raw(0)); }
  public static float[] copyOfRange(float[] a, int from, int to) { return (float[]) copyRange(a, from, to, raw(0)); }
  @Changes("$1") public static void sort(float[] a) { sort(a, 0, a.length); }
  @Changes("$1") public static void sort(float[] a, int from, int to) { replaceRange(a, from, to, sortedNumbers(a, from, to)); }
  public static int binarySearch(float[] a, float key) { return search(0, a.length, i -> Float.compare(a[i], key)); }

  public static String toString(double[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(double[] a) { return hash(a, i -> Double.hashCode(a[i])); }
  public static boolean equals(double[] a, double[] b) { return samePrimitives(a, b); }
  @Changes("$1") public static void fill(double[] a, double value) { fillRange(a, 0, a.length, raw(value)); }
  @Changes("$1") public static void fill(double[] a, int from, int to, double value) { fillRange(a, from, to, raw(value)); }
  public static double[] copyOf(double[] a, int length) { return (double[]) resize(a, length, raw(0)); }
  public static double[] copyOfRange(double[] a, int from, int to) { return (double[]) copyRange(a, from, to, raw(0)); }
  @Changes("$1") public static void sort(double[] a) { sort(a, 0, a.length); }
  @Changes("$1") public static void sort(double[] a, int from, int to) { replaceRange(a, from, to, sortedNumbers(a, from, to)); }
  public static int binarySearch(double[] a, double key) { return search(0, a.length, i -> Double.compare(a[i], key)); }

  public static String toString(boolean[] a) { return describe(a, i -> String.valueOf(a[i])); }
  public static int hashCode(boolean[] a) { return hash(a, i -> Boolean.hashCode(a[i])); }
  public static boolean equals(boolean[] a, boolean[] b) { return samePrimitives(a, b); }
  @Changes("$1") public static void fill(boolean[] a, boolean value) { fillRange(a, 0, a.length, raw(value)); }
  @Changes("$1") public static void fill(boolean[] a, int from, int to, boolean value) { fillRange(a, from, to, raw(value)); }
  public static boolean[] copyOf(boolean[] a, int length) { return (boolean[]) resize(a, length, raw(false)); }

  public static boolean[] copyOfRange(boolean[] a, int from, int to) {
    return (boolean[]) copyRange(a, from, to, raw(false));
  }

  public static IntStream stream(int[] a, int from, int to) { return stream((int[]) window(a, from, to)); }

  @Changes("$1") public static void setAll(int[] a, IntUnaryOperator generator) {
    Objects.requireNonNull(generator);
    for (int i = 0; i < a.length; i++) a[i] = generator.applyAsInt(i);
  }

  public static LongStream stream(long[] a, int from, int to) { return stream((long[]) window(a, from, to)); }

  @Changes("$1") public static void setAll(long[] a, IntToLongFunction generator) {
    Objects.requireNonNull(generator);
    for (int i = 0; i < a.length; i++) a[i] = generator.applyAsLong(i);
  }

  public static DoubleStream stream(double[] a, int from, int to) { return stream((double[]) window(a, from, to)); }

  @Changes("$1") public static void setAll(double[] a, IntToDoubleFunction generator) {
    Objects.requireNonNull(generator);
    for (int i = 0; i < a.length; i++) a[i] = generator.applyAsDouble(i);
  }

  public static int binarySearch(int[] a, int from, int to, int key) { return searchRange(a, from, to, i -> Integer.compare(a[i], key)); }
  public static int compare(int[] a, int[] b) { return compareEach(a, b, i -> Integer.compare(a[i], b[i])); }
  public static int mismatch(int[] a, int[] b) { return firstMismatch(a, b, i -> Integer.compare(a[i], b[i])); }
  public static int binarySearch(long[] a, int from, int to, long key) { return searchRange(a, from, to, i -> Long.compare(a[i], key)); }
  public static int compare(long[] a, long[] b) { return compareEach(a, b, i -> Long.compare(a[i], b[i])); }
  public static int mismatch(long[] a, long[] b) { return firstMismatch(a, b, i -> Long.compare(a[i], b[i])); }
  public static int binarySearch(byte[] a, int from, int to, byte key) { return searchRange(a, from, to, i -> Byte.compare(a[i], key)); }
  public static int compare(byte[] a, byte[] b) { return compareEach(a, b, i -> Byte.compare(a[i], b[i])); }
  public static int mismatch(byte[] a, byte[] b) { return firstMismatch(a, b, i -> Byte.compare(a[i], b[i])); }
  public static int binarySearch(char[] a, int from, int to, char key) { return searchRange(a, from, to, i -> Character.compare(a[i], key)); }
  public static int compare(char[] a, char[] b) { return compareEach(a, b, i -> Character.compare(a[i], b[i])); }
  public static int mismatch(char[] a, char[] b) { return firstMismatch(a, b, i -> Character.compare(a[i], b[i])); }
  public static int binarySearch(double[] a, int from, int to, double key) { return searchRange(a, from, to, i -> Double.compare(a[i], key)); }
  public static int compare(double[] a, double[] b) { return compareEach(a, b, i -> Double.compare(a[i], b[i])); }
  public static int mismatch(double[] a, double[] b) { return firstMismatch(a, b, i -> Double.compare(a[i], b[i])); }

  public static <T> Stream<T> stream(T[] a, int from, int to) { return stream((T[]) window(a, from, to)); }
  public static <T> Spliterator<T> spliterator(T[] a) { return asList(a).spliterator(); }
  public static int binarySearch(Object[] a, int from, int to, Object key) { return binarySearch(a, from, to, key, null); }
  public static int mismatch(Object[] a, Object[] b) { return firstMismatch(a, b, i -> Objects.equals(a[i], b[i]) ? 0 : 1); }
  public static int deepHashCode(Object[] a) { return hash(a, i -> deepHash(a[i])); }

  public static <T> int binarySearch(T[] a, int from, int to, T key, Comparator<? super T> order) {
    return searchRange(a, from, to, i -> compareBy(order, a[i], key));
  }

  public static <T, U> T[] copyOf(U[] a, int length, Class<? extends T[]> type) {
    Object copy = jjlab.Operations.newArray(type.getComponentType().jj_type, length);
    System.arraycopy(a, 0, copy, 0, Math.min(length, a.length));
    return (T[]) copy;
  }

  private static int deepHash(Object a) {
    if (a instanceof Object[]) return deepHashCode((Object[]) a);
    if (a instanceof long[]) return hashCode((long[]) a);
    if (a instanceof float[]) return hashCode((float[]) a);
    if (a instanceof double[]) return hashCode((double[]) a);
    if (a instanceof boolean[]) return hashCode((boolean[]) a);
    return JsArrays.isArray(a) ? hashCode((int[]) a) : Objects.hashCode(a);
  }

  private static Object window(Object array, int from, int to) {
    if (from > to && array != null) throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
    checkRange(array, from, to);
    return copyRange(array, from, to, null);
  }

  private static int searchRange(Object array, int from, int to, IntUnaryOperator signAt) {
    checkRange(array, from, to);
    return search(from, to, signAt);
  }

  private static int firstMismatch(Object a, Object b, IntUnaryOperator signAt) {
    int shared = Math.min(lengthOf(a), lengthOf(b));
    for (int i = 0; i < shared; i++) {
      if (signAt.applyAsInt(i) != 0) return i;
    }
    return lengthOf(a) == lengthOf(b) ? -1 : shared;
  }

  private static int compareEach(Object a, Object b, IntUnaryOperator signAt) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = firstMismatch(a, b, signAt);
    return at >= 0 && at < lengthOf(a) && at < lengthOf(b) ? signAt.applyAsInt(at) : lengthOf(a) - lengthOf(b);
  }

  /** A null order is the natural one. */
  static <T> int compareBy(Comparator<? super T> order, T a, T b) {
    if (order != null) return order.compare(a, b);
    checkComparable(a);
    return ((Comparable<T>) a).compareTo(b);
  }

  static void checkComparable(Object value) {
    if (!(value instanceof Comparable)) throw new ClassCastException(value.getClass() + " cannot be cast to class java.lang.Comparable");
  }

  /** Binary search. `signAt` compares the element at an index with the key. */
  static int search(int from, int to, IntUnaryOperator signAt) {
    while (from < to) {
      int middle = (from + to - 1) >>> 1;
      int sign = signAt.applyAsInt(middle);
      if (sign == 0) return middle;
      if (sign < 0) from = middle + 1;
      else to = middle;
    }
    return -from - 1;
  }

  private static <T> void mergeSort(T[] a, T[] spare, int from, int to, Comparator<? super T> order) {
    if (to - from < 32) {
      insertionSort(a, from, to, order);
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(a, spare, from, middle, order);
    mergeSort(a, spare, middle, to, order);
    for (int i = from; i < middle; i++) spare[i] = a[i];
    for (int left = from, right = middle, next = from; left < middle; next++) {
      if (right < to && compareBy(order, a[right], spare[left]) < 0) a[next] = a[right++];
      else a[next] = spare[left++];
    }
  }

  /** Starts from the run that is there already. It compares as the JDK does, so a faulty order gives the same result. */
  private static <T> void insertionSort(T[] a, int from, int to, Comparator<? super T> order) {
    if (to - from < 2) return;
    boolean descends = compareBy(order, a[from + 1], a[from]) < 0;
    int end = from + 2;
    while (end < to && compareBy(order, a[end], a[end - 1]) < 0 == descends) end++;
    for (int i = from, j = end - 1; descends && i < j; i++, j--) {
      T first = a[i];
      a[i] = a[j];
      a[j] = first;
    }
    for (; end < to; end++) {
      T element = a[end];
      int low = from;
      for (int high = end; low < high; ) {
        int middle = (low + high) >>> 1;
        if (compareBy(order, element, a[middle]) < 0) high = middle;
        else low = middle + 1;
      }
      for (int i = end; i > low; i--) a[i] = a[i - 1];
      a[low] = element;
    }
  }

  private static String describe(Object array, IntFunction<String> textAt) {
    if (array == null) return "null";
    String text = "[";
    for (int i = 0; i < lengthOf(array); i++) text += (i > 0 ? ", " : "") + textAt.apply(i);
    return text + "]";
  }

  private static int hash(Object array, IntUnaryOperator hashAt) {
    if (array == null) return 0;
    int hash = 1;
    for (int i = 0; i < lengthOf(array); i++) hash = 31 * hash + hashAt.applyAsInt(i);
    return hash;
  }

  private static boolean allMatch(Object a, Object b, IntPredicate matchesAt) {
    if (a == null || b == null || a == b) return a == b;
    if (lengthOf(a) != lengthOf(b)) return false;
    for (int i = 0; i < lengthOf(a); i++) {
      if (!matchesAt.test(i)) return false;
    }
    return true;
  }

  private static boolean samePrimitives(Object a, Object b) {
    return allMatch(a, b, i -> samePrimitive(((Object[]) a)[i], ((Object[]) b)[i]));
  }

  private static void fillRange(Object array, int from, int to, Object value) {
    checkRange(array, from, to);
    for (int i = from; i < to; i++) ((Object[]) array)[i] = value;
  }

  private static void replaceRange(Object array, int from, int to, Object[] values) {
    checkRange(array, from, to);
    for (int i = from; i < to; i++) ((Object[]) array)[i] = values[i - from];
  }

  private static Object resize(Object array, int length, Object padding) {
    if (length < 0) throw new NegativeArraySizeException(String.valueOf(length));
    return copyRange(array, 0, length, padding);
  }

  private static Object copyRange(Object array, int from, int to, Object padding) {
    if (from > to) throw new IllegalArgumentException(from + " > " + to);
    if (from > lengthOf(array) || from < 0) throw new ArrayIndexOutOfBoundsException("arraycopy: source index " + from + " out of bounds");
    jjlab.Operations.reserve((double) to - from);
    Object[] copy = slice(array, from, to);
    while (copy.length < to - from) JsArrays.push(copy, padding);
    return JsArrays.copyLike(copy, array);
  }

  private static void checkRange(Object array, int from, int to) {
    Objects.requireNonNull(array);
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    if (from < 0 || to > lengthOf(array)) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
  }

  // The helpers above serve arrays of every type, so these pass a primitive as an Object without boxing it.
  @Js("$1") private static native Object raw(double value);
  @Js("$1") private static native Object raw(int value);
  @Js("$1") private static native Object raw(long value);
  @Js("$1") private static native Object raw(boolean value);
  @Js("typeof $1 !== 'object' && typeof $1 !== 'function'") static native boolean isPrimitive(Object value);
  @Js("Object.is($1, $2)") static native boolean samePrimitive(Object a, Object b);
  @Js("String($1)") private static native String primitiveText(Object value);
  @Js("$1.length") private static native int lengthOf(Object array);
  @Js("$1.slice($2, $3)") private static native Object[] slice(Object array, int from, int to);
  @Js("Array.from(Float64Array.from($1.slice($2, $3)).sort())")
  private static native Object[] sortedNumbers(Object array, int from, int to);
  @Js("Array.from(BigInt64Array.from($1.slice($2, $3)).sort())")
  private static native Object[] sortedLongs(Object array, int from, int to);
}
