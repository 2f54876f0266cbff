package java.util.stream;

import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** A stream of boxes behind the primitive signatures. An interface in the JDK. */
@Reads
public final class DoubleStream implements AutoCloseable {
  private final Stream<Double> boxes;

  DoubleStream(Stream<Double> boxes) { this.boxes = boxes; }

  public static DoubleStream of(double... values) {
    int count = values.length;
    return new DoubleStream(Stream.<Double>indexed(() -> count, index -> values[(int) index]));
  }

  public static DoubleStream iterate(double seed, DoubleUnaryOperator next) {
    Objects.requireNonNull(next);
    return new DoubleStream(Stream.<Double>iterate(seed, n -> next.applyAsDouble(n)));
  }

  public Stream<Double> boxed() { return boxes.moved(); }
  public DoubleStream filter(DoublePredicate test) { return new DoubleStream(boxes.given(test).filter(n -> test.test(n))); }
  public DoubleStream map(DoubleUnaryOperator operator) { return boxes.given(operator).mapToDouble(n -> operator.applyAsDouble(n)); }
  public <U> Stream<U> mapToObj(DoubleFunction<? extends U> function) { return boxes.given(function).<U>map(n -> function.apply(n)); }
  public DoubleStream distinct() { return new DoubleStream(boxes.distinct()); }
  public DoubleStream sorted() { return new DoubleStream(boxes.sorted()); }
  public DoubleStream limit(long count) { return new DoubleStream(boxes.limit(count)); }
  public DoubleStream skip(long count) { return new DoubleStream(boxes.skip(count)); }
  public boolean allMatch(DoublePredicate test) { return boxes.given(test).allMatch(n -> test.test(n)); }
  public boolean anyMatch(DoublePredicate test) { return boxes.given(test).anyMatch(n -> test.test(n)); }
  public boolean noneMatch(DoublePredicate test) { return !anyMatch(test); }
  public void forEach(DoubleConsumer action) { boxes.givenAction(action).forEach(n -> action.accept(n)); }
  @Reads public void close() { boxes.close(); }
  public long count() { return boxes.count(); }
  public OptionalDouble findFirst() { return unbox(boxes.findFirst()); }
  public OptionalDouble min() { return reduce((a, b) -> Math.min(a, b)); }
  public OptionalDouble max() { return reduce((a, b) -> Math.max(a, b)); }

  public OptionalDouble reduce(DoubleBinaryOperator operator) {
    return unbox(boxes.given(operator).reduce((a, b) -> operator.applyAsDouble(a, b)));
  }

  public double reduce(double identity, DoubleBinaryOperator operator) {
    return boxes.given(operator).reduce(identity, (a, b) -> operator.applyAsDouble(a, b));
  }

  /** Kahan's summation, which carries the rounding error of each step into the next. */
  public double sum() {
    double[] values = toArray();
    double sum = 0;
    double error = 0;
    double plain = 0;
    for (double value : values) {
      double corrected = value - error;
      double next = sum + corrected;
      error = next - sum - corrected;
      plain += value;
      sum = next;
    }
    return Double.isNaN(sum - error) && Double.isInfinite(plain) ? plain : sum - error;
  }

  public OptionalDouble average() {
    double[] values = toArray();
    return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(of(values).sum() / values.length);
  }

  public double[] toArray() {
    List<Double> elements = boxes.drain();
    double[] values = new double[elements.size()];
    for (int i = 0; i < values.length; i++) values[i] = elements.get(i);
    return values;
  }

  private static OptionalDouble unbox(Optional<Double> box) {
    return box.isPresent() ? OptionalDouble.of(box.get()) : OptionalDouble.empty();
  }

  public static DoubleStream empty() { return of(new double[0]); }
  public static DoubleStream of(double value) { return of(new double[] {value}); }

  public static DoubleStream concat(DoubleStream first, DoubleStream second) {
    return new DoubleStream(Stream.<Double>concat(first.boxes, second.boxes));
  }

  public static DoubleStream generate(DoubleSupplier supplier) {
    Objects.requireNonNull(supplier);
    return new DoubleStream(Stream.<Double>generate(() -> supplier.getAsDouble()));
  }

  public static DoubleStream iterate(double seed, DoublePredicate goesOn, DoubleUnaryOperator next) { return iterate(seed, next).takeWhile(goesOn); }
  public IntStream mapToInt(DoubleToIntFunction function) { return boxes.given(function).mapToInt(n -> function.applyAsInt(n)); }
  public LongStream mapToLong(DoubleToLongFunction function) { return boxes.given(function).mapToLong(n -> function.applyAsLong(n)); }

  public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> function) {
    return boxes.given(function).flatMapToDouble(n -> function.apply(n));
  }

  public DoubleStream peek(DoubleConsumer action) { return new DoubleStream(boxes.given(action).peek(n -> action.accept(n))); }
  public DoubleStream takeWhile(DoublePredicate test) { return new DoubleStream(boxes.given(test).takeWhile(n -> test.test(n))); }
  public DoubleStream dropWhile(DoublePredicate test) { return new DoubleStream(boxes.given(test).dropWhile(n -> test.test(n))); }
  public DoubleStream parallel() { return this; }
  public DoubleStream sequential() { return this; }
  public void forEachOrdered(DoubleConsumer action) { forEach(action); }
  public OptionalDouble findAny() { return findFirst(); }

  public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
    return boxes.given(accumulator).<R>collect(supplier, (result, n) -> accumulator.accept(result, n), combiner);
  }

  public DoubleSummaryStatistics summaryStatistics() { return boxes.collect(Collectors.<Double>summarizingDouble(n -> n)); }

  public PrimitiveIterator.OfDouble iterator() {
    Iterator<Double> each = boxes.iterator();
    return new PrimitiveIterator.OfDouble() {
      public boolean hasNext() { return each.hasNext(); }
      public double nextDouble() { return each.next(); }
    };
  }
}
