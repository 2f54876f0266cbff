package java.util;

public class EnumMap<K extends Enum<K>, V> extends WalkableMap<K, V> implements Map<K, V> {
  // Indexed by ordinal, with null for an absent key.
  private MapEntry<K, V>[] slots = new MapEntry[0];
  private int size;

  public EnumMap(Class<K> keyType) {}
  public EnumMap(Map<K, ? extends V> other) { putAll(other); }
  EnumMap() {}

  public int size() { return size; }
  @Reads public EnumMap<K, V> clone() { return new EnumMap<K, V>(this); }

  public V put(K key, V value) {
    while (slots.length <= key.ordinal()) JsArrays.push(slots, null);
    if (slots[key.ordinal()] != null) return slots[key.ordinal()].setValue(value);
    slots[key.ordinal()] = new MapEntry<K, V>(key, value);
    size++;
    return null;
  }

  public V remove(Object key) {
    Map.Entry<K, V> entry = findEntry(key);
    if (entry == null) return null;
    slots[entry.getKey().ordinal()] = null;
    size--;
    return entry.getValue();
  }

  Map.Entry<K, V> findEntry(Object key) {
    if (!(key instanceof Enum)) return null;
    int ordinal = ((Enum<?>) key).ordinal();
    return ordinal < slots.length && slots[ordinal] != null && slots[ordinal].key == key ? slots[ordinal] : null;
  }

  MapEntry<K, V> entryAfter(MapEntry<K, V> entry) {
    for (int i = entry == null ? 0 : entry.key.ordinal() + 1; i < slots.length; i++) {
      if (slots[i] != null) return slots[i];
    }
    return null;
  }

  /** Its iterators tolerate changes. */
  int keyVersion() { return 0; }
}
