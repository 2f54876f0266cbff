package java.util.concurrent.atomic;

@Reads
public class LongAdder extends Number {
  private long sum;

  @Changes public void add(long change) { sum += change; }
  @Changes public void increment() { add(1); }
  @Changes public void decrement() { add(-1); }
  @Changes public void reset() { sum = 0; }
  public long sum() { return sum; }

  @Changes public long sumThenReset() {
    long old = sum;
    sum = 0;
    return old;
  }

  public int intValue() { return (int) sum; }
  public long longValue() { return (long) sum; }
  public float floatValue() { return (float) sum; }
  public double doubleValue() { return (double) sum; }
  public String toString() { return String.valueOf(sum); }
}
