package java.util;

/**
 * A node of the red-black tree over a crowded bucket. It is never searched, and is kept only since its shape decides
 * the JDK's order: a new entry follows its parent in the chain, and the root moves to the front.
 */
final class BucketTree<K, V> {
  HashEntry<K, V> entry;
  BucketTree<K, V> parent;
  // The left child and the right.
  private final BucketTree<K, V>[] children = new BucketTree[2];
  private boolean isRed = true;

  BucketTree(HashEntry<K, V> entry) { hold(entry); }

  BucketTree<K, V> root() { return parent == null ? this : parent.root(); }
  boolean isTooSmall() { return children[1] == null || children[0] == null || children[0].children[0] == null; }

  /** Adds an entry below this root, and returns the entry that it was hung on. */
  HashEntry<K, V> insert(HashEntry<K, V> added) {
    int side = precedes(added, entry) ? 0 : 1;
    if (children[side] != null) return children[side].insert(added);
    adopt(side, new BucketTree<K, V>(added));
    added.node.mendRedPair();
    return entry;
  }

  void delete() {
    BucketTree<K, V> gone = this;
    if (children[0] != null && children[1] != null) {
      for (gone = children[1]; gone.children[0] != null; ) gone = gone.children[0];
      hold(gone.entry);
    }
    BucketTree<K, V> child = gone.children[gone.children[0] != null ? 0 : 1];
    if (child != null) child.isRed = false;
    else if (!gone.isRed) gone.mendLackOfBlack();
    gone.replaceWith(child);
  }

  private void mendRedPair() {
    if (!parent.isRed) return;
    BucketTree<K, V> grandparent = parent.parent;
    if (grandparent == null) {
      parent.isRed = false;
    } else if (isRed(parent.sibling())) {
      parent.isRed = parent.sibling().isRed = false;
      grandparent.isRed = grandparent.parent != null;
      if (grandparent.isRed) grandparent.mendRedPair();
    } else {
      BucketTree<K, V> top = side() == parent.side() ? parent : this;
      if (top == this) rise();
      top.rise();
      top.isRed = false;
      grandparent.isRed = true;
    }
  }

  /** The paths through this node are about to have one black node too few. */
  private void mendLackOfBlack() {
    if (parent == null || isRed) {
      isRed = false;
      return;
    }
    if (sibling().isRed) {
      sibling().isRed = false;
      parent.isRed = true;
      sibling().rise();
    }
    BucketTree<K, V> near = sibling().children[side()];
    BucketTree<K, V> far = sibling().children[1 - side()];
    if (!isRed(near) && !isRed(far)) {
      sibling().isRed = true;
      parent.mendLackOfBlack();
      return;
    }
    if (isRed(far)) far.isRed = false;
    else near.rise();
    sibling().isRed = parent.isRed;
    parent.isRed = false;
    sibling().rise();
  }

  /** A rotation, after which its parent is its child. */
  private void rise() {
    BucketTree<K, V> old = parent;
    int side = side();
    old.replaceWith(this);
    old.adopt(side, children[1 - side]);
    adopt(1 - side, old);
  }

  private void replaceWith(BucketTree<K, V> other) {
    if (parent != null) parent.adopt(side(), other);
    else if (other != null) other.parent = null;
  }

  private void adopt(int side, BucketTree<K, V> child) {
    children[side] = child;
    if (child != null) child.parent = this;
  }

  private void hold(HashEntry<K, V> held) {
    entry = held;
    held.node = this;
  }

  private int side() { return parent.children[0] == this ? 0 : 1; }
  private BucketTree<K, V> sibling() { return parent.children[1 - side()]; }
  private static boolean isRed(BucketTree<?, ?> node) { return node != null && node.isRed; }

  /** By hash, then in the keys' own order, and then by their classes. The JDK settles the rest by identity. */
  private static boolean precedes(HashEntry<?, ?> a, HashEntry<?, ?> b) {
    if (a.hash != b.hash || a.key == null || b.key == null) return a.hash <= b.hash;
    int byClass = a.key.getClass().getName().compareTo(b.key.getClass().getName());
    return byClass == 0 && a.key instanceof Comparable ? Arrays.compareBy(null, (Object) a.key, (Object) b.key) <= 0 : byClass <= 0;
  }
}
