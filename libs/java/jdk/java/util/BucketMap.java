package java.util;

/** A hash table with chains. Subclasses decide how it grows and where entries go, which fixes the iteration order. */
abstract class BucketMap<K, V> extends WalkableMap<K, V> {
  HashEntry<K, V>[] buckets;
  float loadFactor = 0.75f;
  int entryCount;
  int modCount;

  abstract int hashOfKey(Object key);
  abstract int bucketOf(int hash);

  boolean sameKey(Object wanted, Object key) { return Objects.equals(wanted, key); }
  int keyVersion() { return modCount; }
  final int threshold() { return (int) (buckets.length * loadFactor); }
  public int size() { return entryCount; }

  final void setLoadFactor(float factor) {
    if (!(factor > 0)) throw new IllegalArgumentException("Illegal load factor: " + factor);
    loadFactor = factor;
  }

  HashEntry<K, V> findEntry(Object key) { return findHashed(hashOfKey(key), key); }

  final HashEntry<K, V> findHashed(int hash, Object key) {
    HashEntry<K, V> entry = buckets[bucketOf(hash)];
    while (entry != null && !(entry.hash == hash && sameKey(key, entry.key))) entry = entry.nextInBucket;
    return entry;
  }

  final void linkFirst(HashEntry<K, V> entry) {
    int bucket = bucketOf(entry.hash);
    entry.nextInBucket = buckets[bucket];
    buckets[bucket] = entry;
  }

  void unlink(HashEntry<K, V> entry) {
    int bucket = bucketOf(entry.hash);
    HashEntry<K, V> previous = buckets[bucket];
    if (previous == entry) {
      buckets[bucket] = entry.nextInBucket;
    } else {
      while (previous.nextInBucket != entry) previous = previous.nextInBucket;
      previous.nextInBucket = entry.nextInBucket;
    }
    entryCount--;
    modCount++;
  }

  /** Walks each chain from its head, and the buckets upwards or downwards by `step`. */
  final HashEntry<K, V> walkBuckets(HashEntry<K, V> entry, int step) {
    if (entry != null && entry.nextInBucket != null) return entry.nextInBucket;
    int bucket = entry != null ? bucketOf(entry.hash) + step : step > 0 ? 0 : buckets.length - 1;
    for (; bucket >= 0 && bucket < buckets.length; bucket += step) {
      if (buckets[bucket] != null) return buckets[bucket];
    }
    return null;
  }

  public V remove(Object key) {
    HashEntry<K, V> entry = findEntry(key);
    if (entry == null) return null;
    unlink(entry);
    return entry.value;
  }

  public void clear() { forgetEntries(); }

  /** Leaves the old buckets untouched, since a clone starts out sharing them. */
  void forgetEntries() {
    buckets = new HashEntry[buckets.length];
    entryCount = 0;
    modCount++;
  }
}
