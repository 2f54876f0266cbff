package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A map that refuses the conditional changes outright. */
abstract class FixedMap<K, V> extends AbstractMap<K, V> implements Serializable {
  public V putIfAbsent(K key, V value) { throw new UnsupportedOperationException(); }
  public boolean remove(Object key, Object expected) { throw new UnsupportedOperationException(); }
  public V replace(K key, V value) { throw new UnsupportedOperationException(); }
  public boolean replace(K key, V expected, V value) { throw new UnsupportedOperationException(); }
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) { throw new UnsupportedOperationException(); }
  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) { throw new UnsupportedOperationException(); }
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) { throw new UnsupportedOperationException(); }
  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) { throw new UnsupportedOperationException(); }
  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) { throw new UnsupportedOperationException(); }
}
