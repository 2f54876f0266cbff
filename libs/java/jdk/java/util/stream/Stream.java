package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** Sequential and lazy. An interface in the JDK. */
@Reads
public final class Stream<T> {
  // Null once the stream has been used.
  private Source<T> source;

  Stream(Source<T> source) { this.source = source; }

  public static <T> Stream<T> empty() { return new Stream<T>(sink -> true); }
  public static <T> Stream<T> of(T... elements) { return StreamSupport.over(Arrays.asList(elements)); }

  public static <T> Stream<T> ofNullable(T element) {
    return new Stream<T>(sink -> element == null || sink.test(element));
  }

  public static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) {
    return iterate(seed, (T element) -> true, next);
  }

  public static <T> Stream<T> iterate(T seed, Predicate<? super T> goesOn, UnaryOperator<T> next) {
    return new Stream<T>(sink -> {
      for (T element = seed; goesOn.test(element); element = next.apply(element)) {
        if (!sink.test(element)) return false;
      }
      return true;
    });
  }

  public static <T> Stream<T> generate(Supplier<? extends T> supplier) {
    return new Stream<T>(sink -> {
      while (sink.test(supplier.get())) continue;
      return false;
    });
  }

  public static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
    return new Stream<T>(sink -> first.allMatch(sink) && second.allMatch(sink));
  }

  public Stream<T> filter(Predicate<? super T> test) {
    Source<T> upstream = take();
    return new Stream<T>(sink -> upstream.feed(element -> !test.test(element) || sink.test(element)));
  }

  public <R> Stream<R> map(Function<? super T, ? extends R> function) {
    Source<T> upstream = take();
    return new Stream<R>(sink -> upstream.feed(element -> sink.test(function.apply(element))));
  }

  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function) {
    Source<T> upstream = take();
    return new Stream<R>(sink -> upstream.feed(element -> {
      Stream<R> inner = (Stream<R>) function.apply(element);
      return inner == null || inner.allMatch(sink);
    }));
  }

  public IntStream mapToInt(ToIntFunction<? super T> function) {
    return new IntStream(this.<Integer>map(element -> function.applyAsInt(element)));
  }

  public LongStream mapToLong(ToLongFunction<? super T> function) {
    return new LongStream(this.<Long>map(element -> function.applyAsLong(element)));
  }

  public DoubleStream mapToDouble(ToDoubleFunction<? super T> function) {
    return new DoubleStream(this.<Double>map(element -> function.applyAsDouble(element)));
  }

  public Stream<T> peek(Consumer<? super T> action) {
    return filter(element -> {
      action.accept(element);
      return true;
    });
  }

  public Stream<T> distinct() {
    Set<T> seen = new HashSet<T>();
    return filter(element -> seen.add(element));
  }

  public Stream<T> sorted() { return sorted(null); }

  public Stream<T> sorted(Comparator<? super T> order) {
    Stream<T> upstream = new Stream<T>(take());
    return new Stream<T>(sink -> {
      List<T> elements = upstream.drain();
      elements.sort(order);
      return elements.stream().allMatch(sink);
    });
  }

  public Stream<T> skip(long count) {
    long[] left = {checked(count)};
    return dropWhile(element -> left[0]-- > 0);
  }

  public Stream<T> dropWhile(Predicate<? super T> test) {
    boolean[] isDropping = {true};
    return filter(element -> {
      isDropping[0] = isDropping[0] && test.test(element);
      return !isDropping[0];
    });
  }

  public Stream<T> limit(long count) {
    long[] left = {checked(count)};
    return count == 0 ? Stream.<T>empty() : cut(element -> true, element -> --left[0] > 0);
  }

  public Stream<T> takeWhile(Predicate<? super T> test) { return cut(test, element -> true); }

  public boolean allMatch(Predicate<? super T> test) { return take().feed(element -> test.test(element)); }
  public boolean noneMatch(Predicate<? super T> test) { return take().feed(element -> !test.test(element)); }
  public boolean anyMatch(Predicate<? super T> test) { return !noneMatch(test); }
  public void forEach(Consumer<? super T> action) { peek(action).allMatch(element -> true); }
  public void forEachOrdered(Consumer<? super T> action) { forEach(action); }
  public long count() { return drain().size(); }
  public List<T> toList() { return Collections.unmodifiableList(drain()); }
  public Object[] toArray() { return drain().toArray(); }
  public <A> A[] toArray(IntFunction<A[]> generator) { return drain().toArray(generator); }
  public Iterator<T> iterator() { return toList().iterator(); }
  public Optional<T> findAny() { return findFirst(); }
  public Optional<T> findFirst() { return limit(1).reduce((first, second) -> first); }
  public Optional<T> min(Comparator<? super T> order) { return reduce(BinaryOperator.<T>minBy(order)); }
  public Optional<T> max(Comparator<? super T> order) { return reduce(BinaryOperator.<T>maxBy(order)); }
  public T reduce(T identity, BinaryOperator<T> operator) { return this.<T>reduce(identity, operator, operator); }

  public Optional<T> reduce(BinaryOperator<T> operator) {
    List<T> result = new ArrayList<T>();
    forEach(element -> result.add(result.isEmpty() ? element : operator.apply(result.remove(0), element)));
    return result.isEmpty() ? Optional.<T>empty() : Optional.<T>of(result.get(0));
  }

  public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
    Object[] result = {identity};
    forEach(element -> result[0] = accumulator.apply((U) result[0], element));
    return (U) result[0];
  }

  public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
    R result = supplier.get();
    forEach(element -> accumulator.accept(result, element));
    return result;
  }

  public <R, A> R collect(Collector<? super T, A, R> collector) {
    return ((Collector<T, A, R>) collector).gather.apply(this);
  }

  List<T> drain() {
    List<T> elements = new ArrayList<T>();
    take().feed(element -> elements.add(element));
    return elements;
  }

  /** Ends before an element that `admits` refuses, or after one for which `goesOn` is false. */
  private Stream<T> cut(Predicate<? super T> admits, Predicate<T> goesOn) {
    Source<T> upstream = take();
    return new Stream<T>(sink -> {
      boolean[] wantsMore = {true};
      upstream.feed(element -> admits.test(element) && (wantsMore[0] = sink.test(element)) && goesOn.test(element));
      return wantsMore[0];
    });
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
}
