package java.lang;

import java.io.BufferedInputStream;
import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import jjlab.Surroundings;
import jjlab.Threads;

@Reads @PerRun
public final class System {
  @NeverNull public static final InputStream in = new BufferedInputStream(new jjlab.StandardInput());
  @NeverNull public static final PrintStream out = new PrintStream(1);
  @NeverNull public static final PrintStream err = new PrintStream(2);
  /** Null until a program asks for them all, or changes one. */
  private static Properties properties;

  @Prints public static void setIn(InputStream stream) { in = stream; }
  @Prints public static void setOut(PrintStream stream) { out = stream; }
  @Prints public static void setErr(PrintStream stream) { err = stream; }
  public static Console console() { return null; }
  public static Object getSecurityManager() { return null; }

  @Throws @Js("jj_host.machine.exit($1)") public static native void exit(int status);
  @Varies public static long currentTimeMillis() { return (long) Threads.now(); }
  @Varies public static long nanoTime() { return currentTimeMillis() * 1000000; }
  @Js("$1 === null ? 0 : typeof $1 === 'string' ? $.stringHash($1) : $.identityHash($1)")
  public static native int identityHashCode(Object value);
  public static String lineSeparator() { return "\n"; }
  @Varies public static String getProperty(String key) { return getProperty(key, null); }
  @Changes("$1") @Prints public static String setProperty(String key, String value) { return (String) getProperties().setProperty(checkedKey(key), value); }
  @Changes("$1") @Prints public static String clearProperty(String key) { return (String) getProperties().remove(checkedKey(key)); }
  @Changes("$1") @Prints public static void setProperties(Properties all) { properties = all; }
  public static String getenv(String name) { return Surroundings.find(Surroundings.environment("the environment variable " + name.toString()), name); }

  @Varies public static String getProperty(String key, String fallback) {
    String value = properties == null ? Surroundings.find(Surroundings.properties(), checkedKey(key)) : properties.getProperty(checkedKey(key));
    return value == null ? fallback : value;
  }

  @Varies public static Properties getProperties() {
    if (properties == null) fill(properties = new Properties(), Surroundings.properties());
    return properties;
  }

  public static Map<String, String> getenv() {
    Map<String, String> all = new HashMap<>();
    fill(all, Surroundings.environment("the environment variables"));
    return Collections.unmodifiableMap(all);
  }

  private static void fill(Map<? super String, ? super String> map, String[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) map.put(pairs[i], pairs[i + 1]);
  }

  private static String checkedKey(String key) {
    if (key == null) throw new NullPointerException("key can't be null");
    if (key.isEmpty()) throw new IllegalArgumentException("key can't be empty");
    return key;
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
