package java.util;

/** The maps of `Map.of`, which refuse even to look for null. */
final class ImmutableMap<K, V> extends FixedMap<K, V> {
  private final Map<K, Map.Entry<K, V>> entries = new LinkedHashMap<K, Map.Entry<K, V>>();

  ImmutableMap(Iterable<? extends Map.Entry<? extends K, ? extends V>> given) {
    for (Map.Entry<? extends K, ? extends V> entry : given) include(entry.getKey(), entry.getValue());
  }

  ImmutableMap(Object[] keysAndValues) {
    for (int i = 0; i < keysAndValues.length; i += 2) include((K) keysAndValues[i], (V) keysAndValues[i + 1]);
  }

  static <K, V> Map<K, V> ofPairs(Object... keysAndValues) { return new ImmutableMap<K, V>(keysAndValues); }
  public int size() { return entries.size(); }
  public boolean containsKey(Object key) { return get(key) != null; }
  public boolean containsValue(Object value) { return super.containsValue(Objects.requireNonNull(value)); }
  public V remove(Object key) { throw new UnsupportedOperationException(); }
  public void putAll(Map<? extends K, ? extends V> other) { throw new UnsupportedOperationException(); }
  public void clear() { throw new UnsupportedOperationException(); }

  public V get(Object key) {
    Map.Entry<K, V> entry = entries.get(Objects.requireNonNull(key));
    return entry == null ? null : entry.getValue();
  }

  public Set<Map.Entry<K, V>> entrySet() {
    if (size() == 1) return new ImmutableSet<Map.Entry<K, V>>(entries.values());
    return new AbstractSet<Map.Entry<K, V>>() {
      public int size() { return entries.size(); }
      public Iterator<Map.Entry<K, V>> iterator() { return Arrays.asList((Map.Entry<K, V>[]) entries.values().toArray()).iterator(); }
    };
  }

  private void include(K key, V value) {
    if (entries.put(key, Map.entry(key, value)) != null) throw new IllegalArgumentException("duplicate key: " + key);
  }
}
