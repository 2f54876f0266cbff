package java.util.stream;

import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Streams are sequential, so a collector has no combiner. An interface in the JDK. */
@Reads
public final class Collector<T, A, R> {
  final Supplier<A> start;
  final BiConsumer<A, T> add;
  final Function<A, R> finish;

  Collector(Supplier<A> start, BiConsumer<A, T> add, Function<A, R> finish) {
    this.start = start;
    this.add = add;
    this.finish = finish;
  }
}
