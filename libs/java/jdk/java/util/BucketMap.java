package java.util;

/** A hash table with chains. Subclasses decide how it grows and where entries go, which fixes the iteration order. */
abstract class BucketMap<K, V> extends DirectMap<K, V> {
  HashEntry<K, V>[] buckets;
  float loadFactor = 0.75f;
  int entryCount;
  int modCount;

  abstract int hashOfKey(Object key);
  abstract int bucketOf(int hash);

  public int size() { return entryCount; }

  public boolean remove(Object key, Object expected) {
    HashEntry<K, V> entry = findEntry(key);
    if (entry == null || !Objects.equals(expected, entry.value)) return false;
    deleteEntry(entry);
    return true;
  }

  boolean sameKey(Object wanted, Object key) { return Objects.equals(wanted, key); }
  int keyVersion() { return modCount; }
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

  final void unlink(HashEntry<K, V> entry) {
    int bucket = bucketOf(entry.hash);
    HashEntry<K, V> previous = buckets[bucket];
    if (previous == entry) {
      buckets[bucket] = entry.nextInBucket;
    } else {
      while (previous.nextInBucket != entry) previous = previous.nextInBucket;
      previous.nextInBucket = entry.nextInBucket;
    }
  }

  void deleteEntry(MapEntry<K, V> entry) {
    unlink((HashEntry<K, V>) entry);
    entryCount--;
    modCount++;
  }

  /** Walks each chain from its head, and the buckets upwards. */
  MapEntry<K, V> entryAfter(MapEntry<K, V> previous) {
    HashEntry<K, V> entry = (HashEntry<K, V>) previous;
    if (entry != null && entry.nextInBucket != null) return entry.nextInBucket;
    for (int bucket = entry == null ? 0 : bucketOf(entry.hash) + 1; bucket < buckets.length; bucket++) {
      if (buckets[bucket] == null) continue;
      if (entry == null && entryCount > 1) jjlab.Operations.showsIdentity(buckets[bucket].key);
      return buckets[bucket];
    }
    return null;
  }

  public void clear() {
    for (int i = 0; i < buckets.length; i++) buckets[i] = null;
    entryCount = 0;
    modCount++;
  }
}
