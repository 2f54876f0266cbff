package java.util;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

public interface PrimitiveIterator<T, C> extends Iterator<T> {
  interface OfInt extends PrimitiveIterator<Integer, IntConsumer> {
    @Advances int nextInt();
    default Integer next() { return nextInt(); }
  }

  interface OfLong extends PrimitiveIterator<Long, LongConsumer> {
    @Advances long nextLong();
    default Long next() { return nextLong(); }
  }

  interface OfDouble extends PrimitiveIterator<Double, DoubleConsumer> {
    @Advances double nextDouble();
    default Double next() { return nextDouble(); }
  }
}
