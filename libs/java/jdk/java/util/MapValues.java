package java.util;

/** The values of a map, as a live view. */
class MapValues<K, V> extends AbstractCollection<V> {
  final Map<K, V> map;

  MapValues(Map<K, V> map) { this.map = map; }

  public int size() { return map.size(); }
  public boolean contains(Object value) { return map.containsValue(value); }
  public void clear() { map.clear(); }
  public Iterator<V> iterator() { return new MappedIterator<Map.Entry<K, V>, V>(map.entrySet().iterator(), entry -> entry.getValue()); }
}
