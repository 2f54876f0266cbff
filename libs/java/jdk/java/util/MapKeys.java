package java.util;

/** The keys of a map, as a live view. */
class MapKeys<K, V> extends AbstractSet<K> {
  Map<K, V> map;

  MapKeys(Map<K, V> map) { this.map = map; }

  public int size() { return map.size(); }
  public boolean contains(Object key) { return map.containsKey(key); }
  public void clear() { map.clear(); }
  public Iterator<K> iterator() { return new Keys<K, V>(map.entrySet().iterator()); }

  public boolean remove(Object key) {
    int before = map.size();
    map.remove(key);
    return map.size() != before;
  }

  private static final class Keys<K, V> implements Iterator<K> {
    private final Iterator<Map.Entry<K, V>> entries;

    Keys(Iterator<Map.Entry<K, V>> entries) { this.entries = entries; }

    public boolean hasNext() { return entries.hasNext(); }
    public K next() { return entries.next().getKey(); }
    public void remove() { entries.remove(); }
  }
}
