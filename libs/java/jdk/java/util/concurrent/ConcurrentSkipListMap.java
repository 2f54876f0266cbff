package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractQueue;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** A TreeMap that refuses null, and whose iterators go on from the last key whatever has changed. */
public class ConcurrentSkipListMap<K, V> extends AbstractMap<K, V> implements ConcurrentNavigableMap<K, V>, Serializable {
  // `tree` is the part of `whole` between the bounds, which are null if open. Both are read in this view's direction.
  private NavigableMap<K, V> whole;
  private NavigableMap<K, V> tree;
  private TreeMap.Bound start;
  private TreeMap.Bound end;

  public ConcurrentSkipListMap() { this((Comparator<K>) null); }
  public ConcurrentSkipListMap(Comparator<? super K> order) { whole = tree = new TreeMap<K, V>(order); }

  public ConcurrentSkipListMap(Map<? extends K, ? extends V> other) {
    this();
    putAll(other);
  }

  public ConcurrentSkipListMap(SortedMap<K, ? extends V> other) {
    this(other.comparator());
    putAll(other);
  }

  public int size() { return tree.size(); }
  public void clear() { tree.clear(); }
  public boolean containsKey(Object key) { return get(key) != null; }
  public boolean containsValue(Object value) { return tree.containsValue(given(value)); }
  public V get(Object key) { return given(key) != null && tree == whole && whole.isEmpty() ? null : tree.get(key); }
  public V put(K key, V value) { return tree.put(admitted(key), given(value)); }
  public V putIfAbsent(K key, V value) { return tree.putIfAbsent(admitted(key), given(value)); }
  public V remove(Object key) { return containsKey(key) ? tree.remove(key) : null; }
  public boolean remove(Object key, Object expected) { return given(key) != null && expected != null && containsKey(key) && tree.remove(key, expected); }
  public V replace(K key, V value) { return tree.replace(admitted(key), given(value)); }
  public boolean replace(K key, V expected, V value) { return tree.replace(admitted(key), given(expected), given(value)); }
  public Comparator<? super K> comparator() { return tree.comparator(); }
  public K firstKey() { return tree.firstKey(); }
  public K lastKey() { return tree.lastKey(); }
  public Map.Entry<K, V> firstEntry() { return tree.firstEntry(); }
  public Map.Entry<K, V> lastEntry() { return tree.lastEntry(); }
  public Map.Entry<K, V> pollFirstEntry() { return tree.pollFirstEntry(); }
  public Map.Entry<K, V> pollLastEntry() { return tree.pollLastEntry(); }
  public Map.Entry<K, V> lowerEntry(K key) { return tree.lowerEntry(given(key)); }
  public Map.Entry<K, V> floorEntry(K key) { return tree.floorEntry(given(key)); }
  public Map.Entry<K, V> ceilingEntry(K key) { return tree.ceilingEntry(given(key)); }
  public Map.Entry<K, V> higherEntry(K key) { return tree.higherEntry(given(key)); }
  public K lowerKey(K key) { return tree.lowerKey(given(key)); }
  public K floorKey(K key) { return tree.floorKey(given(key)); }
  public K ceilingKey(K key) { return tree.ceilingKey(given(key)); }
  public K higherKey(K key) { return tree.higherKey(given(key)); }
  public NavigableSet<K> keySet() { return navigableKeySet(); }
  public NavigableSet<K> navigableKeySet() { return new TreeSet<K>((NavigableMap<K, Object>) this, false); }
  public NavigableSet<K> descendingKeySet() { return descendingMap().navigableKeySet(); }
  public ConcurrentNavigableMap<K, V> descendingMap() { return over(whole.descendingMap(), end, start); }
  public ConcurrentNavigableMap<K, V> headMap(K to) { return headMap(to, false); }
  public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) { return over(whole, start, narrowed(end, given(to), inclusive, -1)); }
  public ConcurrentNavigableMap<K, V> tailMap(K from) { return tailMap(from, true); }
  public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) { return over(whole, narrowed(start, given(from), inclusive, 1), end); }
  public ConcurrentNavigableMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }

  public ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    given(to);
    return over(whole, narrowed(start, given(from), fromInclusive, 1), narrowed(end, to, toInclusive, -1));
  }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    given(function);
    forEach((key, value) -> replace(key, function.apply(key, value)));
  }

  public Set<Map.Entry<K, V>> entrySet() {
    return new ConcurrentEntries<K, V>(this) {
      public Iterator<Map.Entry<K, V>> iterator() { return walk(); }
    };
  }

  private Iterator<Map.Entry<K, V>> walk() {
    return new Iterator<Map.Entry<K, V>>() {
      private Map.Entry<K, V> upcoming = tree.firstEntry();
      private Map.Entry<K, V> last;

      public boolean hasNext() { return upcoming != null; }

      public Map.Entry<K, V> next() {
        last = AbstractQueue.present(upcoming);
        upcoming = tree.higherEntry(last.getKey());
        return last;
      }

      public void remove() {
        if (last == null) throw new IllegalStateException();
        tree.remove(last.getKey());
        last = null;
      }
    };
  }

  private K admitted(K key) {
    if (!((TreeMap<K, V>) tree).inRange(given(key), false)) throw new IllegalArgumentException("key out of range");
    return key;
  }

  /** `inwards` is the sign of a key on the inner side of the bound. */
  private TreeMap.Bound narrowed(TreeMap.Bound bound, K key, boolean inclusive, int inwards) {
    if (bound != null && !bound.admits(inwards * Arrays.compareBy(comparator(), key, (K) bound.key), !inclusive)) {
      throw new IllegalArgumentException("key out of range");
    }
    return new TreeMap.Bound(key, inclusive);
  }

  private ConcurrentSkipListMap<K, V> over(NavigableMap<K, V> all, TreeMap.Bound from, TreeMap.Bound to) {
    ConcurrentSkipListMap<K, V> view = new ConcurrentSkipListMap<K, V>();
    view.whole = view.tree = all;
    view.start = from;
    view.end = to;
    if (from != null && to != null) {
      if (Arrays.compareBy(all.comparator(), (K) from.key, (K) to.key) > 0) throw new IllegalArgumentException("inconsistent range");
      view.tree = all.subMap((K) from.key, from.inclusive, (K) to.key, to.inclusive);
    } else if (from != null) {
      view.tree = all.tailMap((K) from.key, from.inclusive);
    } else if (to != null) {
      view.tree = all.headMap((K) to.key, to.inclusive);
    }
    return view;
  }

  private static <T> T given(T value) { return Objects.requireNonNull(value); }
}
