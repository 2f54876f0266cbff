package java.util;

import java.io.Serializable;

/** A map whose views and iterators follow from a walk over its entries. */
abstract class WalkableMap<K, V> extends AbstractMap<K, V> implements Cloneable, Serializable {
  /** The entry after `entry` in iteration order, or null at the end. The first follows null. */
  abstract MapEntry<K, V> entryAfter(MapEntry<K, V> entry);

  /** Changes whenever the keys or their order do. */
  abstract int keyVersion();

  public Set<Map.Entry<K, V>> entrySet() { return new Entries<K, V>(this); }

  private static final class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
    private final WalkableMap<K, V> map;

    Entries(WalkableMap<K, V> map) { this.map = map; }

    public int size() { return map.size(); }
    public Iterator<Map.Entry<K, V>> iterator() { return new Walk<K, V>(map); }
  }

  private static final class Walk<K, V> implements Iterator<Map.Entry<K, V>> {
    private final WalkableMap<K, V> map;
    private MapEntry<K, V> upcoming;
    private MapEntry<K, V> lastReturned;
    private int expectedVersion;

    Walk(WalkableMap<K, V> map) {
      this.map = map;
      upcoming = map.entryAfter(null);
      expectedVersion = map.keyVersion();
    }

    public boolean hasNext() { return upcoming != null; }

    public Map.Entry<K, V> next() {
      if (map.keyVersion() != expectedVersion) throw new ConcurrentModificationException();
      if (upcoming == null) throw new NoSuchElementException();
      lastReturned = upcoming;
      upcoming = map.entryAfter(upcoming);
      return lastReturned;
    }

    public void remove() {
      if (lastReturned == null) throw new IllegalStateException();
      if (map.keyVersion() != expectedVersion) throw new ConcurrentModificationException();
      map.remove(lastReturned.key);
      lastReturned = null;
      expectedVersion = map.keyVersion();
    }
  }
}
