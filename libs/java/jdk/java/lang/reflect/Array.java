package java.lang.reflect;

import jjlab.Boxes;
import jjlab.Operations;

@Reads
public final class Array {
  private Array() {}

  public static Object newInstance(Class<?> element, int length) {
    if (element == void.class) throw new IllegalArgumentException();
    return Operations.newArray(element.jj_type, length);
  }

  public static Object newInstance(Class<?> element, int... lengths) {
    if (lengths.length == 0) throw new IllegalArgumentException("Empty dimensions array.");
    if (lengths.length > 255) throw new IllegalArgumentException("Wrong number of dimensions");
    if (element == void.class) throw new IllegalArgumentException();
    Class<?> row = element;
    for (int i = 1; i < lengths.length; i++) row = row.arrayType();
    return Operations.newArrays(row.jj_type, lengths);
  }

  public static int getLength(Object array) {
    if (!array.getClass().isArray()) throw new IllegalArgumentException("Argument is not an array");
    return ((Object[]) array).length;
  }

  @Reflects
  public static Object get(Object array, int index) {
    Class<?> type = elementAt(array, index);
    if (type == boolean.class) return ((boolean[]) array)[index];
    if (type == byte.class) return ((byte[]) array)[index];
    if (type == char.class) return ((char[]) array)[index];
    if (type == short.class) return ((short[]) array)[index];
    if (type == int.class) return ((int[]) array)[index];
    if (type == long.class) return ((long[]) array)[index];
    if (type == float.class) return ((float[]) array)[index];
    if (type == double.class) return ((double[]) array)[index];
    return ((Object[]) array)[index];
  }

  @Changes("$1")
  public static void set(Object array, int index, Object value) {
    Class<?> type = elementAt(array, index);
    if (value == null && type.isPrimitive()) throw new IllegalArgumentException();
    if (!Boxes.fits(value, type)) throw new IllegalArgumentException((type.isPrimitive() ? "argument" : "array element") + " type mismatch");
    Object widened = Boxes.widened(value, type);
    if (type == boolean.class) ((boolean[]) array)[index] = (Boolean) widened;
    else if (type == byte.class) ((byte[]) array)[index] = (Byte) widened;
    else if (type == char.class) ((char[]) array)[index] = (Character) widened;
    else if (type == short.class) ((short[]) array)[index] = (Short) widened;
    else if (type == int.class) ((int[]) array)[index] = (Integer) widened;
    else if (type == long.class) ((long[]) array)[index] = (Long) widened;
    else if (type == float.class) ((float[]) array)[index] = (Float) widened;
    else if (type == double.class) ((double[]) array)[index] = (Double) widened;
    else ((Object[]) array)[index] = value;
  }

  public static boolean getBoolean(Object array, int index) { return (Boolean) getAs(boolean.class, array, index); }
  public static byte getByte(Object array, int index) { return (Byte) getAs(byte.class, array, index); }
  public static char getChar(Object array, int index) { return (Character) getAs(char.class, array, index); }
  public static short getShort(Object array, int index) { return (Short) getAs(short.class, array, index); }
  public static int getInt(Object array, int index) { return (Integer) getAs(int.class, array, index); }
  public static long getLong(Object array, int index) { return (Long) getAs(long.class, array, index); }
  public static float getFloat(Object array, int index) { return (Float) getAs(float.class, array, index); }
  public static double getDouble(Object array, int index) { return (Double) getAs(double.class, array, index); }

  @Changes("$1") public static void setBoolean(Object array, int index, boolean value) { set(ofPrimitives(array, "argument type mismatch"), index, value); }
  @Changes("$1") public static void setByte(Object array, int index, byte value) { set(ofPrimitives(array, "argument type mismatch"), index, value); }
  @Changes("$1") public static void setChar(Object array, int index, char value) { set(ofPrimitives(array, "argument type mismatch"), index, value); }
  @Changes("$1") public static void setShort(Object array, int index, short value) { set(ofPrimitives(array, "argument type mismatch"), index, value); }
  @Changes("$1") public static void setInt(Object array, int index, int value) { set(ofPrimitives(array, "argument type mismatch"), index, value); }
  @Changes("$1") public static void setLong(Object array, int index, long value) { set(ofPrimitives(array, "argument type mismatch"), index, value); }
  @Changes("$1") public static void setFloat(Object array, int index, float value) { set(ofPrimitives(array, "argument type mismatch"), index, value); }
  @Changes("$1") public static void setDouble(Object array, int index, double value) { set(ofPrimitives(array, "argument type mismatch"), index, value); }

  private static Class<?> elementAt(Object array, int index) {
    if (index >= getLength(array) || index < 0) throw new ArrayIndexOutOfBoundsException();
    return array.getClass().getComponentType();
  }

  private static Object ofPrimitives(Object array, String refusal) {
    getLength(array);
    if (!array.getClass().getComponentType().isPrimitive()) throw new IllegalArgumentException(refusal);
    return array;
  }

  private static Object getAs(Class<?> wanted, Object array, int index) {
    Object value = get(ofPrimitives(array, "Argument is not an array of primitive type"), index);
    if (!Boxes.fits(value, wanted)) throw new IllegalArgumentException("argument type mismatch");
    return Boxes.widened(value, wanted);
  }
}
