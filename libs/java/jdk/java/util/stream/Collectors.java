package java.util.stream;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  public static <T> Collector<T, ?, List<T>> toUnmodifiableList() { return Collectors.<T, T, List<T>>listing(each -> each, all -> List.<T>copyOf(all)); }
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
    return new Collector<T, Map<Boolean, List<T>>, Map<Boolean, List<T>>>(
        () -> new Partition<T>(), (parts, element) -> parts.get(test.test(element)).add(element), parts -> parts);
  }

  private static <T, U, R> Collector<T, ?, R> listing(Function<T, U> function, Function<List<U>, R> finish) {
    return new Collector<T, List<U>, R>(() -> new ArrayList<U>(), (all, element) -> all.add(function.apply(element)), finish);
  }

  private static final class Partition<T> extends AbstractMap<Boolean, List<T>> {
    private final Map<Boolean, List<T>> parts = Map.<Boolean, List<T>>of(false, new ArrayList<T>(), true, new ArrayList<T>());

    public Set<Map.Entry<Boolean, List<T>>> entrySet() { return parts.entrySet(); }
  }
}
