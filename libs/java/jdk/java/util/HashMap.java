package java.util;

import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Iterates in the JDK's order: by bucket, in a table whose size is a power of two. The order differs only
 * within a bucket of more than eight keys in a table of 64 or more, which the JDK turns into a tree.
 */
public class HashMap<K, V> extends BucketMap<K, V> implements Map<K, V> {
  private static final int LONG_CHAIN = 8;
  private static final int SMALL_TABLE = 64;

  // Until the first entry arrives, `putAll` may still choose the size of the table.
  private boolean isUsed;
  private boolean hasChosenCapacity;

  public HashMap() { buckets = new HashEntry[16]; }
  public HashMap(int capacity) { this(capacity, 0.75f); }

  public HashMap(int capacity, float loadFactor) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
    setLoadFactor(loadFactor);
    chooseCapacity(capacity);
  }

  public HashMap(Map<? extends K, ? extends V> other) {
    this();
    storeAll(other);
  }

  public V put(K key, V value) { return storeValue(key, value); }
  public void putAll(Map<? extends K, ? extends V> other) { storeAll(other); }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    growIfFull();
    V old = get(key);
    if (old != null) return old;
    int version = modCount;
    V value = function.apply(key);
    if (version != modCount) throw new ConcurrentModificationException();
    if (value != null) storeComputed(key, value);
    return value;
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    growIfFull();
    V old = get(key);
    int version = modCount;
    V value = function.apply(key, old);
    if (version != modCount) throw new ConcurrentModificationException();
    if (value == null) remove(key);
    else storeComputed(key, value);
    return value;
  }

  public boolean remove(Object key, Object expected) {
    HashEntry<K, V> entry = findEntry(key);
    if (entry == null || !Objects.equals(expected, entry.value)) return false;
    unlink(entry);
    return true;
  }

  @Reads public Object clone() {
    HashMap<K, V> copy = (HashMap<K, V>) super.clone();
    copy.buckets = new HashEntry[16];
    copy.isUsed = false;
    copy.hasChosenCapacity = false;
    copy.forgetEntries();
    copy.storeAll(this);
    return copy;
  }

  int hashOfKey(Object key) {
    int hash = Objects.hashCode(key);
    return hash ^ hash >>> 16;
  }

  int bucketOf(int hash) { return hash & (buckets.length - 1); }
  MapEntry<K, V> entryAfter(MapEntry<K, V> entry) { return walkBuckets((HashEntry<K, V>) entry, 1); }

  HashEntry<K, V> createEntry(int hash, K key, V value) {
    isUsed = true;
    entryCount++;
    modCount++;
    return new HashEntry<K, V>(hash, key, value);
  }

  void afterAccess(HashEntry<K, V> entry) {}
  void afterInsertion() {}

  final void storeAll(Map<? extends K, ? extends V> other) {
    if (other.isEmpty()) return;
    int needed = (int) (other.size() / loadFactor + 1);
    if (!isUsed && (!hasChosenCapacity || needed > buckets.length)) chooseCapacity(needed);
    while (other.size() > threshold()) grow();
    for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) storeValue(entry.getKey(), entry.getValue());
  }

  private V storeValue(K key, V value) {
    int hash = hashOfKey(key);
    HashEntry<K, V> entry = findHashed(hash, key);
    if (entry != null) {
      afterAccess(entry);
      return entry.setValue(value);
    }
    if (linkLast(createEntry(hash, key, value)) > LONG_CHAIN && buckets.length < SMALL_TABLE) grow();
    growIfFull();
    afterInsertion();
    return null;
  }

  /** A computed entry goes to the front of its bucket, and the table grows only at the next change. */
  private void storeComputed(K key, V value) {
    int hash = hashOfKey(key);
    HashEntry<K, V> entry = findHashed(hash, key);
    if (entry != null) {
      entry.value = value;
      return;
    }
    entry = createEntry(hash, key, value);
    linkFirst(entry);
    int length = 0;
    for (; entry != null; entry = entry.nextInBucket) length++;
    if (length >= LONG_CHAIN && buckets.length < SMALL_TABLE) grow();
    afterInsertion();
  }

  /** Returns the new length of the chain. */
  private int linkLast(HashEntry<K, V> entry) {
    HashEntry<K, V> last = buckets[bucketOf(entry.hash)];
    if (last == null) {
      linkFirst(entry);
      return 1;
    }
    int length = 2;
    for (; last.nextInBucket != null; last = last.nextInBucket) length++;
    last.nextInBucket = entry;
    return length;
  }

  private void chooseCapacity(int capacity) {
    int length = 1;
    while (length < capacity && length < 1 << 24) length *= 2;
    buckets = new HashEntry[length];
    hasChosenCapacity = true;
  }

  private void growIfFull() {
    if (entryCount > threshold()) grow();
  }

  private void grow() {
    HashEntry<K, V>[] old = buckets;
    buckets = new HashEntry[2 * old.length];
    for (HashEntry<K, V> entry : old) {
      while (entry != null) {
        HashEntry<K, V> next = entry.nextInBucket;
        entry.nextInBucket = null;
        linkLast(entry);
        entry = next;
      }
    }
  }
}
