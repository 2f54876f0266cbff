package java.util;

/** The values of a map, as a live view. */
final class MapValues<K, V> extends AbstractCollection<V> {
  private final Map<K, V> map;

  MapValues(Map<K, V> map) { this.map = map; }

  public int size() { return map.size(); }
  public Iterator<V> iterator() { return new Values<K, V>(map.entrySet().iterator()); }

  private static final class Values<K, V> implements Iterator<V> {
    private final Iterator<Map.Entry<K, V>> entries;

    Values(Iterator<Map.Entry<K, V>> entries) { this.entries = entries; }

    public boolean hasNext() { return entries.hasNext(); }
    public V next() { return entries.next().getValue(); }
    public void remove() { entries.remove(); }
  }
}
