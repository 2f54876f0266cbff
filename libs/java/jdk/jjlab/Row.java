package jjlab;

/** A member of a class, as the translator has prepared it. */
@Reads
final class Row {
  static final int VARARGS = 0x80;
  static final int SYNTHETIC = 0x1000;
  static final int ENUM = 0x4000;

  final Class<?> owner;
  /** A `MemberRow` of the support library. It leads to `Function`, and no field of a user's can have this name. */
  private final Object jj_row;

  Row(Class<?> owner, Object row) {
    this.owner = owner;
    jj_row = row;
  }

  @Js("$0.jj_row[0]") native String name();
  @Js("$0.jj_row[1]") native int modifiers();
  @Js("$0.jj_row[2]") private native Object rawType();
  @Js("$0.jj_row[3]") private native Object rawParameters();
  @Js("$0.jj_row[4] ?? null") private native Access runner();
  @Js("$0.jj_row[5] ?? null") private native Access setter();

  boolean has(int modifiers) { return (modifiers() & modifiers) != 0; }
  boolean isSame(Row other) { return jj_row == other.jj_row; }
  String qualifiedName() { return owner.getName() + "." + name(); }
  Class<?> type() { return Class.of(rawType()); }
  Class<?>[] parameterTypes() { return Mirror.classesOf(rawParameters()); }

  boolean matches(String name, Class<?>[] types) {
    if (!name().equals(name)) return false;
    Class<?>[] own = parameterTypes();
    if (own.length != (types == null ? 0 : types.length)) return false;
    for (int i = 0; i < own.length; i++) {
      if (own[i] != types[i]) return false;
    }
    return true;
  }

  void requireCode() {
    if (runner() == null) throw lacking();
  }

  Object run(Object target, Object[] args) {
    requireCode();
    return runner().run(target, args);
  }

  void set(Object target, Object value) {
    if (setter() == null) throw lacking();
    setter().run(target, new Object[] { value });
  }

  private RuntimeException lacking() {
    Mirror.lack(qualifiedName());
    return new UnsupportedOperationException("jjlab has not prepared " + qualifiedName() + " for reflection");
  }
}
