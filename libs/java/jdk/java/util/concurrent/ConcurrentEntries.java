package java.util.concurrent;

import java.util.AbstractSet;
import java.util.Map;

/** The entries of a map that holds no null. */
abstract class ConcurrentEntries<K, V> extends AbstractSet<Map.Entry<K, V>> {
  private final Map<K, V> map;

  ConcurrentEntries(Map<K, V> map) { this.map = map; }

  public int size() { return map.size(); }
  public void clear() { map.clear(); }
  public boolean remove(Object entry) { return contains(entry) && map.remove(((Map.Entry<?, ?>) entry).getKey()) != null; }

  public boolean contains(Object other) {
    if (!(other instanceof Map.Entry)) return false;
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) other;
    return entry.getKey() != null && entry.getValue() != null && entry.getValue().equals(map.get(entry.getKey()));
  }
}
