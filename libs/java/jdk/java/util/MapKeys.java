package java.util;

/** The keys of a map, as a live view. */
class MapKeys<K, V> extends AbstractSet<K> {
  Map<K, V> map;

  MapKeys(Map<K, V> map) { this.map = map; }

  public int size() { return map.size(); }
  public boolean contains(Object key) { return map.containsKey(key); }
  public void clear() { map.clear(); }
  public Iterator<K> iterator() { return new MappedIterator<Map.Entry<K, V>, K>(map.entrySet().iterator(), entry -> entry.getKey()); }

  public boolean remove(Object key) {
    return map instanceof WalkableMap ? ((WalkableMap<K, V>) map).removeThroughKeys(key) : super.remove(key);
  }
}
