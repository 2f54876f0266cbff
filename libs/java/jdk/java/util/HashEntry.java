package java.util;

class HashEntry<K, V> extends MapEntry<K, V> {
  final int hash;
  HashEntry<K, V> nextInBucket;

  HashEntry(int hash, K key, V value) {
    super(key, value);
    this.hash = hash;
  }
}
