package java.util;

/** The entries that a TreeMap and its views share, in an array sorted by key. */
final class SortedEntries<K, V> {
  final Comparator<? super K> order;
  final MapEntry<K, V>[] entries = new MapEntry[0];
  int modCount;

  SortedEntries(Comparator<? super K> order) { this.order = order; }

  int compare(Object a, Object b) { return Arrays.compareBy(order, (K) a, (K) b); }

  /** The number of keys less than `key`, or with `orEqual` not greater than it. */
  int countBelow(Object key, boolean orEqual) {
    int low = 0;
    int high = entries.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int sign = compare(key, entries[middle].key);
      if (sign == 0) return orEqual ? middle + 1 : middle;
      if (sign > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  boolean hasKeyAt(int index, Object key) { return index < entries.length && compare(key, entries[index].key) == 0; }

  V put(K key, V value) {
    // Even the first key must be comparable.
    if (entries.length == 0) compare(key, key);
    int index = countBelow(key, false);
    if (hasKeyAt(index, key)) return entries[index].setValue(value);
    JsArrays.insert(entries, index, new MapEntry<K, V>(key, value));
    modCount++;
    return null;
  }

  void remove(int from, int to) {
    JsArrays.remove(entries, from, to - from);
    modCount++;
  }
}
