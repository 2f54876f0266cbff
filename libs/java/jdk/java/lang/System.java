package java.lang;

import java.io.PrintStream;

@Reads
public final class System {
  @NeverNull public static final PrintStream out = new PrintStream();
  @NeverNull public static final PrintStream err = new PrintStream();

  @Throws @Js("$.exit($1)") public static native void exit(int status);
  @Varies @Js("BigInt(Date.now())") public static native long currentTimeMillis();
  @Varies @Js("BigInt(Date.now()) * 1000000n") public static native long nanoTime();
  @Js("$1 === null ? 0 : typeof $1 === 'string' ? $.stringHash($1) : $.identityHash($1)")
  public static native int identityHashCode(Object value);
  public static String lineSeparator() { return "\n"; }
  public static String getProperty(String key) { return getProperty(key, null); }

  public static String getProperty(String key, String fallback) {
    if (key == null) throw new NullPointerException("key can't be null");
    if (key.isEmpty()) throw new IllegalArgumentException("key can't be empty");
    return key.equals("line.separator") ? "\n" : fallback;
  }

  public static void gc() {}

  @Changes("$3")
  public static void arraycopy(Object source, int sourceStart, Object target, int targetStart, int count) {
    if (target == null) throw new NullPointerException();
    String type = kindOf(source, "source");
    if (!type.equals(kindOf(target, "destination"))) {
      throw new ArrayStoreException("arraycopy: type mismatch: can not copy " + type + "[] into " + kindOf(target, "") + "[]");
    }
    Object[] from = (Object[]) source;
    Object[] to = (Object[]) target;
    if (sourceStart < 0) throw outside("source index " + sourceStart, type, from);
    if (targetStart < 0) throw outside("destination index " + targetStart, type, to);
    if (count < 0) throw new ArrayIndexOutOfBoundsException("arraycopy: length " + count + " is negative");
    if (count > from.length - sourceStart) throw outside("last source index " + ((long) sourceStart + count), type, from);
    if (count > to.length - targetStart) throw outside("last destination index " + ((long) targetStart + count), type, to);
    if (from == to && sourceStart < targetStart) {
      for (int i = count - 1; i >= 0; i--) to[targetStart + i] = from[sourceStart + i];
      return;
    }
    for (int i = 0; i < count; i++) {
      if (!jjlab.Operations.fitsInto(to, from[sourceStart + i])) throw misfit(source.getClass().getComponentType(), target.getClass().getComponentType());
      to[targetStart + i] = from[sourceStart + i];
    }
  }

  /** What the JVM's messages call the elements of an array. */
  private static String kindOf(Object array, String role) {
    Class<?> element = array.getClass().getComponentType();
    if (element != null) return element.isPrimitive() ? element.getName() : "object array";
    throw new ArrayStoreException("arraycopy: " + role + " type " + array.getClass().getName() + " is not an array");
  }

  private static RuntimeException outside(String index, String type, Object[] array) {
    return new ArrayIndexOutOfBoundsException("arraycopy: " + index + " out of bounds for " + type + "[" + array.length + "]");
  }

  private static RuntimeException misfit(Class<?> from, Class<?> to) {
    return new ArrayStoreException(from.isAssignableFrom(to)
        ? "arraycopy: element type mismatch: can not cast one of the elements of " + from.getName() + "[] to the type of the destination array, " + to.getName()
        : "arraycopy: type mismatch: can not copy " + from.getName() + "[] into " + to.getName() + "[]");
  }
}
