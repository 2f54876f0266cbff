package java.util.stream;

@Reads
public final class StreamSupport {
  /** Not in the JDK, which reaches a stream through a Spliterator. */
  public static <T> Stream<T> over(Iterable<T> elements) {
    return new Stream<T>(sink -> {
      for (T element : elements) {
        if (!sink.test(element)) return false;
      }
      return true;
    });
  }
}
