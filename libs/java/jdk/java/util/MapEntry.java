package java.util;

import java.io.Serializable;

class MapEntry<K, V> implements Map.Entry<K, V>, Serializable {
  final K key;
  V value;

  MapEntry(K key, V value) {
    this.key = key;
    this.value = value;
  }

  public K getKey() { return key; }
  public V getValue() { return value; }
  public int hashCode() { return Objects.hashCode(key) ^ Objects.hashCode(getValue()); }
  public String toString() { return key + "=" + getValue(); }

  public V setValue(V replacement) {
    V old = value;
    value = replacement;
    return old;
  }

  public boolean equals(Object other) {
    if (!(other instanceof Map.Entry)) return false;
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) other;
    return Objects.equals(key, entry.getKey()) && Objects.equals(getValue(), entry.getValue());
  }
}
