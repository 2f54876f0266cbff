package java.util.stream;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/** A stream of boxes behind the primitive signatures. An interface in the JDK. */
@Reads
public final class LongStream implements AutoCloseable {
  private final Stream<Long> boxes;

  LongStream(Stream<Long> boxes) { this.boxes = boxes; }

  public static LongStream of(long... values) {
    int count = values.length;
    return new LongStream(Stream.<Long>indexed(() -> count, index -> values[(int) index]));
  }

  public static LongStream range(long from, long to) { return from < to ? rangeClosed(from, to - 1) : of(); }

  public static LongStream rangeClosed(long from, long to) {
    long count = from > to ? 0 : to - from + 1 > 0 ? to - from + 1 : Long.MAX_VALUE;
    return new LongStream(Stream.<Long>indexed(() -> count, index -> from + index));
  }

  public static LongStream iterate(long seed, LongUnaryOperator next) {
    Objects.requireNonNull(next);
    return new LongStream(Stream.<Long>iterate(seed, n -> next.applyAsLong(n)));
  }

  public Stream<Long> boxed() { return boxes.moved(); }
  public LongStream filter(LongPredicate test) { return new LongStream(boxes.given(test).filter(n -> test.test(n))); }
  public LongStream map(LongUnaryOperator operator) { return boxes.given(operator).mapToLong(n -> operator.applyAsLong(n)); }
  public <U> Stream<U> mapToObj(LongFunction<? extends U> function) { return boxes.given(function).<U>map(n -> function.apply(n)); }
  public DoubleStream asDoubleStream() { return boxes.mapToDouble(n -> n.doubleValue()); }
  public LongStream distinct() { return new LongStream(boxes.distinct()); }
  public LongStream sorted() { return new LongStream(boxes.sorted()); }
  public LongStream limit(long count) { return new LongStream(boxes.limit(count)); }
  public LongStream skip(long count) { return new LongStream(boxes.skip(count)); }
  public boolean allMatch(LongPredicate test) { return boxes.given(test).allMatch(n -> test.test(n)); }
  public boolean anyMatch(LongPredicate test) { return boxes.given(test).anyMatch(n -> test.test(n)); }
  public boolean noneMatch(LongPredicate test) { return !anyMatch(test); }
  public void forEach(LongConsumer action) { boxes.givenAction(action).forEach(n -> action.accept(n)); }
  @Reads public void close() { boxes.close(); }
  public long count() { return boxes.count(); }
  public OptionalLong findFirst() { return unbox(boxes.findFirst()); }
  public OptionalLong min() { return reduce((a, b) -> Math.min(a, b)); }
  public OptionalLong max() { return reduce((a, b) -> Math.max(a, b)); }

  public OptionalLong reduce(LongBinaryOperator operator) {
    return unbox(boxes.given(operator).reduce((a, b) -> operator.applyAsLong(a, b)));
  }

  public long reduce(long identity, LongBinaryOperator operator) {
    return boxes.given(operator).reduce(identity, (a, b) -> operator.applyAsLong(a, b));
  }

  public long sum() { return reduce(0, (a, b) -> a + b); }

  public OptionalDouble average() {
    long[] values = toArray();
    return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) of(values).sum() / values.length);
  }

  public long[] toArray() {
    List<Long> elements = boxes.drain();
    long[] values = new long[elements.size()];
    for (int i = 0; i < values.length; i++) values[i] = elements.get(i);
    return values;
  }

  private static OptionalLong unbox(Optional<Long> box) {
    return box.isPresent() ? OptionalLong.of(box.get()) : OptionalLong.empty();
  }
}
