package java.util;

/**
 * The entries that a TreeMap and its views share, addressed by rank. They form a treap: a search tree
 * that stays shallow because each node has a higher random priority than its children.
 */
final class SortedEntries<K, V> {
  final Comparator<? super K> order;
  int modCount;
  private Node<K, V> root;

  SortedEntries(Comparator<? super K> order) { this.order = order; }

  int compare(Object a, Object b) { return Arrays.compareBy(order, (K) a, (K) b); }
  int size() { return sizeOf(root); }

  /** The number of keys less than `key`, or with `orEqual` not greater than it. */
  int countBelow(Object key, boolean orEqual) {
    int count = 0;
    for (Node<K, V> node = root; node != null; ) {
      int sign = compare(key, node.key);
      if (sign == 0) return count + sizeOf(node.left) + (orEqual ? 1 : 0);
      if (sign > 0) count += sizeOf(node.left) + 1;
      node = sign > 0 ? node.right : node.left;
    }
    return count;
  }

  MapEntry<K, V> find(Object key) {
    for (Node<K, V> node = root; node != null; ) {
      int sign = compare(key, node.key);
      if (sign == 0) return node;
      node = sign > 0 ? node.right : node.left;
    }
    return null;
  }

  MapEntry<K, V> at(int rank) {
    Node<K, V> node = root;
    for (int before = sizeOf(node.left); rank != before; before = sizeOf(node.left)) {
      node = rank < before ? node.left : node.right;
      if (rank > before) rank -= before + 1;
    }
    return node;
  }

  V put(K key, V value) {
    // Even the first key must be comparable.
    if (root == null) compare(key, key);
    MapEntry<K, V> entry = find(key);
    if (entry != null) return entry.setValue(value);
    root = insert(root, countBelow(key, false), new Node<K, V>(key, value));
    modCount++;
    return null;
  }

  void remove(int from, int to) {
    for (int i = from; i < to; i++) root = delete(root, from);
    modCount++;
  }

  private Node<K, V> insert(Node<K, V> node, int rank, Node<K, V> added) {
    if (node == null) return added;
    int before = sizeOf(node.left);
    if (rank <= before) {
      Node<K, V> left = insert(node.left, rank, added);
      if (left.priority <= node.priority) return node.adopt(left, node.right);
      return left.adopt(left.left, node.adopt(left.right, node.right));
    }
    Node<K, V> right = insert(node.right, rank - before - 1, added);
    if (right.priority <= node.priority) return node.adopt(node.left, right);
    return right.adopt(node.adopt(node.left, right.left), right.right);
  }

  private Node<K, V> delete(Node<K, V> node, int rank) {
    int before = sizeOf(node.left);
    if (rank == before) return join(node.left, node.right);
    if (rank < before) return node.adopt(delete(node.left, rank), node.right);
    return node.adopt(node.left, delete(node.right, rank - before - 1));
  }

  private Node<K, V> join(Node<K, V> left, Node<K, V> right) {
    if (left == null || right == null) return left == null ? right : left;
    if (left.priority > right.priority) return left.adopt(left.left, join(left.right, right));
    return right.adopt(join(left, right.left), right.right);
  }

  private static int sizeOf(Node<?, ?> node) { return node == null ? 0 : node.size; }

  private static final class Node<K, V> extends MapEntry<K, V> {
    final double priority = Math.random();
    Node<K, V> left;
    Node<K, V> right;
    int size = 1;

    Node(K key, V value) { super(key, value); }

    Node<K, V> adopt(Node<K, V> newLeft, Node<K, V> newRight) {
      left = newLeft;
      right = newRight;
      size = sizeOf(left) + 1 + sizeOf(right);
      return this;
    }
  }
}
