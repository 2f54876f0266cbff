package java.util.stream;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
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

  public static <T, R> Collector<T, R, R> of(Supplier<R> start, BiConsumer<R, T> add, BinaryOperator<R> combiner, Characteristics... traits) {
    return Collector.<T, R, R>of(start, add, combiner, result -> result, traits);
  }

  public static <T, A, R> Collector<T, A, R> of(
      Supplier<A> start, BiConsumer<A, T> add, BinaryOperator<A> combiner, Function<A, R> finish, Characteristics... traits) {
    for (Object part : new Object[] {start, add, combiner, finish, List.of(traits)}) Objects.requireNonNull(part);
    return new Collector<T, A, R>(start, add, finish);
  }

  public enum Characteristics { CONCURRENT, UNORDERED, IDENTITY_FINISH }
}
