package java.util;

import java.util.function.BiFunction;

final class UnmodifiableMap<K, V> extends AbstractMap<K, V> {
  private final Map<K, V> source;

  UnmodifiableMap(Map<K, V> source) { this.source = Objects.requireNonNull(source); }

  static <K, V> Map<K, V> ofPairs(Object... keysAndValues) {
    Map<K, V> map = new LinkedHashMap<K, V>();
    for (int i = 0; i < keysAndValues.length; i += 2) putNew(map, (K) keysAndValues[i], (V) keysAndValues[i + 1]);
    return new UnmodifiableMap<K, V>(map);
  }

  static <K, V> void putNew(Map<K, V> map, K key, V value) {
    if (map.put(Objects.requireNonNull(key), Objects.requireNonNull(value)) != null) {
      throw new IllegalArgumentException("duplicate key: " + key);
    }
  }

  public int size() { return source.size(); }
  public boolean containsKey(Object key) { return source.containsKey(key); }
  public V get(Object key) { return source.get(key); }
  public V remove(Object key) { throw new UnsupportedOperationException(); }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  public Set<Map.Entry<K, V>> entrySet() { return new UnmodifiableSet<Map.Entry<K, V>>(source.entrySet()); }
}
