package java.util;

import java.io.Serializable;

/** A map whose views and iterators follow from a walk over its entries. */
abstract class WalkableMap<K, V> extends AbstractMap<K, V> implements Cloneable, Serializable {
  abstract MapEntry<K, V> findEntry(Object key);
  abstract void deleteEntry(MapEntry<K, V> entry);

  /** The entry after `entry` in iteration order, or null at the end. The first follows null. */
  abstract MapEntry<K, V> entryAfter(MapEntry<K, V> entry);

  /** Changes whenever the keys or their order do. */
  abstract int keyVersion();

  public Set<Map.Entry<K, V>> entrySet() { return new Entries<K, V>(this); }

  public V remove(Object key) {
    MapEntry<K, V> entry = findEntry(key);
    if (entry == null) return null;
    deleteEntry(entry);
    return entry.value;
  }

  Iterator<Map.Entry<K, V>> walkEntries() { return new Walk<K, V>(this); }
  void deleteWalkedEntry(MapEntry<K, V> entry) { deleteEntry(entry); }

  boolean removeThroughKeys(Object key) {
    int before = size();
    remove(key);
    return size() != before;
  }

  final void checkVersion(int expected) {
    if (keyVersion() != expected) throw new ConcurrentModificationException();
  }

  static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
    private final WalkableMap<K, V> map;

    Entries(WalkableMap<K, V> map) { this.map = map; }

    public int size() { return map.size(); }
    public void clear() { map.clear(); }
    public Iterator<Map.Entry<K, V>> iterator() { return map.walkEntries(); }
    public boolean contains(Object entry) { return own(entry) != null; }

    public boolean remove(Object entry) {
      MapEntry<K, V> own = own(entry);
      if (own != null) map.deleteEntry(own);
      return own != null;
    }

    private MapEntry<K, V> own(Object other) {
      if (!(other instanceof Map.Entry)) return null;
      MapEntry<K, V> entry = map.findEntry(((Map.Entry<?, ?>) other).getKey());
      return entry != null && map.sameValue(((Map.Entry<?, ?>) other).getValue(), entry.value) ? entry : null;
    }
  }

  static class Walk<K, V> implements Iterator<Map.Entry<K, V>> {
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
      map.checkVersion(expectedVersion);
      if (upcoming == null) throw new NoSuchElementException();
      lastReturned = upcoming;
      upcoming = map.entryAfter(upcoming);
      return lastReturned;
    }

    public void remove() {
      if (lastReturned == null) throw new IllegalStateException();
      map.checkVersion(expectedVersion);
      map.deleteWalkedEntry(lastReturned);
      lastReturned = null;
      expectedVersion = map.keyVersion();
    }
  }
}
