package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** Sequential and lazy. An interface in the JDK. */
@Reads
public final class Stream<T> implements AutoCloseable {
  // Null once the stream has been used.
  private Source<T> source;
  // Null unless the size is known without running the stream.
  private final LongSupplier size;
  // The first stream of the pipeline.
  private Stream<?> head = this;
  private boolean isClosed;
  private Runnable closing;
  // A collector starts only once the pipeline's last sort is done.
  private int sortsLeft;
  private Runnable afterSorts;

  Stream(LongSupplier size, Source<T> source) {
    this.size = size;
    this.source = source;
  }

  public static <T> Stream<T> empty() { return Collections.<T>emptyList().stream(); }
  public static <T> Stream<T> of(T element) { return Collections.singletonList(element).stream(); }
  public static <T> Stream<T> of(T... elements) { return Arrays.asList(elements).stream(); }
  public static <T> Stream<T> ofNullable(T element) { return element == null ? Stream.<T>empty() : Collections.singletonList(element).stream(); }
  public static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) { return iterate(seed, (T element) -> true, next); }

  public static <T> Stream<T> iterate(T seed, Predicate<? super T> goesOn, UnaryOperator<T> next) {
    Objects.requireNonNull(goesOn);
    Objects.requireNonNull(next);
    List<T> last = new ArrayList<T>();
    return Stream.<T>generate(() -> {
      last.add(last.isEmpty() ? seed : next.apply(last.remove(0)));
      return last.get(0);
    }).takeWhile(goesOn);
  }

  public static <T> Stream<T> generate(Supplier<? extends T> supplier) {
    Objects.requireNonNull(supplier);
    return new Stream<T>(null, sink -> () -> sink.test(supplier.get()));
  }

  public static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
    Objects.requireNonNull(second);
    Stream<T> front = (Stream<T>) first.running();
    Stream<T> tail = (Stream<T>) second.running();
    LongSupplier size = front.size == null || tail.size == null ? null : () -> front.size.getAsLong() + tail.size.getAsLong();
    return new Stream<T>(size, sink -> {
      boolean[] wantsMore = {true};
      BooleanSupplier[] steps = {front.take().open(element -> wantsMore[0] = sink.test(element)), null};
      return () -> {
        if (steps[1] == null && !steps[0].getAsBoolean()) steps[1] = tail.take().open(sink);
        else if (steps[1] != null) return steps[1].getAsBoolean();
        return wantsMore[0];
      };
    });
  }

  /** The elements at the indices below `count`, which is not asked for until the stream runs. */
  static <T> Stream<T> indexed(LongSupplier count, LongFunction<T> elementAt) {
    return new Stream<T>(count, sink -> {
      long end = count.getAsLong();
      long[] next = {0};
      return () -> next[0] < end && sink.test(elementAt.apply(next[0]++));
    });
  }

  public Stream<T> filter(Predicate<? super T> test) {
    return this.<T>stage(test, null, (element, sink) -> !test.test(element) || sink.test(element));
  }

  public <R> Stream<R> map(Function<? super T, ? extends R> function) {
    return this.<R>stage(function, size, (element, sink) -> sink.test(function.apply(element)));
  }

  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function) {
    return this.<R>stage(function, null, (element, sink) -> {
      Stream<R> inner = (Stream<R>) function.apply(element);
      return inner == null || inner.allMatch(sink);
    });
  }

  public IntStream mapToInt(ToIntFunction<? super T> function) {
    return new IntStream(given(function).<Integer>map(element -> function.applyAsInt(element)));
  }

  public LongStream mapToLong(ToLongFunction<? super T> function) {
    return new LongStream(given(function).<Long>map(element -> function.applyAsLong(element)));
  }

  public DoubleStream mapToDouble(ToDoubleFunction<? super T> function) {
    return new DoubleStream(given(function).<Double>map(element -> function.applyAsDouble(element)));
  }

  public Stream<T> peek(Consumer<? super T> action) {
    return given(action).<T>map(element -> {
      action.accept(element);
      return element;
    });
  }

  public Stream<T> distinct() {
    Set<T> seen = new HashSet<T>();
    return filter(element -> seen.add(element));
  }

  public Stream<T> sorted() { return sorted((Comparator<T>) Collections.reverseOrder().reversed()); }

  public Stream<T> sorted(Comparator<? super T> order) {
    Stream<T> upstream = moved();
    Objects.requireNonNull(order);
    head.sortsLeft++;
    return this.<T>following(size, sink -> () -> {
      List<T> elements = upstream.drain();
      elements.sort(order);
      if (--head.sortsLeft == 0 && head.afterSorts != null) head.afterSorts.run();
      elements.stream().allMatch(sink);
      return false;
    });
  }

  public Stream<T> skip(long count) {
    if (checked(count) == 0) return this;
    long[] left = {count};
    LongSupplier rest = size == null ? null : () -> Math.max(size.getAsLong() - count, 0);
    return this.<T>stage(this, rest, (element, sink) -> left[0]-- > 0 || sink.test(element));
  }

  public Stream<T> dropWhile(Predicate<? super T> test) {
    boolean[] isDropping = {true};
    return given(test).filter(element -> {
      isDropping[0] = isDropping[0] && test.test(element);
      return !isDropping[0];
    });
  }

  public Stream<T> limit(long count) {
    long[] left = {checked(count)};
    LongSupplier rest = size == null ? null : () -> Math.min(size.getAsLong(), count);
    Stream<T> cut = this.<T>stage(this, rest, (element, sink) -> sink.test(element) && --left[0] > 0);
    return count == 0 ? this.<T>following(() -> 0, sink -> () -> false) : cut;
  }

  public Stream<T> takeWhile(Predicate<? super T> test) {
    return this.<T>stage(test, null, (element, sink) -> test.test(element) && sink.test(element));
  }

  public boolean allMatch(Predicate<? super T> test) {
    boolean[] allPassed = {true};
    BooleanSupplier step = given(test).running().take().open(element -> allPassed[0] = test.test(element));
    while (step.getAsBoolean()) continue;
    return allPassed[0];
  }

  public boolean noneMatch(Predicate<? super T> test) { return allMatch(test.negate()); }
  public boolean anyMatch(Predicate<? super T> test) { return !noneMatch(test); }
  public void forEach(Consumer<? super T> action) { givenAction(action).peek(action).allMatch(element -> true); }
  public void forEachOrdered(Consumer<? super T> action) { forEach(action); }
  /** Where the size is known, no stage runs. */
  public long count() { return size == null ? drain().size() : running().size.getAsLong(); }

  @Reads public void close() {
    source = null;
    isClosed = true;
    Runnable action = head.closing;
    head.closing = null;
    if (action != null) action.run();
  }

  public Stream<T> onClose(Runnable action) {
    source = take();
    Runnable earlier = given(action).head.closing;
    head.closing = () -> {
      if (earlier != null) earlier.run();
      action.run();
    };
    return this;
  }

  public Stream<T> parallel() { return this; }
  public Stream<T> sequential() { return this; }
  public Stream<T> unordered() { return this; }
  public Spliterator<T> spliterator() { return Spliterators.<T>spliteratorUnknownSize(iterator(), Spliterator.ORDERED); }

  public List<T> toList() { return java.util.ImmutableList.<T>withNulls(drain()); }
  public Object[] toArray() { return drain().toArray(); }
  public Optional<T> findAny() { return findFirst(); }
  public Optional<T> findFirst() { return limit(1).reduce((first, second) -> first); }
  public Optional<T> min(Comparator<? super T> order) { return reduce(BinaryOperator.<T>minBy(order)); }
  public Optional<T> max(Comparator<? super T> order) { return reduce(BinaryOperator.<T>maxBy(order)); }
  public T reduce(T identity, BinaryOperator<T> operator) { return this.<T>reduce(identity, operator, operator); }

  public <A> A[] toArray(IntFunction<A[]> generator) {
    Stream<T> upstream = running();
    A[] early = size == null ? null : generator.apply((int) size.getAsLong());
    List<T> elements = upstream.drain();
    return elements.toArray(size == null ? generator.apply(elements.size()) : early);
  }

  public Iterator<T> iterator() {
    Stream<T> upstream = moved();
    LinkedList<T> ready = new LinkedList<T>();
    return new Iterator<T>() {
      private BooleanSupplier step;
      private boolean hasEnded;

      public boolean hasNext() {
        if (step == null) step = upstream.running().take().open(element -> ready.add(element));
        while (ready.isEmpty() && !hasEnded) hasEnded = !step.getAsBoolean();
        return !ready.isEmpty();
      }

      public T next() {
        hasNext();
        return ready.removeFirst();
      }
    };
  }

  public Optional<T> reduce(BinaryOperator<T> operator) {
    List<T> result = new ArrayList<T>();
    given(operator).forEach(element -> result.add(result.isEmpty() ? element : operator.apply(result.remove(0), element)));
    return result.isEmpty() ? Optional.<T>empty() : Optional.<T>of(result.get(0));
  }

  public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
    Object[] result = {identity};
    given(accumulator).given(combiner).forEach(element -> result[0] = accumulator.apply((U) result[0], element));
    return (U) result[0];
  }

  public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
    given(supplier).given(accumulator).given(combiner);
    return collect(new Collector<T, R, R>(supplier, (result, element) -> accumulator.accept(result, element), result -> result));
  }

  public <R, A> R collect(Collector<? super T, A, R> collector) {
    Stream<T> upstream = given(collector).running();
    Object[] state = {};
    head.afterSorts = () -> state[0] = collector.start.get();
    if (head.sortsLeft == 0) head.afterSorts.run();
    upstream.forEach(element -> collector.add.accept((A) state[0], element));
    return collector.finish.apply(state.length == 0 ? collector.start.get() : (A) state[0]);
  }

  public static <T> Builder<T> builder() {
    return new Builder<T>() {
      private List<T> elements = new ArrayList<T>();

      public void accept(T element) { unbuilt().add(element); }

      public Stream<T> build() {
        Stream<T> built = unbuilt().stream();
        elements = null;
        return built;
      }

      private List<T> unbuilt() {
        if (elements == null) throw new IllegalStateException();
        return elements;
      }
    };
  }

  @Changes
  public interface Builder<T> extends Consumer<T> {
    void accept(T element);
    Stream<T> build();

    default Builder<T> add(T element) {
      accept(element);
      return this;
    }
  }

  List<T> drain() {
    List<T> elements = new ArrayList<T>();
    allMatch(element -> elements.add(element));
    return elements;
  }

  /** A null argument is refused before the stream counts as used. */
  Stream<T> given(Object argument) {
    Objects.requireNonNull(argument);
    return this;
  }

  /** The first stream of a pipeline counts as used even if the action is null. */
  Stream<T> givenAction(Object action) { return (head == this ? moved() : this).given(action); }

  /** The same elements, in a stream that takes over from this one. */
  Stream<T> moved() { return this.<T>following(size, take()); }

  private Stream<T> running() {
    Stream<T> moved = moved();
    if (head.isClosed) throw new IllegalStateException("source already consumed or closed");
    return moved;
  }

  private <R> Stream<R> following(LongSupplier newSize, Source<R> newSource) {
    Stream<R> next = new Stream<R>(newSize, newSource);
    next.head = head;
    return next;
  }

  /** `pass` hands the sink what an element leads to, and returns whether to go on. */
  private <R> Stream<R> stage(Object argument, LongSupplier newSize, BiPredicate<T, Predicate<R>> pass) {
    Source<T> upstream = given(argument).take();
    return this.<R>following(newSize, sink -> upstream.open(element -> pass.test(element, sink)));
  }

  private Source<T> take() {
    if (source == null) throw new IllegalStateException("stream has already been operated upon or closed");
    Source<T> taken = source;
    source = null;
    return taken;
  }

  private static long checked(long count) {
    if (count < 0) throw new IllegalArgumentException(String.valueOf(count));
    return count;
  }

  public IntStream flatMapToInt(Function<? super T, ? extends IntStream> function) {
    return new IntStream(given(function).<Integer>flatMap(element -> {
      IntStream inner = function.apply(element);
      return inner == null ? null : inner.boxed();
    }));
  }

  public LongStream flatMapToLong(Function<? super T, ? extends LongStream> function) {
    return new LongStream(given(function).<Long>flatMap(element -> {
      LongStream inner = function.apply(element);
      return inner == null ? null : inner.boxed();
    }));
  }

  public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> function) {
    return new DoubleStream(given(function).<Double>flatMap(element -> {
      DoubleStream inner = function.apply(element);
      return inner == null ? null : inner.boxed();
    }));
  }
}
