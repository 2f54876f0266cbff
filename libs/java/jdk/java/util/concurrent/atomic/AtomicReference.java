package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

@Changes
public class AtomicReference<V> implements Serializable {
  private V value;

  public AtomicReference() {}
  public AtomicReference(V value) { this.value = value; }

  @Reads public final V get() { return value; }
  public final void set(V replacement) { value = replacement; }
  public final void lazySet(V replacement) { value = replacement; }
  public final V updateAndGet(UnaryOperator<V> operator) { return value = operator.apply(value); }
  public final V getAndUpdate(UnaryOperator<V> operator) { return getAndSet(operator.apply(value)); }
  public final V accumulateAndGet(V operand, BinaryOperator<V> operator) { return value = operator.apply(value, operand); }
  public final V getAndAccumulate(V operand, BinaryOperator<V> operator) { return getAndSet(operator.apply(value, operand)); }
  public final boolean compareAndSet(V expected, V replacement) { return value == expected && getAndSet(replacement) == expected; }

  public final V getAndSet(V replacement) {
    V old = value;
    value = replacement;
    return old;
  }

  public String toString() { return String.valueOf(value); }
}
