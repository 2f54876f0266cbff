package java.lang;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import jjlab.Mirror;

@Reads
public final class Class<T> implements java.io.Serializable, java.lang.reflect.Type {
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
  public boolean isLocalClass() { return getEnclosingClass() != null && !isMemberClass() && !isAnonymousClass(); }
  public boolean isMemberClass() { return getDeclaringClass() != null; }
  public boolean isRecord() { return getSuperclass() == Record.class; }
  public boolean desiredAssertionStatus() { return false; }
  public Class<?> componentType() { return getComponentType(); }
  public Class<?> arrayType() { return java.lang.reflect.Array.newInstance(this, 0).getClass(); }
  public Package getPackage() { return isArray() || isPrimitive() ? null : Package.named(getPackageName()); }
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

  public String getPackageName() {
    if (isArray()) return getComponentType().getPackageName();
    return isPrimitive() ? "java.lang" : getName().substring(0, Math.max(getName().lastIndexOf('.'), 0));
  }

  public int getModifiers() {
    if (!isArray() && !isPrimitive()) return Mirror.modifiersOf(this);
    int access = isArray() ? getComponentType().getModifiers() & 7 : Modifier.PUBLIC;
    return access | Modifier.ABSTRACT | Modifier.FINAL;
  }

  public Class<? super T> getSuperclass() {
    if (isPrimitive() || isInterface()) return null;
    return isArray() ? Object.class : (Class<? super T>) Mirror.superclassOf(this);
  }

  public Class<?>[] getInterfaces() {
    if (isArray()) return new Class<?>[] { Cloneable.class, java.io.Serializable.class };
    return isPrimitive() ? new Class<?>[0] : Mirror.interfacesOf(this);
  }

  public Class<?> getEnclosingClass() {
    return isArray() || nestedName() == null ? null : Mirror.outerOf(this);
  }

  /** The binary name of a local or anonymous class has a number after that of the class around it. */
  public Class<?> getDeclaringClass() {
    Class<?> outer = getEnclosingClass();
    return outer != null && getName().equals(outer.getName() + "$" + nestedName()) ? outer : null;
  }

  public <U> Class<? extends U> asSubclass(Class<U> other) {
    if (other.isAssignableFrom(this)) return (Class<? extends U>) this;
    throw new ClassCastException(toString());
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

  @Reflects("class") public static Class<?> forName(String name) throws ClassNotFoundException { return Mirror.classNamed(name, true); }
  @Reflects("class") public static Class<?> forName(String name, boolean initialises, ClassLoader loader) throws ClassNotFoundException { return Mirror.classNamed(name, initialises); }
  @Reflects("field") public Field getField(String name) throws NoSuchFieldException { return Mirror.field(this, name, false); }
  @Reflects("declared field") public Field getDeclaredField(String name) throws NoSuchFieldException { return Mirror.field(this, name, true); }
  @Reflects("field") public Field[] getFields() { return Mirror.fields(this, false); }
  @Reflects("declared field") public Field[] getDeclaredFields() { return Mirror.fields(this, true); }
  @Reflects("method") public Method getMethod(String name, Class<?>... types) throws NoSuchMethodException { return Mirror.method(this, name, types, false); }
  @Reflects("declared method") public Method getDeclaredMethod(String name, Class<?>... types) throws NoSuchMethodException { return Mirror.method(this, name, types, true); }
  @Reflects("method") public Method[] getMethods() { return Mirror.methods(this, false); }
  @Reflects("declared method") public Method[] getDeclaredMethods() { return Mirror.methods(this, true); }
  @Reflects("constructor") public Constructor<T> getConstructor(Class<?>... types) throws NoSuchMethodException { return Mirror.constructor(this, types, false); }
  @Reflects("declared constructor") public Constructor<T> getDeclaredConstructor(Class<?>... types) throws NoSuchMethodException { return Mirror.constructor(this, types, true); }
  @Reflects("constructor") public Constructor<?>[] getConstructors() { return Mirror.constructors(this, false); }
  @Reflects("declared constructor") public Constructor<?>[] getDeclaredConstructors() { return Mirror.constructors(this, true); }

  @Reflects("declared constructor run")
  public T newInstance() throws InstantiationException, IllegalAccessException {
    Constructor<T> constructor;
    try {
      constructor = Mirror.constructor(this, null, true);
    } catch (NoSuchMethodException cause) {
      throw new InstantiationException(getName()).initCause(cause);
    }
    try {
      return constructor.create(null, Mirror.caller());
    } catch (java.lang.reflect.InvocationTargetException wrapper) {
      throw wrapper.getCause();
    }
  }

  public ClassLoader getClassLoader() { return getPackageName().startsWith("java.") ? null : ClassLoader.getSystemClassLoader(); }
  public java.net.URL getResource(String name) { return ClassLoader.getSystemResource(ClassLoader.nameFor(this, name)); }
  public java.io.InputStream getResourceAsStream(String name) { return ClassLoader.getSystemResourceAsStream(ClassLoader.nameFor(this, name)); }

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
