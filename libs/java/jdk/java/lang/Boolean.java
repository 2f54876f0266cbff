package java.lang;

import java.io.Serializable;

@Reads
public final class Boolean implements Serializable, Comparable<Boolean> {
  public static final Class<Boolean> TYPE = boolean.class;
  public static final Boolean TRUE = new Boolean(true);
  public static final Boolean FALSE = new Boolean(false);

  private final boolean value;

  public Boolean(boolean value) { this.value = value; }
  public Boolean(String text) { this.value = parseBoolean(text); }

  public static Boolean valueOf(boolean value) { return value ? TRUE : FALSE; }
  public static Boolean valueOf(String text) { return valueOf(parseBoolean(text)); }
  public static boolean parseBoolean(String text) { return "true".equalsIgnoreCase(text); }
  public static String toString(boolean value) { return String.valueOf(value); }
  public static int hashCode(boolean value) { return value ? 1231 : 1237; }
  public static int compare(boolean a, boolean b) { return a == b ? 0 : a ? 1 : -1; }
  public static boolean logicalAnd(boolean a, boolean b) { return a && b; }
  public static boolean logicalOr(boolean a, boolean b) { return a || b; }
  public static boolean logicalXor(boolean a, boolean b) { return a != b; }

  public boolean booleanValue() { return value; }
  public int compareTo(Boolean other) { return compare(value, other.value); }
  public boolean equals(Object other) { return other instanceof Boolean && ((Boolean) other).value == value; }
  public int hashCode() { return hashCode(value); }
  public String toString() { return toString(value); }
  public Object toJSON() { return raw(value); }

  public static boolean getBoolean(String name) { return name != null && !name.isEmpty() && parseBoolean(System.getProperty(name)); }

  @Js("$1") private static native Object raw(boolean value);
}
