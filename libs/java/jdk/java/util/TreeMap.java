package java.util;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** A range of sorted entries, read in one direction. A new map is the whole range, and its views are TreeMaps too. */
public class TreeMap<K, V> extends DirectMap<K, V> implements NavigableMap<K, V> {
  private SortedEntries<K, V> sorted;
  // Null means unbounded. Both are in the order of `sorted`, whatever the direction.
  private Bound low;
  private Bound high;
  private boolean isDescending;
  // Null unless this is a view.
  private TreeMap<K, V> whole;

  public TreeMap() { sorted = new SortedEntries<K, V>(null); }
  public TreeMap(Comparator<? super K> order) { sorted = new SortedEntries<K, V>(order); }

  public TreeMap(Map<? extends K, ? extends V> other) {
    this();
    putAll(other);
  }

  public TreeMap(SortedMap<K, ? extends V> other) {
    this(other.comparator());
    storeAll(other);
  }

  private TreeMap(TreeMap<K, V> outer, Bound low, Bound high, boolean isDescending) {
    whole = outer.whole == null ? outer : outer.whole;
    sorted = outer.sorted;
    this.low = low;
    this.high = high;
    this.isDescending = isDescending;
  }

  public int size() { return Math.max(endIndex() - startIndex(), 0); }

  public void clear() {
    if (whole == null || !isEmpty()) sorted.remove(startIndex(), startIndex() + size());
  }

  // A view passes these on, so that a subclass sees them.
  public V get(Object key) { return whole == null ? super.get(key) : inRange(key, false) ? whole.get(key) : null; }
  public boolean containsKey(Object key) { return whole == null ? super.containsKey(key) : inRange(key, false) && whole.containsKey(key); }
  public V put(K key, V value) { return whole == null ? sorted.put(key, value) : whole.put(admitted(key), value); }
  public V remove(Object key) { return whole == null ? super.remove(key) : inRange(key, false) ? whole.remove(key) : null; }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    return inRange(key, false) ? super.computeIfAbsent(key, function) : refused(key, function.apply(key));
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return inRange(key, false) ? super.compute(key, function) : refused(key, function.apply(key, null));
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return inRange(key, false) ? super.computeIfPresent(key, function) : null;
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) { return super.merge(admitted(key), value, function); }

  public V replace(K key, V value) {
    if (whole == null) return super.replace(key, value);
    return get(key) != null || containsKey(key) ? put(key, value) : null;
  }

  public boolean replace(K key, V expected, V value) {
    if (whole == null) return super.replace(key, expected, value);
    if (!holds(this, key, expected)) return false;
    put(key, value);
    return true;
  }

  public Set<K> keySet() { return navigableKeySet(); }

  public void putAll(Map<? extends K, ? extends V> other) {
    if (other instanceof SortedMap && startsInOrder(((SortedMap<?, ?>) other).comparator())) storeAll(other);
    else super.putAll(other);
  }

  public Comparator<? super K> comparator() {
    return isDescending ? Collections.reverseOrder(sorted.order) : sorted.order;
  }

  public K firstKey() { return existingKey(outermost(true)); }
  public K lastKey() { return existingKey(outermost(false)); }
  public Map.Entry<K, V> firstEntry() { return snapshot(outermost(true)); }
  public Map.Entry<K, V> lastEntry() { return snapshot(outermost(false)); }
  public Map.Entry<K, V> pollFirstEntry() { return removed(firstEntry()); }
  public Map.Entry<K, V> pollLastEntry() { return removed(lastEntry()); }
  public Map.Entry<K, V> lowerEntry(K key) { return snapshot(neighbour(key, false, false)); }
  public Map.Entry<K, V> floorEntry(K key) { return snapshot(neighbour(key, false, true)); }
  public Map.Entry<K, V> ceilingEntry(K key) { return snapshot(neighbour(key, true, true)); }
  public Map.Entry<K, V> higherEntry(K key) { return snapshot(neighbour(key, true, false)); }
  public K lowerKey(K key) { return keyOrNull(neighbour(key, false, false)); }
  public K floorKey(K key) { return keyOrNull(neighbour(key, false, true)); }
  public K ceilingKey(K key) { return keyOrNull(neighbour(key, true, true)); }
  public K higherKey(K key) { return keyOrNull(neighbour(key, true, false)); }

  public NavigableSet<K> navigableKeySet() { return new TreeSet<K>((NavigableMap<K, Object>) this, false); }
  public NavigableSet<K> descendingKeySet() { return descendingMap().navigableKeySet(); }
  public NavigableMap<K, V> descendingMap() { return new TreeMap<K, V>(this, low, high, !isDescending); }
  public SortedMap<K, V> headMap(K to) { return headMap(to, false); }
  public SortedMap<K, V> tailMap(K from) { return tailMap(from, true); }
  public SortedMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }
  public NavigableMap<K, V> headMap(K to, boolean inclusive) { return narrowed(to, inclusive, isDescending, "toKey"); }

  public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return narrowed(from, inclusive, !isDescending, "fromKey");
  }

  public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    TreeMap<K, V> tail = narrowed(from, fromInclusive, !isDescending, "fromKey");
    TreeMap<K, V> head = narrowed(to, toInclusive, isDescending, "toKey");
    if (Arrays.compareBy(comparator(), from, to) > 0) throw new IllegalArgumentException("fromKey > toKey");
    if (isDescending) tail.low = head.low;
    else tail.high = head.high;
    return tail;
  }

  @Reads public Object clone() {
    TreeMap<K, V> copy = (TreeMap<K, V>) super.clone();
    copy.sorted = new SortedEntries<K, V>(sorted.order);
    copy.storeAll(this);
    return copy;
  }

  int keyVersion() { return sorted.modCount; }

  MapEntry<K, V> entryAfter(MapEntry<K, V> entry) {
    return entry == null ? outermost(true) : neighbour(entry.key, true, false);
  }

  MapEntry<K, V> findEntry(Object key) {
    if (sorted.order == null) Arrays.checkComparable(key);
    return inRange(key, false) ? sorted.find(key) : null;
  }

  void visitEntries(Consumer<MapEntry<K, V>> action) {
    if (whole == null) super.visitEntries(action);
    else walkEntries().forEachRemaining(entry -> action.accept((MapEntry<K, V>) entry));
  }

  MapEntry<K, V> entryToCompute(K key) { return sorted.size() == 0 ? null : findEntry(key); }
  boolean isView() { return whole != null; }
  void insertEntry(K key, V value, boolean isComputed) { sorted.put(admitted(key), value); }

  void deleteEntry(MapEntry<K, V> entry) {
    int index = sorted.countBelow(entry.key, false);
    sorted.remove(index, index + 1);
  }

  Iterator<Map.Entry<K, V>> walkEntries() {
    return new Walk<K, V>(this) {
      public Map.Entry<K, V> next() {
        if (!hasNext()) throw new NoSuchElementException();
        return super.next();
      }
    };
  }

  /** Whether it is empty, is no view, and has this order. It then takes sorted entries without a call of `put`. */
  final boolean startsInOrder(Comparator<?> order) { return whole == null && isEmpty() && Objects.equals(order, sorted.order); }

  private void storeAll(Map<? extends K, ? extends V> other) {
    for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) sorted.put(entry.getKey(), entry.getValue());
  }

  private V refused(K key, V value) { return value == null ? null : put(key, value); }

  private K admitted(K key) {
    if (!inRange(key, false)) throw new IllegalArgumentException("key out of range");
    return key;
  }

  static <K> K keyOrNull(Map.Entry<K, ?> entry) { return entry == null ? null : entry.getKey(); }

  private int startIndex() { return low == null ? 0 : sorted.countBelow(low.key, !low.inclusive); }
  private int endIndex() { return high == null ? sorted.size() : sorted.countBelow(high.key, high.inclusive); }

  private MapEntry<K, V> entryAt(int index) {
    return index >= startIndex() && index < endIndex() ? sorted.at(index) : null;
  }

  private MapEntry<K, V> outermost(boolean first) {
    return entryAt(first != isDescending ? startIndex() : endIndex() - 1);
  }

  private MapEntry<K, V> neighbour(K key, boolean later, boolean orEqual) {
    // Even an empty view refuses a key that it cannot compare with the bound that it starts from.
    Bound near = later != isDescending ? low : high;
    if (near != null) sorted.compare(key, near.key);
    if (later != isDescending) return entryAt(Math.max(sorted.countBelow(key, !orEqual), startIndex()));
    return entryAt(Math.min(sorted.countBelow(key, orEqual), endIndex()) - 1);
  }

  final boolean inRange(Object key, boolean closed) {
    return (low == null || low.admits(sorted.compare(key, low.key), closed))
        && (high == null || high.admits(sorted.compare(high.key, key), closed));
  }

  private TreeMap<K, V> narrowed(K key, boolean inclusive, boolean isLow, String name) {
    if (!inRange(key, !inclusive)) throw new IllegalArgumentException(name + " out of range");
    sorted.compare(key, key);
    Bound bound = new Bound(key, inclusive);
    return new TreeMap<K, V>(this, isLow ? bound : low, isLow ? high : bound, isDescending);
  }

  private K existingKey(MapEntry<K, V> entry) {
    if (entry == null) throw new NoSuchElementException();
    return entry.key;
  }

  private Map.Entry<K, V> snapshot(MapEntry<K, V> entry) {
    return entry == null ? null : new AbstractMap.SimpleImmutableEntry<K, V>(entry.key, entry.value);
  }

  private Map.Entry<K, V> removed(Map.Entry<K, V> entry) {
    if (entry != null) deleteEntry(sorted.find(entry.getKey()));
    return entry;
  }

  static final class Bound {
    final Object key;
    final boolean inclusive;

    Bound(Object key, boolean inclusive) {
      this.key = key;
      this.inclusive = inclusive;
    }

    /** `side` is positive for a key on the inner side of this bound. */
    boolean admits(int side, boolean closed) { return side > 0 || side == 0 && (inclusive || closed); }
  }
}
