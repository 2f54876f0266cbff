package java.util.stream;

import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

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

  public static LongStream empty() { return of(new long[0]); }
  public static LongStream of(long value) { return of(new long[] {value}); }
  public static LongStream concat(LongStream first, LongStream second) { return new LongStream(Stream.<Long>concat(first.boxes, second.boxes)); }

  public static LongStream generate(LongSupplier supplier) {
    Objects.requireNonNull(supplier);
    return new LongStream(Stream.<Long>generate(() -> supplier.getAsLong()));
  }

  public static LongStream iterate(long seed, LongPredicate goesOn, LongUnaryOperator next) { return iterate(seed, next).takeWhile(goesOn); }
  public IntStream mapToInt(LongToIntFunction function) { return boxes.given(function).mapToInt(n -> function.applyAsInt(n)); }
  public DoubleStream mapToDouble(LongToDoubleFunction function) { return boxes.given(function).mapToDouble(n -> function.applyAsDouble(n)); }
  public LongStream flatMap(LongFunction<? extends LongStream> function) { return boxes.given(function).flatMapToLong(n -> function.apply(n)); }
  public LongStream peek(LongConsumer action) { return new LongStream(boxes.given(action).peek(n -> action.accept(n))); }
  public LongStream takeWhile(LongPredicate test) { return new LongStream(boxes.given(test).takeWhile(n -> test.test(n))); }
  public LongStream dropWhile(LongPredicate test) { return new LongStream(boxes.given(test).dropWhile(n -> test.test(n))); }
  public LongStream parallel() { return this; }
  public LongStream sequential() { return this; }
  public void forEachOrdered(LongConsumer action) { forEach(action); }
  public OptionalLong findAny() { return findFirst(); }

  public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
    return boxes.given(accumulator).<R>collect(supplier, (result, n) -> accumulator.accept(result, n), combiner);
  }

  public LongSummaryStatistics summaryStatistics() { return boxes.collect(Collectors.<Long>summarizingLong(n -> n)); }

  public PrimitiveIterator.OfLong iterator() {
    Iterator<Long> each = boxes.iterator();
    return new PrimitiveIterator.OfLong() {
      public boolean hasNext() { return each.hasNext(); }
      public long nextLong() { return each.next(); }
    };
  }
}
