package java.util;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

@Reads
public class LongSummaryStatistics implements LongConsumer, IntConsumer {
  private long count;
  private long sum;
  private long min = Long.MAX_VALUE;
  private long max = Long.MIN_VALUE;

  @Changes public void accept(int value) { accept((long) value); }

  @Changes public void accept(long value) {
    count++;
    sum += value;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  public final long getCount() { return count; }
  public final long getSum() { return sum; }
  public final long getMin() { return min; }
  public final long getMax() { return max; }
  public final double getAverage() { return count > 0 ? (double) getSum() / count : 0; }

  public String toString() {
    return String.format("%s{count=%d, sum=%d, min=%d, average=%f, max=%d}", getClass().getSimpleName(), count, getSum(), min, getAverage(), max);
  }
}
