package java.util;

import java.util.function.Consumer;

/** Iterates in the JDK's order: by bucket, in a table whose size is a power of two. */
public class HashMap<K, V> extends BucketMap<K, V> implements Map<K, V> {
  // A chain that outgrows this becomes a tree, or makes a small table grow.
  private static final int LONG_CHAIN = 8;
  private static final int SMALL_TABLE = 64;
  private static final int SMALL_TREE = 6;

  // Until it is first needed, the table is a single bucket, and `limit` is the size that is wanted for it, or 0.
  private boolean hasTable;
  private int limit;

  public HashMap() { buckets = new HashEntry[1]; }
  public HashMap(int capacity) { this(capacity, 0.75f); }

  public HashMap(int capacity, float loadFactor) {
    this();
    if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
    if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
    this.loadFactor = loadFactor;
    wantCapacity(capacity);
  }

  public HashMap(Map<? extends K, ? extends V> other) {
    this();
    storeAll(other);
  }

  public void putAll(Map<? extends K, ? extends V> other) { storeAll(other); }
  public V get(Object key) { return valueOr(key, null); }
  public V getOrDefault(Object key, V fallback) { return valueOr(key, fallback); }

  public Set<K> keySet() {
    return new MapKeys<K, V>(this) {
      public void forEach(Consumer<? super K> action) { visitPart(action, entry -> action.accept(entry.key)); }
    };
  }

  public Set<Map.Entry<K, V>> entrySet() {
    return new Entries<K, V>(this) {
      public void forEach(Consumer<? super Map.Entry<K, V>> action) { visitPart(action, entry -> action.accept(entry)); }
    };
  }

  @Reads public Object clone() {
    HashMap<K, V> copy = (HashMap<K, V>) super.clone();
    copy.forgetEntries();
    copy.storeAll(this);
    return copy;
  }

  MapValues<K, V> newValues() {
    return new MapValues<K, V>(this) {
      public void forEach(Consumer<? super V> action) { visitPart(action, entry -> action.accept(entry.value)); }
    };
  }

  int hashOfKey(Object key) {
    int hash = Objects.hashCode(key);
    return hash ^ hash >>> 16;
  }

  int bucketOf(int hash) { return hash & (buckets.length - 1); }
  HashEntry<K, V> createEntry(int hash, K key, V value) { return new HashEntry<K, V>(hash, key, value); }
  void afterInsertion() {}
  void insertEntry(K key, V value, boolean isComputed) { insertHashed(hashOfKey(key), key, value, isComputed); }
  void deleteWalkedEntry(MapEntry<K, V> entry) { deleteHashed((HashEntry<K, V>) entry, false); }
  void deleteEntry(MapEntry<K, V> entry) { deleteHashed((HashEntry<K, V>) entry, true); }

  boolean removeThroughKeys(Object key) {
    HashEntry<K, V> entry = findEntry(key);
    if (entry != null) deleteEntry(entry);
    return entry != null;
  }

  MapEntry<K, V> entryToCompute(K key) {
    if (!hasTable || entryCount > limit) grow();
    return findEntry(key);
  }

  /** Leaves the old buckets untouched, since a clone starts out sharing them. */
  void forgetEntries() {
    buckets = new HashEntry[1];
    hasTable = false;
    limit = entryCount = 0;
  }

  final void storeAll(Map<? extends K, ? extends V> other) {
    int count = other.size();
    if (count == 0) return;
    if (!hasTable) wantCapacity((int) (count / loadFactor + 1));
    while (hasTable && count > limit) grow();
    for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) storeValue(entry.getKey(), entry.getValue());
  }

  V storeValue(K key, V value) {
    int hash = hashOfKey(key);
    HashEntry<K, V> entry = findHashed(hash, key);
    if (entry != null) return update(entry, value);
    insertHashed(hash, key, value, false);
    return null;
  }

  /** An iterator's removal moves no other entry. */
  void deleteHashed(HashEntry<K, V> entry, boolean mayReorder) {
    super.deleteEntry(entry);
    HashEntry<K, V> first = buckets[bucketOf(entry.hash)];
    if (entry.node == null || first == null) return;
    if (mayReorder && entry.node.root().isTooSmall()) {
      for (; first != null; first = first.nextInBucket) first.node = null;
      return;
    }
    entry.node.delete();
    if (mayReorder) moveRootFirst(first);
  }

  private V valueOr(Object key, V fallback) {
    HashEntry<K, V> entry = findEntry(key);
    if (entry == null) return fallback;
    afterAccess(entry);
    return entry.value;
  }

  private void visitPart(Object action, Consumer<MapEntry<K, V>> visit) {
    Objects.requireNonNull(action);
    visitEntries(visit);
  }

  /** A computed entry goes to the front of its chain, and the table grows only at the next change. */
  private void insertHashed(int hash, K key, V value, boolean isComputed) {
    if (!hasTable) grow();
    HashEntry<K, V> entry = createEntry(hash, key, value);
    HashEntry<K, V> first = buckets[bucketOf(hash)];
    if (first != null && first.node != null) {
      linkAfter(first.node.root().insert(entry), entry);
      moveRootFirst(entry);
    } else {
      int length = 1;
      HashEntry<K, V> last = null;
      for (HashEntry<K, V> each = first; each != null; each = each.nextInBucket, length++) last = each;
      linkAfter(isComputed ? null : last, entry);
      if (length > (isComputed ? LONG_CHAIN - 1 : LONG_CHAIN)) {
        if (buckets.length < SMALL_TABLE) grow();
        else plantTree(buckets[bucketOf(hash)]);
      }
    }
    modCount++;
    if (++entryCount > limit && !isComputed) grow();
    afterInsertion();
  }

  private void linkAfter(HashEntry<K, V> previous, HashEntry<K, V> entry) {
    if (previous == null) {
      linkFirst(entry);
    } else {
      entry.nextInBucket = previous.nextInBucket;
      previous.nextInBucket = entry;
    }
  }

  private void plantTree(HashEntry<K, V> first) {
    BucketTree<K, V> tree = new BucketTree<K, V>(first);
    for (HashEntry<K, V> entry = first.nextInBucket; entry != null; entry = entry.nextInBucket) tree.root().insert(entry);
    moveRootFirst(first);
  }

  private void moveRootFirst(HashEntry<K, V> member) {
    HashEntry<K, V> root = member.node.root().entry;
    unlink(root);
    linkFirst(root);
  }

  private void wantCapacity(int capacity) {
    limit = Math.max(limit, 1);
    while (limit < capacity && limit < 1 << 24) limit *= 2;
  }

  private void grow() {
    HashEntry<K, V>[] old = buckets;
    buckets = new HashEntry[hasTable ? 2 * old.length : limit > 0 ? limit : 16];
    limit = hasTable && old.length >= 16 && limit > 0 ? 2 * limit : (int) (buckets.length * loadFactor);
    hasTable = true;
    for (int i = 0; i < old.length; i++) {
      if (old[i] != null) split(old[i], i, i + old.length);
    }
  }

  /** Shares a chain out between two buckets, in its order. A tree that stays whole keeps its shape. */
  private void split(HashEntry<K, V> entry, int low, int high) {
    boolean wasTree = entry.node != null;
    HashEntry<K, V> lastLow = null;
    HashEntry<K, V> lastHigh = null;
    while (entry != null) {
      HashEntry<K, V> next = entry.nextInBucket;
      boolean isLow = bucketOf(entry.hash) == low;
      linkAfter(isLow ? lastLow : lastHigh, entry);
      if (isLow) lastLow = entry;
      else lastHigh = entry;
      entry = next;
    }
    if (!wasTree) return;
    replant(buckets[low], lastHigh != null);
    replant(buckets[high], lastLow != null);
  }

  private void replant(HashEntry<K, V> first, boolean hasLostEntries) {
    int length = 0;
    for (HashEntry<K, V> entry = first; entry != null; entry = entry.nextInBucket) length++;
    if (length > SMALL_TREE && hasLostEntries) plantTree(first);
    for (; length <= SMALL_TREE && first != null; first = first.nextInBucket) first.node = null;
  }
}
