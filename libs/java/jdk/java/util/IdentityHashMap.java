package java.util;

public class IdentityHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
  public IdentityHashMap() {}
  public IdentityHashMap(int capacity) { super(capacity); }
  public IdentityHashMap(Map<? extends K, ? extends V> other) { super(other); }

  int hashOfKey(Object key) { return System.identityHashCode(key); }
  boolean sameKey(Object wanted, Object key) { return wanted == key; }

  public boolean containsValue(Object wanted) {
    for (V value : values()) {
      if (value == wanted) return true;
    }
    return false;
  }
}
