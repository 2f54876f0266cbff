package java.util.stream;

import java.util.Collection;
import java.util.Iterator;

@Reads
public final class StreamSupport {
  /** Not in the JDK, which reaches a stream through a Spliterator. The collection is not read until the stream runs. */
  public static <T> Stream<T> over(Collection<T> elements) {
    return new Stream<T>(() -> elements.size(), sink -> {
      Iterator<T> each = elements.iterator();
      return () -> each.hasNext() && sink.test(each.next());
    });
  }
}
