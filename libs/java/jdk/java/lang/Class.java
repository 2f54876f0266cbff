package java.lang;

/** Names and type tests only. There is no reflection. */
public final class Class<T> {
  /** The JavaScript class, which leads to `Function`. No field of a user's can have this name. */
  private final Object jj_type;

  private Class(Object type) {
    jj_type = type;
  }

  static Class<?> of(Object type) {
    Class<?> known = find(type);
    return known != null ? known : remember(type, new Class<Object>(type));
  }

  public String getName() {
    return nameOf(jj_type);
  }

  public String getCanonicalName() {
    return getName().replace('$', '.');
  }

  public String getSimpleName() {
    String name = getCanonicalName();
    return name.endsWith(".1") ? "" : name.substring(name.lastIndexOf('.') + 1);
  }

  public boolean isInstance(Object value) {
    return value != null && isAssignableFrom(value.getClass());
  }

  @Js("$0.jj_type === $1.jj_type || $.is($1.jj_type.prototype, $0.jj_type)")
  public native boolean isAssignableFrom(Class<?> other);

  public T cast(Object value) {
    if (value == null || isInstance(value)) return (T) value;
    throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName());
  }

  @Js("($0.jj_type.$?.() ?? $0.jj_type).jj_values?.() ?? null")
  public native T[] getEnumConstants();

  public String toString() {
    return "class " + getName();
  }

  @Js("Object.hasOwn($1, 'jj_class') ? $1.jj_class : null")
  private static native Class<?> find(Object type);

  @Js("$1.jj_class = $2")
  private static native Class<?> remember(Object type, Class<?> made);

  @Js("$1.jj_name ?? $1.name")
  private static native String nameOf(Object type);
}
