package java.util;

import java.util.function.BiFunction;

/** The maps of `emptyMap` and `singletonMap`. */
final class TinyMap<K, V> extends FixedMap<K, V> {
  // Null if there is none.
  private final Map.Entry<K, V> entry;

  TinyMap(Map.Entry<K, V> entry) { this.entry = entry; }

  public Set<Map.Entry<K, V>> entrySet() { return entry == null ? Collections.EMPTY_SET : Collections.singleton(entry); }
  public Set<K> keySet() { return entry == null ? Collections.EMPTY_SET : Collections.singleton(entry.getKey()); }
  public Collection<V> values() { return entry == null ? Collections.EMPTY_SET : Collections.singleton(entry.getValue()); }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    if (entry != null) throw new UnsupportedOperationException();
    Objects.requireNonNull(function);
  }
}
