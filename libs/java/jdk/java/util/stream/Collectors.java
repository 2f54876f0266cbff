package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

@Reads
public final class Collectors {
  public static <T> Collector<T, ?, List<T>> toList() {
    return new Collector<T, Object, List<T>>(stream -> stream.drain());
  }

  public static <T> Collector<T, ?, Set<T>> toSet() {
    return Collectors.<T, Set<T>>toCollection(() -> new HashSet<T>());
  }

  public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
    return new Collector<T, Object, List<T>>(stream -> List.<T>copyOf(stream.drain()));
  }

  public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
    return new Collector<T, Object, Set<T>>(stream -> Set.<T>copyOf(stream.drain()));
  }

  public static <T> Collector<T, ?, Long> counting() {
    return new Collector<T, Object, Long>(stream -> stream.count());
  }

  public static Collector<CharSequence, ?, String> joining() { return joining(""); }

  public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
    return joining(delimiter, "", "");
  }

  public static Collector<CharSequence, ?, String> joining(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    return new Collector<CharSequence, Object, String>(stream -> prefix + String.join(delimiter, stream.drain()) + suffix);
  }

  public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
    return new Collector<T, Object, C>(stream -> {
      C collection = factory.get();
      stream.forEach(element -> collection.add(element));
      return collection;
    });
  }

  public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> function) {
    return new Collector<T, Object, Integer>(stream -> stream.mapToInt(function).sum());
  }

  public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> function) {
    return new Collector<T, Object, Long>(stream -> stream.mapToLong(function).sum());
  }

  public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> function) {
    return new Collector<T, Object, Double>(stream -> stream.mapToDouble(function).sum());
  }

  public static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> function, Collector<? super U, A, R> downstream) {
    return new Collector<T, Object, R>(stream -> stream.<U>map(function).collect(downstream));
  }

  public static <T, A, R, F> Collector<T, A, F> collectingAndThen(Collector<T, A, R> downstream, Function<R, F> finisher) {
    return new Collector<T, A, F>(stream -> finisher.apply(stream.collect(downstream)));
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf) {
    return new Collector<T, Object, Map<K, U>>(stream -> {
      Map<K, U> map = new HashMap<K, U>();
      stream.forEach(element -> {
        K key = keyOf.apply(element);
        U value = Objects.requireNonNull(valueOf.apply(element));
        U old = map.putIfAbsent(key, value);
        if (old != null) {
          throw new IllegalStateException("Duplicate key " + key + " (attempted merging values " + old + " and " + value + ")");
        }
      });
      return map;
    });
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
      Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf, BinaryOperator<U> merge) {
    return Collectors.<T, K, U, Map<K, U>>toMap(keyOf, valueOf, merge, () -> new HashMap<K, U>());
  }

  public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
      Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf, BinaryOperator<U> merge, Supplier<M> factory) {
    return new Collector<T, Object, M>(stream -> {
      M map = factory.get();
      stream.forEach(element -> map.merge(keyOf.apply(element), valueOf.apply(element), merge));
      return map;
    });
  }

  public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> keyOf) {
    return groupingBy(keyOf, Collectors.<T>toList());
  }

  public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(Function<? super T, ? extends K> keyOf, Collector<? super T, A, D> downstream) {
    return Collectors.<T, K, D, A, Map<K, D>>groupingBy(keyOf, () -> new HashMap<K, D>(), downstream);
  }

  public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
      Function<? super T, ? extends K> keyOf, Supplier<M> factory, Collector<? super T, A, D> downstream) {
    return new Collector<T, Object, M>(stream -> {
      // The map holds each group's list until that is replaced by its result.
      Map<K, Object> groups = (Map<K, Object>) factory.get();
      stream.forEach(element -> {
        K key = Objects.requireNonNull(keyOf.apply(element), "element cannot be mapped to a null key");
        ((List<T>) groups.computeIfAbsent(key, absent -> new ArrayList<T>())).add(element);
      });
      groups.replaceAll((key, group) -> ((List<T>) group).stream().collect(downstream));
      return (M) groups;
    });
  }

  public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> test) {
    return new Collector<T, Object, Map<Boolean, List<T>>>(stream -> {
      Map<Boolean, List<T>> parts = Map.<Boolean, List<T>>of(false, new ArrayList<T>(), true, new ArrayList<T>());
      stream.forEach(element -> parts.get(test.test(element)).add(element));
      return parts;
    });
  }
}
