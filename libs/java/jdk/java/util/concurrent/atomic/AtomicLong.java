package java.util.concurrent.atomic;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

@Changes
public class AtomicLong extends Number {
  private long value;

  public AtomicLong() {}
  public AtomicLong(long value) { this.value = value; }

  @Reads public long get() { return value; }
  public void set(long replacement) { value = replacement; }
  public long incrementAndGet() { return ++value; }
  public long decrementAndGet() { return --value; }
  public long getAndIncrement() { return value++; }
  public long getAndDecrement() { return value--; }
  public long addAndGet(long change) { return value += change; }
  public long getAndAdd(long change) { return addAndGet(change) - change; }
  public long getAndSet(long replacement) { return getAndAdd(replacement - value); }

  public boolean compareAndSet(long expected, long replacement) {
    if (value != expected) return false;
    value = replacement;
    return true;
  }

  public int intValue() { return (int) value; }
  public long longValue() { return value; }
  public float floatValue() { return value; }
  public double doubleValue() { return value; }
  public String toString() { return String.valueOf(value); }
  @Reads public Object toJSON() { return Long.valueOf(value).toJSON(); }

  public void lazySet(long replacement) { value = replacement; }
  public long updateAndGet(LongUnaryOperator operator) { return value = operator.applyAsLong(value); }
  public long getAndUpdate(LongUnaryOperator operator) { return getAndSet(operator.applyAsLong(value)); }
  public long accumulateAndGet(long operand, LongBinaryOperator operator) { return value = operator.applyAsLong(value, operand); }
  public long getAndAccumulate(long operand, LongBinaryOperator operator) { return getAndSet(operator.applyAsLong(value, operand)); }
}
