package java.util.concurrent.atomic;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

@Changes
public class AtomicInteger extends Number {
  private int value;

  public AtomicInteger() {}
  public AtomicInteger(int value) { this.value = value; }

  @Reads public int get() { return value; }
  public void set(int replacement) { value = replacement; }
  public int incrementAndGet() { return ++value; }
  public int decrementAndGet() { return --value; }
  public int getAndIncrement() { return value++; }
  public int getAndDecrement() { return value--; }
  public int addAndGet(int change) { return value += change; }
  public int getAndAdd(int change) { return addAndGet(change) - change; }
  public int getAndSet(int replacement) { return getAndAdd(replacement - value); }

  public boolean compareAndSet(int expected, int replacement) {
    if (value != expected) return false;
    value = replacement;
    return true;
  }

  public int intValue() { return value; }
  public long longValue() { return value; }
  public float floatValue() { return value; }
  public double doubleValue() { return value; }
  public String toString() { return String.valueOf(value); }
  @Reads public Object toJSON() { return Integer.valueOf(value).toJSON(); }

  public void lazySet(int replacement) { value = replacement; }
  public int updateAndGet(IntUnaryOperator operator) { return value = operator.applyAsInt(value); }
  public int getAndUpdate(IntUnaryOperator operator) { return getAndSet(operator.applyAsInt(value)); }
  public int accumulateAndGet(int operand, IntBinaryOperator operator) { return value = operator.applyAsInt(value, operand); }
  public int getAndAccumulate(int operand, IntBinaryOperator operator) { return getAndSet(operator.applyAsInt(value, operand)); }
}
