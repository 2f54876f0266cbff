package java.util;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A map that works on its own entries, so that a subclass which overrides `get` or `put` does not see the other methods. */
abstract class DirectMap<K, V> extends WalkableMap<K, V> {
  /** The key is absent. A hash table places a computed entry differently. */
  abstract void insertEntry(K key, V value, boolean isComputed);

  public V put(K key, V value) { return storeValue(key, value); }

  public V putIfAbsent(K key, V value) {
    MapEntry<K, V> entry = findEntry(key);
    if (entry == null) insertEntry(key, value, false);
    return entry == null ? null : update(entry, entry.value == null ? value : entry.value);
  }

  public V replace(K key, V value) {
    MapEntry<K, V> entry = findEntry(key);
    return entry == null ? null : update(entry, value);
  }

  public boolean replace(K key, V expected, V value) {
    MapEntry<K, V> entry = findEntry(key);
    if (entry == null || !Objects.equals(expected, entry.value)) return false;
    update(entry, value);
    return true;
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    MapEntry<K, V> entry = findToCompute(key, function);
    if (entry != null && entry.value != null) return update(entry, entry.value);
    V value = guarded(() -> function.apply(key));
    return value == null ? null : settle(key, entry, value);
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    MapEntry<K, V> entry = findEntry(key);
    return entry == null || entry.value == null ? null : settle(key, entry, guarded(() -> function.apply(key, entry.value)));
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    MapEntry<K, V> entry = findToCompute(key, function);
    return settle(key, entry, guarded(() -> function.apply(key, entry == null ? null : entry.value)));
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    return mergeValue(key, Objects.requireNonNull(value), function);
  }

  public void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action);
    visitEntries(entry -> action.accept(entry.key, entry.value));
  }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    visitEntries(entry -> entry.setValue(function.apply(entry.key, entry.value)));
  }

  void afterAccess(MapEntry<K, V> entry) {}
  MapEntry<K, V> entryToCompute(K key) { return findEntry(key); }

  void visitEntries(Consumer<MapEntry<K, V>> action) {
    int version = keyVersion();
    for (MapEntry<K, V> entry = entryAfter(null); entry != null; entry = entryAfter(entry)) {
      action.accept(entry);
      checkVersion(version);
    }
  }

  V storeValue(K key, V value) {
    MapEntry<K, V> entry = findEntry(key);
    if (entry == null) insertEntry(key, value, false);
    return entry == null ? null : update(entry, value);
  }

  final V mergeValue(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    MapEntry<K, V> entry = findToCompute(key, function);
    return settle(key, entry, entry == null || entry.value == null ? value : guarded(() -> function.apply(entry.value, value)));
  }

  /** Returns the old value. */
  final V update(MapEntry<K, V> entry, V value) {
    afterAccess(entry);
    return entry.setValue(value);
  }

  private MapEntry<K, V> findToCompute(K key, Object function) {
    Objects.requireNonNull(function);
    return entryToCompute(key);
  }

  private V guarded(Supplier<V> computation) {
    int version = keyVersion();
    V value = computation.get();
    checkVersion(version);
    return value;
  }

  private V settle(K key, MapEntry<K, V> entry, V value) {
    if (entry == null && value != null) insertEntry(key, value, true);
    else if (value != null) update(entry, value);
    else if (entry != null) deleteEntry(entry);
    return value;
  }
}
