package java.util;

import java.util.function.BiFunction;
import java.util.function.Function;

/** Iterates in the JDK's order: from the last bucket to the first, and the newest entry of a bucket first. */
@Reads
public class Hashtable<K, V> extends BucketMap<K, V> implements Map<K, V>, Dictionary<K, V> {
  private static final Enumeration<Object> NO_ELEMENTS = Collections.<Object>emptyEnumeration();

  public Hashtable() { this(11); }
  public Hashtable(int capacity) { this(capacity, 0.75f); }

  public Hashtable(int capacity, float loadFactor) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load: " + loadFactor);
    jjlab.Operations.reserve(capacity);
    this.loadFactor = loadFactor;
    buckets = new HashEntry[Math.max(capacity, 1)];
  }

  public Hashtable(Map<? extends K, ? extends V> other) {
    this(Math.max(2 * other.size(), 11));
    putAll(other);
  }

  public boolean contains(Object value) { return super.containsValue(Objects.requireNonNull(value)); }
  public boolean containsValue(Object value) { return contains(value); }
  public V put(K key, V value) { return storeValue(key, Objects.requireNonNull(value)); }
  public V putIfAbsent(K key, V value) { return super.putIfAbsent(key, Objects.requireNonNull(value)); }
  public V replace(K key, V value) { return super.replace(key, Objects.requireNonNull(value)); }
  public boolean remove(Object key, Object expected) { return super.remove(key, Objects.requireNonNull(expected)); }
  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) { return mergeValue(key, value, function); }
  public Enumeration<K> keys() { return enumerate(entry -> entry.getKey()); }
  public Enumeration<V> elements() { return enumerate(entry -> entry.getValue()); }

  public boolean replace(K key, V expected, V value) {
    return super.replace(key, Objects.requireNonNull(expected), Objects.requireNonNull(value));
  }

  public V getOrDefault(Object key, V fallback) {
    V value = get(key);
    return value == null ? fallback : value;
  }

  public Object clone() {
    Hashtable<K, V> copy = (Hashtable<K, V>) super.clone();
    copy.buckets = new HashEntry[buckets.length];
    Object[] entries = new Entries<K, V>(this).toArray();
    for (int i = entries.length - 1; i >= 0; i--) {
      HashEntry<K, V> entry = (HashEntry<K, V>) entries[i];
      copy.linkFirst(new Pair<K, V>(entry.hash, entry.key, entry.value));
    }
    return copy;
  }

  @Changes protected void rehash() {
    Object[] entries = entrySet().toArray();
    buckets = new HashEntry[2 * buckets.length + 1];
    for (Object entry : entries) linkFirst((HashEntry<K, V>) entry);
  }

  int hashOfKey(Object key) { return key.hashCode(); }
  int bucketOf(int hash) { return (hash & Integer.MAX_VALUE) % buckets.length; }
  Iterator<Map.Entry<K, V>> walkEntries() { return entryCount == 0 ? Collections.<Map.Entry<K, V>>emptyIterator() : new Downwards(true); }

  void insertEntry(K key, V value, boolean isComputed) {
    if (entryCount >= (int) (buckets.length * loadFactor)) rehash();
    linkFirst(new Pair<K, V>(hashOfKey(key), key, value));
    entryCount++;
    modCount++;
  }

  private <T> Enumeration<T> enumerate(Function<Map.Entry<K, V>, T> part) {
    if (entryCount == 0) return (Enumeration<T>) NO_ELEMENTS;
    return Collections.enumerate(new MappedIterator<Map.Entry<K, V>, T>(new Downwards(false), part));
  }

  private static final class Pair<K, V> extends HashEntry<K, V> {
    Pair(int hash, K key, V value) { super(hash, key, value); }

    public V setValue(V replacement) { return super.setValue(Objects.requireNonNull(replacement)); }
  }

  /** An enumeration tolerates changes to the table, and an iterator does not. */
  private final class Downwards implements Iterator<Map.Entry<K, V>> {
    private final HashEntry<K, V>[] table = buckets;
    private final boolean failsFast;
    private int bucket = table.length;
    private HashEntry<K, V> upcoming;
    private HashEntry<K, V> lastReturned;
    private int expectedVersion = modCount;

    Downwards(boolean failsFast) { this.failsFast = failsFast; }

    public boolean hasNext() {
      while (upcoming == null && bucket > 0) upcoming = table[--bucket];
      return upcoming != null;
    }

    public Map.Entry<K, V> next() {
      if (failsFast) checkVersion(expectedVersion);
      if (!hasNext()) throw new NoSuchElementException("Hashtable Enumerator");
      lastReturned = upcoming;
      upcoming = upcoming.nextInBucket;
      return lastReturned;
    }

    public void remove() {
      if (lastReturned == null) throw new IllegalStateException("Hashtable Enumerator");
      checkVersion(expectedVersion);
      deleteEntry(lastReturned);
      lastReturned = null;
      expectedVersion = modCount;
    }
  }
}
