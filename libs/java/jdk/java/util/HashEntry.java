package java.util;

class HashEntry<K, V> extends MapEntry<K, V> {
  final int hash;
  HashEntry<K, V> nextInBucket;
  // Only in a crowded bucket of a HashMap.
  BucketTree<K, V> node;

  HashEntry(int hash, K key, V value) {
    super(key, value);
    this.hash = hash;
  }
}
