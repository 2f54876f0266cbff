package java.util;

import java.util.function.Consumer;

/** It keeps its keys, as Java's does until a collection happens to run. It iterates from the last bucket down. */
public class WeakHashMap<K, V> extends BucketMap<K, V> implements Map<K, V> {
  public WeakHashMap() { this(16); }
  public WeakHashMap(int capacity) { this(capacity, 0.75f); }

  public WeakHashMap(int capacity, float loadFactor) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Initial Capacity: " + capacity);
    if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load factor: " + loadFactor);
    jjlab.Operations.reserve(capacity);
    this.loadFactor = loadFactor;
    buckets = new HashEntry[capacity < 2 ? 1 : 2 * Integer.highestOneBit(capacity - 1)];
  }

  public WeakHashMap(Map<? extends K, ? extends V> other) {
    this(Math.max((int) (other.size() / 0.75f + 1), 16));
    putAll(other);
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    int wanted = buckets.length;
    while (other.size() > limit() && wanted < (int) (other.size() / loadFactor + 1)) wanted *= 2;
    if (wanted > buckets.length) resize(wanted);
    super.putAll(other);
  }

  int hashOfKey(Object key) {
    int hash = Objects.hashCode(key);
    hash ^= hash >>> 20 ^ hash >>> 12;
    return hash ^ hash >>> 7 ^ hash >>> 4;
  }

  int bucketOf(int hash) { return hash & buckets.length - 1; }

  void insertEntry(K key, V value, boolean isComputed) {
    linkFirst(new HashEntry<K, V>(hashOfKey(key), key, value));
    modCount++;
    if (++entryCount >= limit()) resize(2 * buckets.length);
  }

  MapEntry<K, V> entryAfter(MapEntry<K, V> previous) {
    HashEntry<K, V> entry = (HashEntry<K, V>) previous;
    if (entry != null && entry.nextInBucket != null) return entry.nextInBucket;
    for (int bucket = entry == null ? buckets.length : bucketOf(entry.hash); bucket > 0; bucket--) {
      if (buckets[bucket - 1] != null) return buckets[bucket - 1];
    }
    return null;
  }

  /** Unlike its iterators, `forEach` goes upwards. */
  void visitEntries(Consumer<MapEntry<K, V>> action) {
    int version = modCount;
    for (MapEntry<K, V> entry = super.entryAfter(null); entry != null; entry = super.entryAfter(entry)) {
      action.accept(entry);
      checkVersion(version);
    }
  }

  private int limit() { return (int) (buckets.length * loadFactor); }

  private void resize(int length) {
    List<MapEntry<K, V>> entries = new ArrayList<MapEntry<K, V>>();
    visitEntries(entry -> entries.add(entry));
    buckets = new HashEntry[length];
    for (MapEntry<K, V> entry : entries) linkFirst((HashEntry<K, V>) entry);
  }
}
