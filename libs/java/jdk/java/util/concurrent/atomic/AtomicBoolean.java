package java.util.concurrent.atomic;

import java.io.Serializable;

@Changes
public class AtomicBoolean implements Serializable {
  private boolean value;

  public AtomicBoolean() {}
  public AtomicBoolean(boolean value) { this.value = value; }

  @Reads public boolean get() { return value; }
  public void set(boolean replacement) { value = replacement; }

  public boolean compareAndSet(boolean expected, boolean replacement) {
    return value == expected && getAndSet(replacement) == expected;
  }

  public String toString() { return String.valueOf(value); }

  public boolean getAndSet(boolean replacement) {
    boolean old = value;
    value = replacement;
    return old;
  }

  public void lazySet(boolean replacement) { value = replacement; }

  public boolean weakCompareAndSet(boolean expected, boolean replacement) { return compareAndSet(expected, replacement); }
}
