package java.lang;

import jjlab.Threads;

@Reads
public class Object {
  public boolean equals(Object other) {
    return this == other;
  }

  @Js("$.identityHash($0)")
  public native int hashCode();

  public String toString() {
    int hash = hashCode();
    jjlab.Operations.showsIdentity(this);
    return getClass().getName() + "@" + Integer.toHexString(hash);
  }

  public final Class<?> getClass() {
    return Class.of(typeOf(this, String.class.jj_type, Object.class.jj_type));
  }

  public final void notify() {}
  public final void notifyAll() {}
  @Prints public final void wait() { Threads.await("Object.wait", false); }

  @Prints public final void wait(long millis) {
    if (millis == 0) wait();
    else Thread.sleep(millis);
  }

  protected Object clone() {
    if (!(this instanceof Cloneable)) throw new CloneNotSupportedException(getClass().getName());
    return copyOf(this);
  }

  @Js("$.typeOf($1, $2, $3)")
  private static native Object typeOf(Object value, Object strings, Object objects);

  @Js("Object.assign(Object.create(Object.getPrototypeOf($1)), $1)")
  private static native Object copyOf(Object value);
}
