package java.lang;

@Reads
public abstract class Enum<E extends Enum<E>> implements Comparable<E>, java.io.Serializable {
  private String jj_constant;
  private int jj_ordinal;

  /** Runs before the constructor. */
  final Enum<E> jj_identify(String name, int ordinal) {
    jj_constant = name;
    jj_ordinal = ordinal;
    return this;
  }

  public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
    if (name == null) throw new NullPointerException("Name is null");
    for (T constant : type.getEnumConstants()) {
      if (constant.name().equals(name)) return constant;
    }
    throw new IllegalArgumentException("No enum constant " + type.getCanonicalName() + "." + name);
  }

  public final String name() {
    return jj_constant;
  }

  public final int ordinal() {
    return jj_ordinal;
  }

  public final int compareTo(E other) {
    if (enumOf(this) != enumOf(other)) throw new ClassCastException();
    return jj_ordinal - other.ordinal();
  }

  public final Class<E> getDeclaringClass() {
    return (Class<E>) Class.of(enumOf(this));
  }

  public String toString() {
    return jj_constant;
  }

  Object toJSON() {
    return jj_constant;
  }

  /** A constant with a body is an instance of a subclass. */
  @Js("Object.hasOwn($1.constructor, 'jj_values') ? $1.constructor : Object.getPrototypeOf($1.constructor)")
  private static native Object enumOf(Object constant);
}
