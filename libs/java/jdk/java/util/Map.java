package java.util;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

@Reads
public interface Map<K, V> {
  int size();
  boolean isEmpty();
  boolean containsKey(Object key);
  boolean containsValue(Object value);
  V get(Object key);
  @Changes V put(K key, V value);
  @Changes V remove(Object key);
  @Changes void putAll(Map<? extends K, ? extends V> other);
  @Changes void clear();
  Set<K> keySet();
  Collection<V> values();
  Set<Map.Entry<K, V>> entrySet();

  default V getOrDefault(Object key, V fallback) {
    V value = get(key);
    return value != null || containsKey(key) ? value : fallback;
  }

  default void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action);
    for (Map.Entry<K, V> entry : entrySet()) action.accept(entry.getKey(), entry.getValue());
  }

  @Changes default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    for (Map.Entry<K, V> entry : entrySet()) entry.setValue(function.apply(entry.getKey(), entry.getValue()));
  }

  @Changes default V putIfAbsent(K key, V value) {
    V old = get(key);
    return old == null ? put(key, value) : old;
  }

  @Changes default V replace(K key, V value) { return get(key) != null || containsKey(key) ? put(key, value) : null; }

  @Changes default boolean replace(K key, V expected, V value) {
    if (!AbstractMap.holds(this, key, expected)) return false;
    put(key, value);
    return true;
  }

  @Changes default boolean remove(Object key, Object expected) {
    if (!AbstractMap.holds(this, key, expected)) return false;
    remove(key);
    return true;
  }

  @Changes default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    V old = get(key);
    V value = function.apply(key, old);
    if (value != null) put(key, value);
    else if (old != null || containsKey(key)) remove(key);
    return value;
  }

  @Changes default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    Objects.requireNonNull(function);
    V value = get(key);
    if (value != null) return value;
    value = function.apply(key);
    if (value != null) put(key, value);
    return value;
  }

  @Changes default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    V old = get(key);
    return old == null ? null : AbstractMap.putOrRemove(this, key, function.apply(key, old));
  }

  @Changes default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    Objects.requireNonNull(value);
    Objects.requireNonNull(function);
    V old = get(key);
    return AbstractMap.putOrRemove(this, key, old == null ? value : function.apply(old, value));
  }

  static <K, V> Map.Entry<K, V> entry(K key, V value) {
    return new AbstractMap.SimpleImmutableEntry<K, V>(Objects.requireNonNull(key), Objects.requireNonNull(value)) {
      public V setValue(V replacement) { throw new UnsupportedOperationException("not supported"); }
    };
  }

  static <K, V> Map<K, V> ofEntries(Map.Entry<? extends K, ? extends V>... entries) { return new ImmutableMap<K, V>(List.<Map.Entry<? extends K, ? extends V>>copyOf(Arrays.asList(entries))); }

  static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> other) { return new ImmutableMap<K, V>(other.entrySet()); }

  static <K, V> Map<K, V> of() { return ImmutableMap.ofPairs(); }
  static <K, V> Map<K, V> of(K k1, V v1) { return ImmutableMap.ofPairs(k1, v1); }
  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2) { return ImmutableMap.ofPairs(k1, v1, k2, v2); }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
    return ImmutableMap.ofPairs(k1, v1, k2, v2, k3, v3);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return ImmutableMap.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return ImmutableMap.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5);
  }

  static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6) {
    return ImmutableMap.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6);
  }

  static <K, V> Map<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7) {
    return ImmutableMap.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7);
  }

  static <K, V> Map<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8, V v8) {
    return ImmutableMap.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8);
  }

  static <K, V> Map<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8, V v8, K k9, V v9) {
    return ImmutableMap.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9);
  }

  static <K, V> Map<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8, V v8, K k9, V v9, K k10, V v10) {
    return ImmutableMap.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9, k10, v10);
  }

  @Reads
  interface Entry<K, V> {
    K getKey();
    V getValue();
    @Changes V setValue(V value);

    static <K extends Comparable<? super K>, V> Comparator<Map.Entry<K, V>> comparingByKey() {
      return (a, b) -> a.getKey().compareTo(b.getKey());
    }

    static <K, V extends Comparable<? super V>> Comparator<Map.Entry<K, V>> comparingByValue() {
      return (a, b) -> a.getValue().compareTo(b.getValue());
    }

    static <K, V> Comparator<Map.Entry<K, V>> comparingByKey(Comparator<? super K> order) {
      Objects.requireNonNull(order);
      return (a, b) -> order.compare(a.getKey(), b.getKey());
    }

    static <K, V> Comparator<Map.Entry<K, V>> comparingByValue(Comparator<? super V> order) {
      Objects.requireNonNull(order);
      return (a, b) -> order.compare(a.getValue(), b.getValue());
    }
  }
}
