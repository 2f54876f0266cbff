package java.util.concurrent.atomic;

@Reads
public class DoubleAdder extends Number {
  private double sum;

  @Changes public void add(double change) { sum += change; }
  @Changes public void reset() { sum = 0; }
  public double sum() { return sum; }

  @Changes public double sumThenReset() {
    double old = sum;
    sum = 0;
    return old;
  }

  public int intValue() { return (int) sum; }
  public long longValue() { return (long) sum; }
  public float floatValue() { return (float) sum; }
  public double doubleValue() { return (double) sum; }
  public String toString() { return String.valueOf(sum); }
}
