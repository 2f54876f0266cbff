package java.util;

import java.util.function.BiConsumer;

class UnmodifiableMap<K, V> extends FixedMap<K, V> {
  final Map<K, V> source;
  private Collection<V> values;

  UnmodifiableMap(Map<K, V> source) { this.source = Objects.requireNonNull(source); }

  public int size() { return source.size(); }
  public boolean containsKey(Object key) { return source.containsKey(key); }
  public boolean containsValue(Object value) { return source.containsValue(value); }
  public V get(Object key) { return source.get(key); }
  public V getOrDefault(Object key, V fallback) { return source.getOrDefault(key, fallback); }
  public void forEach(BiConsumer<? super K, ? super V> action) { source.forEach(action); }
  public Set<K> keySet() { return new UnmodifiableSet<K>(source.keySet()); }
  public Collection<V> values() { return values != null ? values : (values = new UnmodifiableCollection<V>(source.values())); }
  public Set<Map.Entry<K, V>> entrySet() { return new UnmodifiableSet<Map.Entry<K, V>>(new Entries<K, V>(source.entrySet())); }
  public boolean equals(Object other) { return other == this || source.equals(other); }
  public V remove(Object key) { throw new UnsupportedOperationException(); }
  public void putAll(Map<? extends K, ? extends V> other) { throw new UnsupportedOperationException(); }
  public void clear() { throw new UnsupportedOperationException(); }

  /** Its entries are live, but cannot be set. */
  private static final class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
    private final Set<Map.Entry<K, V>> source;

    Entries(Set<Map.Entry<K, V>> source) { this.source = source; }

    public int size() { return source.size(); }
    public boolean contains(Object entry) { return entry instanceof Map.Entry && source.contains(entry); }

    public Iterator<Map.Entry<K, V>> iterator() {
      return new MappedIterator<Map.Entry<K, V>, Map.Entry<K, V>>(source.iterator(), entry -> new SimpleImmutableEntry<K, V>(entry) {
        public V getValue() { return entry.getValue(); }
      });
    }
  }
}
