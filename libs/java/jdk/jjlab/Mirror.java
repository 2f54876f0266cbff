package jjlab;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;

/** Searches what the translator has prepared for reflection. An answer that may differ from Java's is noted as a lack. */
@Reads
final class Mirror {
  /** The class whose code has called a method with `@Reflects`. The translator passes it after the arguments. */
  @Js("arguments[arguments.length - 1]") static native Object caller();

  static void lack(String subject) {
    Operations.lack("reflection on " + subject);
  }

  static int modifiersOf(Class<?> type) {
    return isDescribed(type) ? rawModifiers(type) : Modifier.PUBLIC;
  }

  static Class<?> superclassOf(Class<?> type) {
    Class<?>[] all = supertypesOf(type);
    return all.length == 0 ? null : all[0];
  }

  static Class<?>[] interfacesOf(Class<?> type) {
    Class<?>[] all = supertypesOf(type);
    if (isDescribed(type) && !hasAllInterfaces(type)) lack("the interfaces of " + type.getName());
    Class<?>[] interfaces = new Class<?>[Math.max(all.length - 1, 0)];
    for (int i = 1; i < all.length; i++) interfaces[i - 1] = all[i];
    return interfaces;
  }

  static Class<?> outerOf(Class<?> type) {
    return isDescribed(type) ? Class.of(rawOuter(type)) : null;
  }

  static Class<?>[] classesOf(Object types) {
    Object[] raw = (Object[]) types;
    Class<?>[] classes = new Class<?>[raw.length];
    for (int i = 0; i < raw.length; i++) classes[i] = Class.of(raw[i]);
    return classes;
  }

  static Class<?> classNamed(String name, boolean initialises) {
    Class<?> type = name.startsWith("[") ? arrayNamed(name) : Class.of(registered(Class.class, name));
    if (type != null) {
      if (initialises && !type.isArray()) initialise(type);
      return type;
    }
    if (!isSurelyAbsent(Class.class, name)) lack("the class " + name);
    throw new ClassNotFoundException(name);
  }

  private static Class<?> arrayNamed(String name) {
    String element = name.substring(1);
    if (element.startsWith("[")) return classNamed(element, false).arrayType();
    if (element.startsWith("L") && element.endsWith(";")) return classNamed(name.substring(2, name.length() - 1), false).arrayType();
    Class<?>[] all = { boolean[].class, byte[].class, char[].class, short[].class, int[].class, long[].class, float[].class, double[].class };
    for (Class<?> type : all) {
      if (type.getName().equals(name)) return type;
    }
    return null;
  }

  static Field field(Class<?> type, String name, boolean isDeclared) {
    Row row = find(type, "fields", name, null, isDeclared);
    if (row == null) throw new NoSuchFieldException(name);
    return new Field(row);
  }

  static Method method(Class<?> type, String name, Class<?>[] types, boolean isDeclared) {
    Row row = find(type, "methods", name, types, isDeclared);
    if (row == null) throw noMethod(type, name, types);
    return new Method(row);
  }

  static <T> Constructor<T> constructor(Class<T> type, Class<?>[] types, boolean isDeclared) {
    Row row = find(type, "constructors", "<init>", types, isDeclared);
    if (row == null) throw noMethod(type, "<init>", types);
    return new Constructor<T>(row);
  }

  static Field[] fields(Class<?> type, boolean isDeclared) {
    ArrayList<Row> rows = list(type, "fields", isDeclared);
    Field[] all = new Field[rows.size()];
    for (int i = 0; i < all.length; i++) all[i] = new Field(rows.get(i));
    return all;
  }

  static Method[] methods(Class<?> type, boolean isDeclared) {
    ArrayList<Row> rows = list(type, "methods", isDeclared);
    Method[] all = new Method[rows.size()];
    for (int i = 0; i < all.length; i++) all[i] = new Method(rows.get(i));
    return all;
  }

  static Constructor<?>[] constructors(Class<?> type, boolean isDeclared) {
    ArrayList<Row> rows = list(type, "constructors", isDeclared);
    Constructor<?>[] all = new Constructor<?>[rows.size()];
    for (int i = 0; i < all.length; i++) all[i] = new Constructor<Object>(rows.get(i));
    return all;
  }

  private static Row find(Class<?> type, String kind, String name, Class<?>[] types, boolean isDeclared) {
    if (name == null) throw new NullPointerException();
    Object found = search(arrayAsObject(type, kind, isDeclared), kind, isDeclared, name);
    for (Row row : rowsOf(found)) {
      if (!row.matches(name, types)) continue;
      if (mayBeHidden(found, row.owner)) lack(type.getName() + "." + name);
      return row;
    }
    if (!isWhole(found)) lack(type.getName() + "." + name);
    return null;
  }

  private static ArrayList<Row> list(Class<?> type, String kind, boolean isDeclared) {
    Object found = search(arrayAsObject(type, kind, isDeclared), kind, isDeclared, null);
    if (!isWhole(found)) lack("the " + kind + " of " + type.getName());
    return rowsOf(found);
  }

  private static Class<?> arrayAsObject(Class<?> type, String kind, boolean isDeclared) {
    return type.isArray() && !isDeclared && kind.equals("methods") ? Object.class : type;
  }

  private static ArrayList<Row> rowsOf(Object found) {
    ArrayList<Row> rows = new ArrayList<>();
    for (Object[] entry : (Object[][]) entriesOf(found)) rows.add(new Row(Class.of(entry[0]), entry[1]));
    return rows;
  }

  private static NoSuchMethodException noMethod(Class<?> type, String name, Class<?>[] types) {
    String list = "";
    for (int i = 0; types != null && i < types.length; i++) list += (i == 0 ? "" : ",") + (types[i] == null ? "null" : types[i].getName());
    return new NoSuchMethodException(type.getName() + "." + name + "(" + list + ")");
  }

  private static Class<?>[] supertypesOf(Class<?> type) {
    return isDescribed(type) ? classesOf(rawSupertypes(type)) : new Class<?>[] { Object.class };
  }

  private static boolean isDescribed(Class<?> type) {
    if (!hasMirror(type)) lack("the class " + type.getName());
    return hasMirror(type);
  }

  @Js("$.initialise($1.jj_type)") static native void initialise(Class<?> type);

  @Reflects("shape") @Js("$.mirrorOf($1.jj_type) !== undefined") private static native boolean hasMirror(Class<?> type);
  @Js("$.mirrorOf($1.jj_type).modifiers") private static native int rawModifiers(Class<?> type);
  @Js("$.mirrorOf($1.jj_type).supertypes") private static native Object rawSupertypes(Class<?> type);
  @Js("$.mirrorOf($1.jj_type).outer ?? null") private static native Object rawOuter(Class<?> type);
  @Js("$.mirrorOf($1.jj_type).isSketch !== true") private static native boolean hasAllInterfaces(Class<?> type);

  @Reflects("shape") @Js("$.classNamed($1.jj_type, $2)") private static native Object registered(Class<?> registry, String name);
  @Js("$.isSurelyAbsent($1.jj_type, $2)") private static native boolean isSurelyAbsent(Class<?> registry, String name);

  // `found` is a `Search` of the support library.
  @Reflects("shape") @Js("$.searchMembers($1.jj_type, $2, $3, $4)") private static native Object search(Class<?> type, String kind, boolean isDeclared, String name);
  @Js("$1.entries") private static native Object entriesOf(Object found);
  @Js("$1.isWhole") private static native boolean isWhole(Object found);
  @Js("$1.doubtful.includes($2.jj_type)") private static native boolean mayBeHidden(Object found, Class<?> owner);
}
