package java.lang.reflect;

import jjlab.Boxes;
import jjlab.Mirror;
import jjlab.Row;

@Reads
public final class Field extends AccessibleObject implements Member {
  Field(Row row) { super(row); }

  public String getName() { return row.name(); }
  public int getModifiers() { return row.modifiers(); }
  public Class<?> getDeclaringClass() { return row.owner; }
  public Class<?> getType() { return row.type(); }
  public boolean isSynthetic() { return row.has(Row.SYNTHETIC); }
  public boolean isEnumConstant() { return row.has(Row.ENUM); }
  public int hashCode() { return row.owner.getName().hashCode() ^ getName().hashCode(); }
  public boolean equals(Object other) { return other instanceof Field && row.isSame(((Field) other).row); }

  public String toString() {
    return Modifier.prefix(getModifiers()) + getType().getTypeName() + " " + row.owner.getTypeName() + "." + getName();
  }

  @Reflects("run") public Object get(Object target) throws IllegalAccessException { return read(target, Mirror.caller()); }
  @Reflects("run") public boolean getBoolean(Object target) throws IllegalAccessException { return (Boolean) readAs(boolean.class, target, Mirror.caller()); }
  @Reflects("run") public byte getByte(Object target) throws IllegalAccessException { return (Byte) readAs(byte.class, target, Mirror.caller()); }
  @Reflects("run") public char getChar(Object target) throws IllegalAccessException { return (Character) readAs(char.class, target, Mirror.caller()); }
  @Reflects("run") public short getShort(Object target) throws IllegalAccessException { return (Short) readAs(short.class, target, Mirror.caller()); }
  @Reflects("run") public int getInt(Object target) throws IllegalAccessException { return (Integer) readAs(int.class, target, Mirror.caller()); }
  @Reflects("run") public long getLong(Object target) throws IllegalAccessException { return (Long) readAs(long.class, target, Mirror.caller()); }
  @Reflects("run") public float getFloat(Object target) throws IllegalAccessException { return (Float) readAs(float.class, target, Mirror.caller()); }
  @Reflects("run") public double getDouble(Object target) throws IllegalAccessException { return (Double) readAs(double.class, target, Mirror.caller()); }

  @Reflects("set") public void set(Object target, Object value) throws IllegalAccessException { write(target, value, null, Mirror.caller()); }
  @Reflects("set") public void setBoolean(Object target, boolean value) throws IllegalAccessException { write(target, value, boolean.class, Mirror.caller()); }
  @Reflects("set") public void setByte(Object target, byte value) throws IllegalAccessException { write(target, value, byte.class, Mirror.caller()); }
  @Reflects("set") public void setChar(Object target, char value) throws IllegalAccessException { write(target, value, char.class, Mirror.caller()); }
  @Reflects("set") public void setShort(Object target, short value) throws IllegalAccessException { write(target, value, short.class, Mirror.caller()); }
  @Reflects("set") public void setInt(Object target, int value) throws IllegalAccessException { write(target, value, int.class, Mirror.caller()); }
  @Reflects("set") public void setLong(Object target, long value) throws IllegalAccessException { write(target, value, long.class, Mirror.caller()); }
  @Reflects("set") public void setFloat(Object target, float value) throws IllegalAccessException { write(target, value, float.class, Mirror.caller()); }
  @Reflects("set") public void setDouble(Object target, double value) throws IllegalAccessException { write(target, value, double.class, Mirror.caller()); }

  private Object read(Object target, Object caller) {
    enter(target, caller);
    return row.run(target, null);
  }

  private Object readAs(Class<?> wanted, Object target, Object caller) {
    Object value = read(target, caller);
    if (getType().isPrimitive() && Boxes.fits(value, wanted)) return Boxes.widened(value, wanted);
    String field = getType().getName() + " field \"" + row.qualifiedName() + "\"";
    throw new IllegalArgumentException("Attempt to get " + field + " with illegal data type conversion to " + wanted.getName());
  }

  /** `given` is the primitive type of the setter that was called, if it has one. */
  private void write(Object target, Object value, Class<?> given, Object caller) {
    enter(target, caller);
    boolean fits = Boxes.fits(value, getType()) && (given == null || getType().isPrimitive());
    boolean isFixed = row.has(Modifier.FINAL) && (row.has(Modifier.STATIC) || !isAccessible || row.owner.isRecord());
    if (isFixed || !fits) {
      String refusal = refusal(given == null ? value : null, given == null ? null : "(" + given.getName() + ")" + value);
      throw isFixed && (fits || given == null) ? new IllegalAccessException(refusal) : new IllegalArgumentException(refusal);
    }
    row.set(target, Boxes.widened(value, getType()));
  }

  private void enter(Object target, Object caller) {
    checkAccess(target, caller);
    if (row.has(Modifier.STATIC)) Mirror.initialise(row.owner);
    else if (!row.owner.isInstance(target)) throw new IllegalArgumentException(refusal(target, null));
  }

  private String refusal(Object value, String text) {
    String kind = Modifier.prefix(getModifiers() & (Modifier.STATIC | Modifier.FINAL)) + getType().getName();
    String to = text != null ? text : value == null ? "null value" : value.getClass().getName();
    return "Can not set " + kind + " field " + row.qualifiedName() + " to " + to;
  }
}
