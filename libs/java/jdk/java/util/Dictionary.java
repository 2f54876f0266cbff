package java.util;

/** An abstract class in the JDK. As an interface, it leaves Hashtable free to share the code of the other maps. */
@Reads
public interface Dictionary<K, V> {
  int size();
  boolean isEmpty();
  Enumeration<K> keys();
  Enumeration<V> elements();
  V get(Object key);
  @Changes V put(K key, V value);
  @Changes V remove(Object key);
}
