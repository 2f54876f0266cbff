package java.util.stream;

import java.util.function.Function;

/** Streams are sequential, so a collector is just a function of one. An interface in the JDK. */
@Reads
public final class Collector<T, A, R> {
  final Function<Stream<T>, R> gather;

  Collector(Function<Stream<T>, R> gather) { this.gather = gather; }
}
