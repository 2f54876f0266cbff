package java.util;

import java.util.function.Consumer;

/** Streams are sequential, so one of ours never splits. */
@Reads
public interface Spliterator<T> {
  int DISTINCT = 0x1;
  int SORTED = 0x4;
  int ORDERED = 0x10;
  int SIZED = 0x40;
  int NONNULL = 0x100;
  int IMMUTABLE = 0x400;
  int CONCURRENT = 0x1000;
  int SUBSIZED = 0x4000;

  @Advances boolean tryAdvance(Consumer<? super T> action);
  @Advances Spliterator<T> trySplit();
  long estimateSize();
  int characteristics();
  default boolean hasCharacteristics(int wanted) { return (characteristics() & wanted) == wanted; }
  default long getExactSizeIfKnown() { return hasCharacteristics(SIZED) ? estimateSize() : -1; }

  @Advances default void forEachRemaining(Consumer<? super T> action) {
    while (tryAdvance(action)) continue;
  }
}
