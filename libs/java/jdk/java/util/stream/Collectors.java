package java.util.stream;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

@Reads
public final class Collectors {
  public static <T> Collector<T, ?, List<T>> toList() { return Collectors.<T, List<T>>toCollection(() -> new ArrayList<T>()); }
  public static <T> Collector<T, ?, Set<T>> toSet() { return Collectors.<T, Set<T>>toCollection(() -> new HashSet<T>()); }

  public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
    return Collectors.<T, T, List<T>>listing(each -> each, all -> List.<T>copyOf(all));
  }

  public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() { return Collectors.<T, T, Set<T>>listing(each -> each, all -> Set.<T>copyOf(all)); }
  public static <T> Collector<T, ?, Long> counting() { return Collectors.<T>summingLong(element -> 1); }
  public static Collector<CharSequence, ?, String> joining() { return joining(""); }
  public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) { return joining(delimiter, "", ""); }

  public static Collector<CharSequence, ?, String> joining(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    return new Collector<CharSequence, StringJoiner, String>(
        () -> new StringJoiner(delimiter, prefix, suffix), (joiner, text) -> joiner.add(text), joiner -> joiner.toString());
  }

  public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
    return new Collector<T, C, C>(factory, (all, element) -> all.add(element), all -> all);
  }

  public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> function) {
    return new Collector<T, int[], Integer>(() -> new int[1], (sum, element) -> sum[0] += function.applyAsInt(element), sum -> sum[0]);
  }

  public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> function) {
    return new Collector<T, long[], Long>(() -> new long[1], (sum, element) -> sum[0] += function.applyAsLong(element), sum -> sum[0]);
  }

  public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> function) {
    return Collectors.<T, Double, Double>listing(each -> function.applyAsDouble(each), all -> new DoubleStream(all.stream()).sum());
  }

  public static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> function, Collector<? super U, A, R> downstream) {
    return new Collector<T, A, R>(downstream.start, (state, element) -> downstream.add.accept(state, function.apply(element)), downstream.finish);
  }

  public static <T, A, R, F> Collector<T, A, F> collectingAndThen(Collector<T, A, R> downstream, Function<R, F> finisher) {
    return new Collector<T, A, F>(downstream.start, downstream.add, downstream.finish.andThen(finisher));
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf) {
    return new Collector<T, Map<K, U>, Map<K, U>>(() -> new HashMap<K, U>(), (map, element) -> {
      K key = keyOf.apply(element);
      U value = Objects.requireNonNull(valueOf.apply(element));
      U old = map.putIfAbsent(key, value);
      if (old != null) {
        throw new IllegalStateException("Duplicate key " + key + " (attempted merging values " + old + " and " + value + ")");
      }
    }, map -> map);
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
      Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf, BinaryOperator<U> merge) {
    return Collectors.<T, K, U, Map<K, U>>toMap(keyOf, valueOf, merge, () -> new HashMap<K, U>());
  }

  public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
      Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf, BinaryOperator<U> merge, Supplier<M> factory) {
    return new Collector<T, M, M>(factory, (map, element) -> {
      K key = keyOf.apply(element);
      U value = valueOf.apply(element);
      map.merge(key, value, merge);
    }, map -> map);
  }

  public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> keyOf) {
    return groupingBy(keyOf, Collectors.<T>toList());
  }

  public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(Function<? super T, ? extends K> keyOf, Collector<? super T, A, D> downstream) {
    return Collectors.<T, K, D, A, Map<K, D>>groupingBy(keyOf, () -> new HashMap<K, D>(), downstream);
  }

  /** The map holds each group's state until that is replaced by its result. */
  public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
      Function<? super T, ? extends K> keyOf, Supplier<M> factory, Collector<? super T, A, D> downstream) {
    Supplier<A> start = downstream.start;
    return new Collector<T, Map<K, Object>, M>(() -> (Map<K, Object>) factory.get(), (groups, element) -> {
      K key = Objects.requireNonNull(keyOf.apply(element), "element cannot be mapped to a null key");
      downstream.add.accept((A) groups.computeIfAbsent(key, absent -> start.get()), element);
    }, groups -> {
      groups.replaceAll((key, state) -> downstream.finish.apply((A) state));
      return (M) groups;
    });
  }

  public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> test) {
    return partitioningBy(test, Collectors.<T>toList());
  }

  public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T> test, Collector<? super T, A, D> downstream) {
    Supplier<A> start = downstream.start;
    return new Collector<T, Map<Boolean, A>, Map<Boolean, D>>(
        () -> new Partition<A>(start.get(), start.get()),
        (parts, element) -> downstream.add.accept(parts.get(test.test(element)), element),
        parts -> new Partition<D>(downstream.finish.apply(parts.get(true)), downstream.finish.apply(parts.get(false))));
  }

  public static <T, A, R> Collector<T, ?, R> filtering(Predicate<? super T> test, Collector<? super T, A, R> downstream) {
    return new Collector<T, A, R>(downstream.start, (state, element) -> {
      if (test.test(element)) downstream.add.accept(state, element);
    }, downstream.finish);
  }

  public static <T, U, A, R> Collector<T, ?, R> flatMapping(
      Function<? super T, ? extends Stream<? extends U>> function, Collector<? super U, A, R> downstream) {
    return new Collector<T, A, R>(downstream.start, (state, element) -> {
      Stream<U> inner = (Stream<U>) function.apply(element);
      if (inner != null) inner.forEach(each -> downstream.add.accept(state, each));
    }, downstream.finish);
  }

  public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) { return reducing(BinaryOperator.<T>minBy(order)); }
  public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) { return reducing(BinaryOperator.<T>maxBy(order)); }

  public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
    return Collectors.<T, T>reducing(identity, each -> each, operator);
  }

  public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
    return new Collector<T, List<T>, Optional<T>>(
        () -> new ArrayList<T>(),
        (result, element) -> result.add(result.isEmpty() ? element : operator.apply(result.remove(0), element)),
        result -> Optional.<T>ofNullable(result.isEmpty() ? null : result.get(0)));
  }

  public static <T, U> Collector<T, ?, U> reducing(U identity, Function<? super T, ? extends U> function, BinaryOperator<U> operator) {
    return new Collector<T, Object[], U>(
        () -> new Object[] {identity}, (result, element) -> result[0] = operator.apply((U) result[0], function.apply(element)),
            result -> (U) result[0]);
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf) {
    return Collectors.<T, Object, Map<K, U>, Map<K, U>>collectingAndThen((Collector) toMap(keyOf, valueOf), map -> Map.<K, U>copyOf(map));
  }

  public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> function) {
    return new Collector<T, IntSummaryStatistics, IntSummaryStatistics>(
        () -> new IntSummaryStatistics(), (all, element) -> all.accept(function.applyAsInt(element)), all -> all);
  }

  public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> function) {
    return Collectors.<T, Object, IntSummaryStatistics, Double>collectingAndThen((Collector) summarizingInt(function), all -> all.getAverage());
  }

  public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> function) {
    return new Collector<T, LongSummaryStatistics, LongSummaryStatistics>(
        () -> new LongSummaryStatistics(), (all, element) -> all.accept(function.applyAsLong(element)), all -> all);
  }

  public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> function) {
    return Collectors.<T, Object, LongSummaryStatistics, Double>collectingAndThen((Collector) summarizingLong(function), all -> all.getAverage());
  }

  public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> function) {
    return new Collector<T, DoubleSummaryStatistics, DoubleSummaryStatistics>(
        () -> new DoubleSummaryStatistics(), (all, element) -> all.accept(function.applyAsDouble(element)), all -> all);
  }

  public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> function) {
    return Collectors.<T, Object, DoubleSummaryStatistics, Double>collectingAndThen((Collector) summarizingDouble(function), all -> all.getAverage());
  }

  private static <T, U, R> Collector<T, ?, R> listing(Function<T, U> function, Function<List<U>, R> finish) {
    return new Collector<T, List<U>, R>(() -> new ArrayList<U>(), (all, element) -> all.add(function.apply(element)), finish);
  }

  private static final class Partition<T> extends AbstractMap<Boolean, T> {
    private final Map<Boolean, T> parts = new LinkedHashMap<Boolean, T>();

    Partition(T passed, T failed) {
      parts.put(false, failed);
      parts.put(true, passed);
    }

    public Set<Map.Entry<Boolean, T>> entrySet() { return Collections.unmodifiableMap(parts).entrySet(); }
  }
}
