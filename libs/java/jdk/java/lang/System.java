package java.lang;

import java.io.PrintStream;

public final class System {
  public static final PrintStream out = new PrintStream();
  public static final PrintStream err = new PrintStream();

  @Js("$.exit($1)") public static native void exit(int status);
  @Js("BigInt(Date.now())") public static native long currentTimeMillis();
  @Js("BigInt(Date.now()) * 1000000n") public static native long nanoTime();
  @Js("$1 === null ? 0 : typeof $1 === 'string' ? $.stringHash($1) : $.identityHash($1)")
  public static native int identityHashCode(Object value);
  public static String lineSeparator() { return "\n"; }
  public static String getProperty(String key) { return getProperty(key, null); }

  public static String getProperty(String key, String fallback) {
    return key.equals("line.separator") ? "\n" : fallback;
  }

  public static void gc() {}

  public static void arraycopy(Object source, int sourceStart, Object target, int targetStart, int count) {
    Object[] from = elements(source);
    Object[] to = elements(target);
    if (sourceStart < 0 || targetStart < 0 || count < 0 || count > from.length - sourceStart || count > to.length - targetStart) {
      throw new ArrayIndexOutOfBoundsException("arraycopy: range out of bounds");
    }
    if (sourceStart < targetStart) {
      for (int i = count - 1; i >= 0; i--) to[targetStart + i] = from[sourceStart + i];
    } else {
      for (int i = 0; i < count; i++) to[targetStart + i] = from[sourceStart + i];
    }
  }

  @Js("$1") private static native Object[] elements(Object array);
}
