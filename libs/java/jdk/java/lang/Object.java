package java.lang;

public class Object {
  public boolean equals(Object other) {
    return this == other;
  }

  @Js("$.identityHash($0)")
  public native int hashCode();

  public String toString() {
    return getClass().getName() + "@" + Integer.toHexString(hashCode());
  }

  public final Class<?> getClass() {
    return Class.of(this instanceof String ? String.class.jj_type : constructorOf(this));
  }

  protected Object clone() {
    if (!(this instanceof Cloneable)) throw new CloneNotSupportedException(getClass().getName());
    return copyOf(this);
  }

  @Js("$1.constructor")
  private static native Object constructorOf(Object value);

  @Js("Object.assign(Object.create(Object.getPrototypeOf($1)), $1)")
  private static native Object copyOf(Object value);
}
