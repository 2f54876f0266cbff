package java.util;

public abstract class AbstractMap<K, V> implements Map<K, V> {
  private MapValues<K, V> valuesView;

  public abstract Set<Map.Entry<K, V>> entrySet();
  public int size() { return entrySet().size(); }
  public boolean isEmpty() { return size() == 0; }
  public boolean containsKey(Object key) { return findEntry(key) != null; }

  public boolean containsValue(Object value) {
    for (Map.Entry<K, V> entry : entrySet()) {
      if (sameValue(value, entry.getValue())) return true;
    }
    return false;
  }

  public V put(K key, V value) { throw new UnsupportedOperationException(); }
  public void clear() { entrySet().clear(); }
  public Set<K> keySet() { return new MapKeys<K, V>(this); }

  /** It is equal only to itself, so it is kept. A clone starts out with that of its original. */
  public Collection<V> values() {
    if (valuesView == null || valuesView.map != this) valuesView = newValues();
    return valuesView;
  }

  public V get(Object key) {
    Map.Entry<K, V> entry = findEntry(key);
    return entry == null ? null : entry.getValue();
  }

  public V remove(Object key) {
    for (Iterator<Map.Entry<K, V>> each = entrySet().iterator(); each.hasNext(); ) {
      Map.Entry<K, V> entry = each.next();
      if (!Objects.equals(key, entry.getKey())) continue;
      V old = entry.getValue();
      each.remove();
      return old;
    }
    return null;
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) put(entry.getKey(), entry.getValue());
  }

  public boolean equals(Object other) {
    if (other == this) return true;
    if (!(other instanceof Map) || ((Map<?, ?>) other).size() != size()) return false;
    try {
      for (Map.Entry<K, V> entry : entrySet()) {
        if (!holds((Map<?, ?>) other, entry.getKey(), entry.getValue())) return false;
      }
    } catch (ClassCastException | NullPointerException foreignKey) {
      return false;
    }
    return true;
  }

  public int hashCode() { return entrySet().hashCode(); }

  public String toString() {
    String text = "{";
    String separator = "";
    for (Map.Entry<K, V> entry : entrySet()) {
      text += separator + describe(entry.getKey()) + "=" + describe(entry.getValue());
      separator = ", ";
    }
    return text + "}";
  }

  @Reads public Object toJSON() {
    Object map = newJsMap();
    for (Map.Entry<K, V> entry : entrySet()) setInJsMap(map, entry.getKey(), entry.getValue());
    return objectOf(map);
  }

  /** For JavaScript's for-of. */
  Object jj_iterate() {
    Object[] pairs = new Object[size()];
    int i = 0;
    for (Map.Entry<K, V> entry : entrySet()) pairs[i++] = new Object[] { entry.getKey(), entry.getValue() };
    return iterate(pairs);
  }

  @Js("$1.map((pair) => pair.map($.unboxed)).values()") private static native Object iterate(Object[] pairs);

  MapValues<K, V> newValues() { return new MapValues<K, V>(this); }
  boolean sameValue(Object wanted, Object value) { return Objects.equals(wanted, value); }

  Map.Entry<K, V> findEntry(Object key) {
    for (Map.Entry<K, V> entry : entrySet()) {
      if (Objects.equals(key, entry.getKey())) return entry;
    }
    return null;
  }

  static boolean holds(Map<?, ?> map, Object key, Object expected) {
    Object value = map.get(key);
    return Objects.equals(value, expected) && (value != null || map.containsKey(key));
  }

  static <K, V> V putOrRemove(Map<K, V> map, K key, V value) {
    if (value == null) map.remove(key);
    else map.put(key, value);
    return value;
  }

  private String describe(Object part) { return part == this ? "(this Map)" : String.valueOf(part); }

  @Js("new Map()") private static native Object newJsMap();
  @Js("$1.set($2, $3)") private static native void setInJsMap(Object map, Object key, Object value);
  @Js("Object.fromEntries(Array.from($1, ([key, value]) => [String(key), value]))") private static native Object objectOf(Object map);

  public static class SimpleEntry<K, V> extends MapEntry<K, V> {
    public SimpleEntry(K key, V value) { super(key, value); }
    public SimpleEntry(Map.Entry<? extends K, ? extends V> entry) { super(entry.getKey(), entry.getValue()); }
  }

  public static class SimpleImmutableEntry<K, V> extends MapEntry<K, V> {
    public SimpleImmutableEntry(K key, V value) { super(key, value); }
    public SimpleImmutableEntry(Map.Entry<? extends K, ? extends V> entry) { super(entry.getKey(), entry.getValue()); }

    public V setValue(V value) { throw new UnsupportedOperationException(); }
  }
}
