package java.util.stream;

import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.LongSupplier;

@Reads
public final class StreamSupport {
  /** Not in the JDK, which reaches a stream through a Spliterator. The collection is not read until the stream runs. */
  public static <T> Stream<T> over(Collection<T> elements) {
    return new Stream<T>(() -> elements.size(), sink -> {
      Iterator<T> each = elements.iterator();
      return () -> each.hasNext() && sink.test(each.next());
    });
  }

  public static <T> Stream<T> stream(Spliterator<T> spliterator, boolean isParallel) {
    LongSupplier size = spliterator.hasCharacteristics(Spliterator.SIZED) ? () -> spliterator.estimateSize() : null;
    return new Stream<T>(size, sink -> {
      boolean[] wantsMore = {true};
      return () -> spliterator.tryAdvance(element -> wantsMore[0] = sink.test(element)) && wantsMore[0];
    });
  }
}
