package java.lang;

/** Names and type tests only. There is no reflection. */
@Reads
public final class Class<T> {
  private static final Object KNOWN = newMap();

  /** A `RuntimeType` of the support library. It leads to `Function`, and no field of a user's can have this name. */
  private final Object jj_type;

  private Class(Object type) {
    jj_type = type;
  }

  static Class<?> of(Object type) {
    if (type == null) return null;
    if (find(KNOWN, type) == null) remember(KNOWN, type, new Class<Object>(type));
    return find(KNOWN, type);
  }

  @Js("$.nameOf($0.jj_type)") public native String getName();
  @Js("$.isPrimitiveType($0.jj_type)") public native boolean isPrimitive();
  @Js("$0.jj_type.jj_facts?.isInterface === true") public native boolean isInterface();
  @Js("Object.hasOwn($0.jj_type, 'jj_values')") public native boolean isEnum();
  public boolean isArray() { return component() != null; }
  public boolean isAnonymousClass() { return getSimpleName().isEmpty(); }
  public Class<?> getComponentType() { return of(component()); }
  public String getTypeName() { return isArray() ? getComponentType().getTypeName() + "[]" : getName(); }

  public String getCanonicalName() {
    if (!isArray()) return nestedName() == null ? getName() : qualifiedName();
    String element = getComponentType().getCanonicalName();
    return element == null ? null : element + "[]";
  }

  public String getSimpleName() {
    if (isArray()) return getComponentType().getSimpleName() + "[]";
    return nestedName() != null ? nestedName() : getName().substring(getName().lastIndexOf('.') + 1);
  }

  public boolean isInstance(Object value) {
    return value != null && isAssignableFrom(value.getClass());
  }

  @Js("$.isAssignable($1.jj_type, $0.jj_type)")
  public native boolean isAssignableFrom(Class<?> other);

  public T cast(Object value) {
    if (value == null || isInstance(value)) return (T) value;
    throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName());
  }

  @Js("Object.hasOwn($0.jj_type, 'jj_values') ? $0.jj_type.jj_values() : null")
  public native T[] getEnumConstants();

  public String toString() {
    return (isInterface() ? "interface " : isPrimitive() ? "" : "class ") + getName();
  }

  @Js("$.componentOf($0.jj_type)") private native Object component();
  @Js("$0.jj_type.jj_facts?.simpleName ?? null") private native String nestedName();
  @Js("$0.jj_type.jj_facts?.canonicalName ?? null") private native String qualifiedName();
  @Js("new Map()") private static native Object newMap();
  @Js("$1.get($2) ?? null") private static native Class<?> find(Object map, Object type);
  @Js("$1.set($2, $3)") private static native void remember(Object map, Object type, Class<?> made);
}
