package java.util;

import java.util.concurrent.ConcurrentMap;

/** The keys of a map, as a live view. */
class MapKeys<K, V> extends AbstractSet<K> {
  Map<K, V> map;

  MapKeys(Map<K, V> map) { this.map = map; }

  public int size() { return map.size(); }
  public boolean contains(Object key) { return map.containsKey(key); }
  public void clear() { map.clear(); }
  public Iterator<K> iterator() { return new MappedIterator<Map.Entry<K, V>, K>(map.entrySet().iterator(), entry -> entry.getKey()); }

  public boolean remove(Object key) {
    if (map instanceof WalkableMap) return ((WalkableMap<K, V>) map).removeThroughKeys(key);
    return map instanceof ConcurrentMap ? map.remove(key) != null : super.remove(key);
  }
}
