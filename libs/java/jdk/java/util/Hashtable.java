package java.util;

/** Iterates in the JDK's order: from the last bucket to the first, and the newest entry of a bucket first. */
@Reads
public class Hashtable<K, V> extends BucketMap<K, V> implements Map<K, V>, Dictionary<K, V> {
  public Hashtable() { this(11); }
  public Hashtable(int capacity) { this(capacity, 0.75f); }

  public Hashtable(int capacity, float loadFactor) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    setLoadFactor(loadFactor);
    buckets = new HashEntry[Math.max(capacity, 1)];
  }

  public Hashtable(Map<? extends K, ? extends V> other) {
    this(Math.max(2 * other.size(), 11));
    putAll(other);
  }

  public boolean contains(Object value) { return containsValue(value); }
  public boolean containsValue(Object value) { return super.containsValue(Objects.requireNonNull(value)); }

  // An enumeration tolerates changes to the table.
  public Enumeration<K> keys() { return new Vector<K>(keySet()).elements(); }
  public Enumeration<V> elements() { return new Vector<V>(values()).elements(); }

  public V put(K key, V value) {
    Objects.requireNonNull(value);
    int hash = hashOfKey(key);
    HashEntry<K, V> entry = findHashed(hash, key);
    if (entry != null) return entry.setValue(value);
    if (entryCount >= threshold()) rehash();
    linkFirst(new HashEntry<K, V>(hash, key, value));
    entryCount++;
    modCount++;
    return null;
  }

  public Object clone() {
    Hashtable<K, V> copy = (Hashtable<K, V>) super.clone();
    copy.forgetEntries();
    Object[] entries = entrySet().toArray();
    for (int i = entries.length - 1; i >= 0; i--) {
      HashEntry<K, V> entry = (HashEntry<K, V>) entries[i];
      copy.linkFirst(new HashEntry<K, V>(entry.hash, entry.key, entry.value));
    }
    copy.entryCount = entryCount;
    return copy;
  }

  @Changes protected void rehash() {
    Object[] entries = entrySet().toArray();
    buckets = new HashEntry[2 * buckets.length + 1];
    for (Object entry : entries) linkFirst((HashEntry<K, V>) entry);
  }

  int hashOfKey(Object key) { return key.hashCode(); }
  int bucketOf(int hash) { return (hash & Integer.MAX_VALUE) % buckets.length; }
  MapEntry<K, V> entryAfter(MapEntry<K, V> entry) { return walkBuckets((HashEntry<K, V>) entry, -1); }
}
