package java.util;

import java.util.function.DoubleConsumer;

@Reads
public class DoubleSummaryStatistics implements DoubleConsumer {
  private long count;
  private double sum;
  // The rounding error of the sum so far, and the sum without that care.
  private double error;
  private double plainSum;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  @Changes public void accept(double value) {
    count++;
    double corrected = value - error;
    double next = sum + corrected;
    error = next - sum - corrected;
    sum = next;
    plainSum += value;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  public final long getCount() { return count; }
  public final double getSum() { return Double.isNaN(sum - error) && Double.isInfinite(plainSum) ? plainSum : sum - error; }
  public final double getMin() { return min; }
  public final double getMax() { return max; }
  public final double getAverage() { return count > 0 ? (double) getSum() / count : 0; }

  public String toString() {
    return String.format("%s{count=%d, sum=%f, min=%f, average=%f, max=%f}", getClass().getSimpleName(), count, getSum(), min, getAverage(), max);
  }
}
