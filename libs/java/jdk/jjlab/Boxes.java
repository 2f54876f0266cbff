package jjlab;

/** How reflection passes a value: a box is unboxed and widened, and nothing else is converted. */
@Reads
final class Boxes {
  static boolean fits(Object value, Class<?> type) {
    if (!type.isPrimitive()) return value == null || type.isInstance(value);
    if (type == boolean.class) return value instanceof Boolean;
    if (value instanceof Character) return type == char.class || rankOf(type) >= rankOf(int.class);
    return rankOf(primitiveOf(value)) > 0 && rankOf(primitiveOf(value)) <= rankOf(type);
  }

  /** For a value that fits. */
  static Object widened(Object value, Class<?> type) {
    if (rankOf(type) == 0 || primitiveOf(value) == type) return value;
    Number number = value instanceof Character ? Integer.valueOf(((Character) value).charValue()) : (Number) value;
    if (type == short.class) return number.shortValue();
    if (type == int.class) return number.intValue();
    if (type == long.class) return number.longValue();
    if (type == float.class) return number.floatValue();
    return number.doubleValue();
  }

  private static Class<?> primitiveOf(Object number) {
    if (number instanceof Byte) return byte.class;
    if (number instanceof Short) return short.class;
    if (number instanceof Integer) return int.class;
    if (number instanceof Long) return long.class;
    if (number instanceof Float) return float.class;
    return number instanceof Double ? double.class : void.class;
  }

  @Js("['byte', 'short', 'int', 'long', 'float', 'double'].indexOf($1.jj_type) + 1")
  private static native int rankOf(Class<?> type);
}
