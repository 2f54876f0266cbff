package java.util;

public class IdentityHashMap<K, V> extends WalkableMap<K, V> implements Map<K, V> {
  private HashMap<K, V> table = new Table<K, V>();

  public IdentityHashMap() {}
  public IdentityHashMap(Map<? extends K, ? extends V> other) { putAll(other); }

  public IdentityHashMap(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("expectedMaxSize is negative: " + capacity);
  }

  public int size() { return table.size(); }
  public V put(K key, V value) { return table.put(key, value); }
  public void clear() { table.clear(); }
  public boolean equals(Object other) { return other instanceof Map && entrySet().equals(((Map<?, ?>) other).entrySet()); }

  public int hashCode() {
    int hash = 0;
    for (Map.Entry<K, V> entry : entrySet()) hash += System.identityHashCode(entry.getKey()) ^ System.identityHashCode(entry.getValue());
    return hash;
  }

  public Set<K> keySet() {
    return new MapKeys<K, V>(this) {
      public boolean removeAll(Collection<?> elements) { return removeIf(membership(elements, true)); }
    };
  }

  public Set<Map.Entry<K, V>> entrySet() {
    return new Entries<K, V>(this) {
      public boolean removeAll(Collection<?> elements) { return removeIf(membership(elements, true)); }
    };
  }

  @Reads public Object clone() {
    IdentityHashMap<K, V> copy = (IdentityHashMap<K, V>) super.clone();
    copy.table = (HashMap<K, V>) table.clone();
    return copy;
  }

  MapValues<K, V> newValues() {
    return new MapValues<K, V>(this) {
      public boolean remove(Object wanted) {
        Iterator<V> each = iterator();
        while (each.hasNext()) {
          if (each.next() != wanted) continue;
          each.remove();
          return true;
        }
        return false;
      }
    };
  }

  boolean sameValue(Object wanted, Object value) { return wanted == value; }
  MapEntry<K, V> findEntry(Object key) { return table.findEntry(key); }
  void deleteEntry(MapEntry<K, V> entry) { table.deleteWalkedEntry(entry); }
  MapEntry<K, V> entryAfter(MapEntry<K, V> entry) { return table.entryAfter(entry); }
  int keyVersion() { return table.modCount; }

  private static final class Table<K, V> extends HashMap<K, V> {
    int hashOfKey(Object key) { return System.identityHashCode(key); }
    boolean sameKey(Object wanted, Object key) { return wanted == key; }
  }
}
