package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
  // The entries form a ring with this one, which belongs to no bucket.
  private Link<K, V> anchor = new Link<K, V>(0, null, null);
  private boolean isInAccessOrder;

  public LinkedHashMap() {}
  public LinkedHashMap(int capacity) { super(capacity); }
  public LinkedHashMap(int capacity, float loadFactor) { super(capacity, loadFactor); }
  public LinkedHashMap(Map<? extends K, ? extends V> other) { storeAll(other); }

  public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
    super(capacity, loadFactor);
    isInAccessOrder = accessOrder;
  }

  public void clear() {
    super.clear();
    anchor = new Link<K, V>(0, null, null);
  }

  void forgetEntries() {
    super.forgetEntries();
    anchor = new Link<K, V>(0, null, null);
  }

  @Reads protected boolean removeEldestEntry(Map.Entry<K, V> eldest) { return false; }

  MapEntry<K, V> entryAfter(MapEntry<K, V> entry) {
    Link<K, V> next = entry == null ? anchor.after : ((Link<K, V>) entry).after;
    return next == anchor ? null : next;
  }

  HashEntry<K, V> createEntry(int hash, K key, V value) {
    Link<K, V> link = new Link<K, V>(hash, key, value);
    link.attachBefore(anchor);
    return link;
  }

  void deleteHashed(HashEntry<K, V> entry, boolean mayReorder) {
    super.deleteHashed(entry, mayReorder);
    ((Link<K, V>) entry).detach();
  }

  void afterAccess(MapEntry<K, V> entry) {
    if (!isInAccessOrder || anchor.before == entry) return;
    ((Link<K, V>) entry).detach();
    ((Link<K, V>) entry).attachBefore(anchor);
    modCount++;
  }

  void afterInsertion() {
    Link<K, V> eldest = anchor.after;
    if (removeEldestEntry(eldest)) removeThroughKeys(eldest.key);
  }

  private static final class Link<K, V> extends HashEntry<K, V> {
    Link<K, V> before = this;
    Link<K, V> after = this;

    Link(int hash, K key, V value) { super(hash, key, value); }

    void attachBefore(Link<K, V> next) {
      before = next.before;
      after = next;
      before.after = this;
      next.before = this;
    }

    void detach() {
      before.after = after;
      after.before = before;
    }
  }
}
