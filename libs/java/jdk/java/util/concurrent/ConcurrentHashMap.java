package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashEntry;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.MapKeys;
import java.util.MapValues;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Iterates in the JDK's order, and its iterators tolerate changes as the JDK's do. */
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {
  private static final int LONG_CHAIN = 8;
  private static final int SMALL_TABLE = 64;

  // Until the table is first needed it is null, and `limit` is the length that is wanted for it.
  private Bins<K, V> bins;
  private int limit;
  private int entryCount;
  private Collection<V> values;
  // The empty bins for which a function is computing a value.
  private final List<Integer> reserved = new ArrayList<Integer>();

  public ConcurrentHashMap() {}
  public ConcurrentHashMap(int capacity) { this(capacity, 0.75f); }
  public ConcurrentHashMap(int capacity, float loadFactor) { this(capacity, loadFactor, 1); }

  public ConcurrentHashMap(int capacity, float loadFactor, int concurrency) {
    if (!(loadFactor > 0) || capacity < 0 || concurrency <= 0) throw new IllegalArgumentException();
    limit = powerOfTwo(1 + Math.max(capacity, concurrency) / loadFactor);
  }

  public ConcurrentHashMap(Map<? extends K, ? extends V> other) {
    limit = 16;
    putAll(other);
  }

  @Reads public static <K> KeySetView<K, Boolean> newKeySet() { return new ConcurrentHashMap<K, Boolean>().keySet(true); }
  @Reads public static <K> KeySetView<K, Boolean> newKeySet(int capacity) { return new ConcurrentHashMap<K, Boolean>(capacity).keySet(true); }

  public int size() { return entryCount; }
  @Reads public long mappingCount() { return entryCount; }
  public boolean containsKey(Object key) { return get(key) != null; }
  public boolean containsValue(Object value) { return super.containsValue(Objects.requireNonNull(value)); }
  @Reads public boolean contains(Object value) { return containsValue(value); }

  public V get(Object key) {
    HashEntry<K, V> entry = find(hashOf(key), key);
    return entry == null ? null : entry.value;
  }

  public V getOrDefault(Object key, V fallback) {
    V value = get(key);
    return value == null ? fallback : value;
  }

  public V put(K key, V value) { return store(key, value, true); }
  public V putIfAbsent(K key, V value) { return store(key, value, false); }
  public V remove(Object key) { return exchange(key, null, null); }

  public boolean remove(Object key, Object expected) {
    return Objects.requireNonNull(key) != null && expected != null && exchange(key, expected, null) != null;
  }

  public V replace(K key, V value) { return exchange(key, null, Objects.requireNonNull(value)); }

  public boolean replace(K key, V expected, V value) {
    return exchange(key, Objects.requireNonNull(expected), Objects.requireNonNull(value)) != null;
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    presize(other.size());
    for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) store(entry.getKey(), entry.getValue(), true);
  }

  public void clear() {
    if (bins != null) Arrays.fill(bins.firsts, null);
    entryCount = 0;
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    Objects.requireNonNull(function);
    return update(key, old -> old != null ? old : function.apply(key), true);
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    return update(key, old -> old == null ? null : function.apply(key, old), false);
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    return update(key, old -> function.apply(key, old), true);
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    Objects.requireNonNull(value);
    Objects.requireNonNull(function);
    return update(key, old -> old == null ? value : function.apply(old, value), true);
  }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    forEach((key, value) -> exchange(key, null, Objects.requireNonNull(function.apply(key, value))));
  }

  public KeySetView<K, V> keySet() { return new KeySetView<K, V>(this, null); }
  @Reads public KeySetView<K, V> keySet(V value) { return new KeySetView<K, V>(this, Objects.requireNonNull(value)); }
  @Reads public Enumeration<K> keys() { return Collections.enumeration(keySet()); }
  @Reads public Enumeration<V> elements() { return Collections.enumeration(values()); }

  public Collection<V> values() {
    return values != null ? values : (values = new MapValues<K, V>(this) {
      public boolean addAll(Collection<? extends V> added) { throw new UnsupportedOperationException(); }
      public boolean remove(Object value) { return value != null && super.remove(value); }
    });
  }

  public Set<Map.Entry<K, V>> entrySet() {
    return new ConcurrentEntries<K, V>(this) {
      public Iterator<Map.Entry<K, V>> iterator() { return walk(); }
      public boolean add(Map.Entry<K, V> entry) { return store(entry.getKey(), entry.getValue(), true) == null; }
    };
  }

  private Iterator<Map.Entry<K, V>> walk() {
    Bins.Walk<K, V> walk = new Bins.Walk<K, V>(bins);
    return new Iterator<Map.Entry<K, V>>() {
      private K lastKey;

      public boolean hasNext() { return walk.upcoming != null; }

      public Map.Entry<K, V> next() {
        HashEntry<K, V> entry = AbstractQueue.present(walk.upcoming);
        walk.advance();
        lastKey = entry.key;
        return new SimpleEntry<K, V>(entry) {
          public V setValue(V replacement) {
            put(getKey(), replacement);
            return super.setValue(replacement);
          }
        };
      }

      public void remove() {
        if (lastKey == null) throw new IllegalStateException();
        exchange(lastKey, null, null);
        lastKey = null;
      }
    };
  }

  private static int hashOf(Object key) {
    int hash = key.hashCode();
    return (hash ^ hash >>> 16) & Integer.MAX_VALUE;
  }

  private static int powerOfTwo(double least) { return least < 2 ? 1 : 2 * Integer.highestOneBit((int) Math.min(least, 1 << 24) - 1); }

  private HashEntry<K, V> find(int hash, Object key) {
    HashEntry<K, V> entry = bins == null ? null : bins.firsts[bins.binOf(hash)];
    while (entry != null && !(entry.hash == hash && Objects.equals(key, entry.key))) entry = entry.nextInBucket;
    return entry;
  }

  /** Gives the old value. */
  private V store(K key, V value, boolean replaces) {
    Objects.requireNonNull(value);
    Object[] previous = {null};
    update(key, old -> (previous[0] = old) == null || replaces ? value : old, true);
    return (V) previous[0];
  }

  /** Gives the old value, unless another one is expected. A null replacement removes the entry. */
  private V exchange(Object key, Object expected, V replacement) {
    HashEntry<K, V> entry = find(hashOf(key), key);
    if (entry == null || expected != null && !expected.equals(entry.value)) return null;
    if (replacement == null) unlink(entry);
    return replacement == null ? entry.value : entry.setValue(replacement);
  }

  /** Null stands for no entry, both ways. A walk along a long chain makes that a tree, or a small table larger. */
  private V update(K key, UnaryOperator<V> change, boolean mayRearrange) {
    int hash = hashOf(key);
    if (bins == null) setBins(new Bins<K, V>(limit > 0 ? limit : 16));
    int bin = bins.binOf(hash);
    if (!reserved.isEmpty() && reserved.contains(bin)) throw new IllegalStateException("Recursive update");
    HashEntry<K, V> entry = find(hash, key);
    int walked = 0;
    for (HashEntry<K, V> each = bins.firsts[bin]; each != null && each.node == null; each = each == entry ? null : each.nextInBucket) walked++;
    boolean reserves = bins.firsts[bin] == null && reserved.add(bin);
    V value;
    try {
      value = change.apply(entry == null ? null : entry.value);
    } finally {
      if (reserves) reserved.remove(reserved.size() - 1);
    }
    if (entry == null && value != null) link(new HashEntry<K, V>(hash, key, value));
    else if (value != null) entry.value = value;
    else if (entry != null) unlink(entry);
    if (mayRearrange && walked >= LONG_CHAIN) {
      if (bins.firsts.length < SMALL_TABLE) presize(2 * bins.firsts.length);
      else bins.plantTree(bins.binOf(hash));
    }
    while (entryCount >= limit) setBins(bins.doubled());
    return value;
  }

  /** An entry goes to the end of a chain, but to the front of a tree. */
  private void link(HashEntry<K, V> entry) {
    HashEntry<K, V> last = bins.firsts[bins.binOf(entry.hash)];
    entryCount++;
    if (last == null || last.node != null) {
      if (last != null) last.node.root().insert(entry);
      bins.prepend(entry);
      return;
    }
    while (last.nextInBucket != null) last = last.nextInBucket;
    last.nextInBucket = entry;
  }

  private void unlink(HashEntry<K, V> entry) {
    int bin = bins.binOf(entry.hash);
    HashEntry<K, V> previous = null;
    HashEntry<K, V> each = bins.firsts[bin];
    for (; each != null && each != entry; each = each.nextInBucket) previous = each;
    if (each == null) return;
    if (previous == null) bins.firsts[bin] = entry.nextInBucket;
    else previous.nextInBucket = entry.nextInBucket;
    entryCount--;
    if (entry.node != null && entry.node.root().isTooSmall()) bins.fellTree(bin);
    else if (entry.node != null) entry.node.delete();
  }

  private void presize(int count) {
    int wanted = powerOfTwo(count + count / 2 + 1);
    if (bins == null) setBins(new Bins<K, V>(Math.max(limit, wanted)));
    while (wanted > limit) setBins(bins.doubled());
  }

  private void setBins(Bins<K, V> replacement) {
    bins = replacement;
    limit = bins.firsts.length - bins.firsts.length / 4;
  }

  public static class KeySetView<K, V> extends MapKeys<K, V> implements Serializable {
    private final V added;

    KeySetView(ConcurrentHashMap<K, V> map, V added) {
      super(map);
      this.added = added;
    }

    public boolean removeAll(Collection<?> keys) {
      int before = size();
      for (Object key : keys) remove(key);
      return size() < before;
    }

    public boolean addAll(Collection<? extends K> keys) {
      if (added == null) throw new UnsupportedOperationException();
      return super.addAll(keys);
    }

    public boolean add(K key) {
      if (added == null) throw new UnsupportedOperationException();
      return ((ConcurrentHashMap<K, V>) map).store(key, added, false) == null;
    }
  }
}
