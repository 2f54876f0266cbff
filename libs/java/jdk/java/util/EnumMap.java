package java.util;

public class EnumMap<K extends Enum<K>, V> extends WalkableMap<K, V> implements Map<K, V> {
  private final Class<K> keyType;
  // Indexed by ordinal, with null for an absent key.
  private MapEntry<K, V>[] slots = new MapEntry[0];
  private int size;

  public EnumMap(Class<K> keyType) { this.keyType = Objects.requireNonNull(keyType); }

  public EnumMap(Map<K, ? extends V> other) {
    if (!(other instanceof EnumMap) && other.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
    keyType = other instanceof EnumMap ? ((EnumMap<K, V>) other).keyType : other.keySet().iterator().next().getDeclaringClass();
    if (other instanceof EnumMap) storeAll(other);
    else putAll(other);
  }

  public int size() { return size; }
  public V put(K key, V value) { return storeValue(key, value); }

  public void putAll(Map<? extends K, ? extends V> other) {
    if (other instanceof EnumMap) storeAll(other);
    else super.putAll(other);
  }

  public void clear() {
    slots = new MapEntry[0];
    size = 0;
  }

  @Reads public EnumMap<K, V> clone() {
    EnumMap<K, V> copy = (EnumMap<K, V>) super.clone();
    copy.slots = new MapEntry[0];
    copy.size = 0;
    copy.storeAll(this);
    return copy;
  }

  MapEntry<K, V> findEntry(Object key) {
    if (!(key instanceof Enum)) return null;
    int ordinal = ((Enum<?>) key).ordinal();
    return ordinal < slots.length && slots[ordinal] != null && slots[ordinal].key == key ? slots[ordinal] : null;
  }

  void deleteEntry(MapEntry<K, V> entry) {
    if (findEntry(entry.key) == null) return;
    slots[entry.key.ordinal()] = null;
    size--;
  }

  MapEntry<K, V> entryAfter(MapEntry<K, V> entry) {
    int next = occupiedFrom(entry == null ? 0 : entry.key.ordinal() + 1);
    return next < slots.length ? slots[next] : null;
  }

  int keyVersion() { return 0; }

  /** It tolerates changes, and sees them. */
  Iterator<Map.Entry<K, V>> walkEntries() {
    return new Iterator<Map.Entry<K, V>>() {
      private int position;
      private MapEntry<K, V> lastReturned;

      public boolean hasNext() {
        int next = occupiedFrom(position);
        position = next < slots.length ? next : Integer.MAX_VALUE;
        return next < slots.length;
      }

      public Map.Entry<K, V> next() {
        if (!hasNext()) throw new NoSuchElementException();
        return lastReturned = slots[position++];
      }

      public void remove() {
        if (lastReturned == null) throw new IllegalStateException();
        deleteEntry(lastReturned);
        lastReturned = null;
      }
    };
  }

  private int occupiedFrom(int slot) {
    while (slot < slots.length && slots[slot] == null) slot++;
    return slot;
  }

  private void storeAll(Map<? extends K, ? extends V> other) {
    for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) storeValue(entry.getKey(), entry.getValue());
  }

  private V storeValue(K key, V value) {
    if (!keyType.isInstance(key)) throw new ClassCastException(key.getClass() + " != " + keyType);
    while (slots.length <= key.ordinal()) JsArrays.push(slots, null);
    if (slots[key.ordinal()] != null) return slots[key.ordinal()].setValue(value);
    slots[key.ordinal()] = new MapEntry<K, V>(key, value);
    size++;
    return null;
  }
}
