package java.util.stream;

import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A stream of boxes behind the primitive signatures. An interface in the JDK. */
@Reads
public final class IntStream implements AutoCloseable {
  private final Stream<Integer> boxes;

  IntStream(Stream<Integer> boxes) { this.boxes = boxes; }

  public static IntStream of(int... values) {
    int count = values.length;
    return new IntStream(Stream.<Integer>indexed(() -> count, index -> values[(int) index]));
  }

  public static IntStream range(int from, int to) { return from < to ? rangeClosed(from, to - 1) : of(); }

  public static IntStream rangeClosed(int from, int to) {
    long count = from > to ? 0 : (long) to - from + 1;
    return new IntStream(Stream.<Integer>indexed(() -> count, index -> (int) (from + index)));
  }

  public static IntStream iterate(int seed, IntUnaryOperator next) {
    Objects.requireNonNull(next);
    return new IntStream(Stream.<Integer>iterate(seed, n -> next.applyAsInt(n)));
  }

  public Stream<Integer> boxed() { return boxes.moved(); }
  public IntStream filter(IntPredicate test) { return new IntStream(boxes.given(test).filter(n -> test.test(n))); }
  public IntStream map(IntUnaryOperator operator) { return boxes.given(operator).mapToInt(n -> operator.applyAsInt(n)); }
  public <U> Stream<U> mapToObj(IntFunction<? extends U> function) { return boxes.given(function).<U>map(n -> function.apply(n)); }
  public LongStream asLongStream() { return boxes.mapToLong(n -> n.longValue()); }
  public DoubleStream asDoubleStream() { return boxes.mapToDouble(n -> n.doubleValue()); }
  public IntStream distinct() { return new IntStream(boxes.distinct()); }
  public IntStream sorted() { return new IntStream(boxes.sorted()); }
  public IntStream limit(long count) { return new IntStream(boxes.limit(count)); }
  public IntStream skip(long count) { return new IntStream(boxes.skip(count)); }
  public boolean allMatch(IntPredicate test) { return boxes.given(test).allMatch(n -> test.test(n)); }
  public boolean anyMatch(IntPredicate test) { return boxes.given(test).anyMatch(n -> test.test(n)); }
  public boolean noneMatch(IntPredicate test) { return !anyMatch(test); }
  public void forEach(IntConsumer action) { boxes.givenAction(action).forEach(n -> action.accept(n)); }
  @Reads public void close() { boxes.close(); }
  public long count() { return boxes.count(); }
  public OptionalInt findFirst() { return unbox(boxes.findFirst()); }
  public OptionalInt min() { return reduce((a, b) -> Math.min(a, b)); }
  public OptionalInt max() { return reduce((a, b) -> Math.max(a, b)); }

  public OptionalInt reduce(IntBinaryOperator operator) {
    return unbox(boxes.given(operator).reduce((a, b) -> operator.applyAsInt(a, b)));
  }

  public int reduce(int identity, IntBinaryOperator operator) {
    return boxes.given(operator).reduce(identity, (a, b) -> operator.applyAsInt(a, b));
  }

  public int sum() { return reduce(0, (a, b) -> a + b); }

  public OptionalDouble average() {
    int[] values = toArray();
    return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) of(values).asLongStream().sum() / values.length);
  }

  public int[] toArray() {
    List<Integer> elements = boxes.drain();
    int[] values = new int[elements.size()];
    for (int i = 0; i < values.length; i++) values[i] = elements.get(i);
    return values;
  }

  private static OptionalInt unbox(Optional<Integer> box) {
    return box.isPresent() ? OptionalInt.of(box.get()) : OptionalInt.empty();
  }

  public static IntStream empty() { return of(new int[0]); }
  public static IntStream of(int value) { return of(new int[] {value}); }
  public static IntStream concat(IntStream first, IntStream second) { return new IntStream(Stream.<Integer>concat(first.boxes, second.boxes)); }

  public static IntStream generate(IntSupplier supplier) {
    Objects.requireNonNull(supplier);
    return new IntStream(Stream.<Integer>generate(() -> supplier.getAsInt()));
  }

  public static IntStream iterate(int seed, IntPredicate goesOn, IntUnaryOperator next) { return iterate(seed, next).takeWhile(goesOn); }
  public LongStream mapToLong(IntToLongFunction function) { return boxes.given(function).mapToLong(n -> function.applyAsLong(n)); }
  public DoubleStream mapToDouble(IntToDoubleFunction function) { return boxes.given(function).mapToDouble(n -> function.applyAsDouble(n)); }
  public IntStream flatMap(IntFunction<? extends IntStream> function) { return boxes.given(function).flatMapToInt(n -> function.apply(n)); }
  public IntStream peek(IntConsumer action) { return new IntStream(boxes.given(action).peek(n -> action.accept(n))); }
  public IntStream takeWhile(IntPredicate test) { return new IntStream(boxes.given(test).takeWhile(n -> test.test(n))); }
  public IntStream dropWhile(IntPredicate test) { return new IntStream(boxes.given(test).dropWhile(n -> test.test(n))); }
  public IntStream parallel() { return this; }
  public IntStream sequential() { return this; }
  public void forEachOrdered(IntConsumer action) { forEach(action); }
  public OptionalInt findAny() { return findFirst(); }

  public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
    return boxes.given(accumulator).<R>collect(supplier, (result, n) -> accumulator.accept(result, n), combiner);
  }

  public IntSummaryStatistics summaryStatistics() { return boxes.collect(Collectors.<Integer>summarizingInt(n -> n)); }

  public PrimitiveIterator.OfInt iterator() {
    Iterator<Integer> each = boxes.iterator();
    return new PrimitiveIterator.OfInt() {
      public boolean hasNext() { return each.hasNext(); }
      public int nextInt() { return each.next(); }
    };
  }
}
