package java.util.concurrent;

import java.util.BucketTree;
import java.util.HashEntry;
import java.util.LinkedList;
import java.util.Map;
import java.util.MapEntry;

/** A ConcurrentHashMap's table. One that has grown is left as it was, so that an iterator can finish its chain. */
final class Bins<K, V> {
  private static final int SMALL_TREE = 6;

  final HashEntry<K, V>[] firsts;
  Bins<K, V> successor;

  Bins(int length) {
    jjlab.Operations.reserve(length);
    firsts = new HashEntry[length];
  }

  int binOf(int hash) { return hash & firsts.length - 1; }

  Bins<K, V> doubled() {
    successor = new Bins<K, V>(2 * firsts.length);
    for (int i = 0; i < firsts.length; i++) {
      if (firsts[i] != null && firsts[i].node != null) successor.splitTree(firsts[i], i);
      else if (firsts[i] != null) successor.splitChain(firsts[i]);
    }
    return successor;
  }

  void plantTree(int bin) {
    BucketTree<K, V> tree = new BucketTree<K, V>(firsts[bin]);
    for (HashEntry<K, V> entry = firsts[bin].nextInBucket; entry != null; entry = entry.nextInBucket) tree.root().insert(entry);
  }

  void fellTree(int bin) {
    for (HashEntry<K, V> entry = firsts[bin]; entry != null; entry = entry.nextInBucket) entry.node = null;
  }

  void prepend(HashEntry<K, V> entry) {
    entry.nextInBucket = firsts[binOf(entry.hash)];
    firsts[binOf(entry.hash)] = entry;
  }

  /** The last run of entries that share a new bin keeps its order, and those before it are reversed. */
  private void splitChain(HashEntry<K, V> first) {
    HashEntry<K, V> run = first;
    for (HashEntry<K, V> entry = first; entry != null; entry = entry.nextInBucket) {
      if (binOf(entry.hash) != binOf(run.hash)) run = entry;
    }
    firsts[binOf(run.hash)] = run;
    for (HashEntry<K, V> entry = first; entry != run; entry = entry.nextInBucket) prepend(copyOf(entry));
  }

  /** A tree's entries keep their order, and a tree that stays whole keeps its shape. */
  private void splitTree(HashEntry<K, V> first, int low) {
    LinkedList<HashEntry<K, V>> backwards = new LinkedList<HashEntry<K, V>>();
    int lowCount = 0;
    for (HashEntry<K, V> entry = first; entry != null; entry = entry.nextInBucket) {
      backwards.push(entry);
      if (binOf(entry.hash) == low) lowCount++;
    }
    if (backwards.size() > SMALL_TREE && lowCount % backwards.size() == 0) {
      firsts[binOf(first.hash)] = first;
      return;
    }
    for (HashEntry<K, V> entry : backwards) prepend(copyOf(entry));
    if (lowCount > SMALL_TREE) plantTree(low);
    if (backwards.size() - lowCount > SMALL_TREE) plantTree(low + firsts.length / 2);
  }

  private HashEntry<K, V> copyOf(HashEntry<K, V> entry) { return new HashEntry<K, V>(entry.hash, entry.key, entry.value); }

  /** Visits the bins upwards. For a bin that has been split since, it visits the two halves. */
  static final class Walk<K, V> {
    private final Bins<K, V> start;
    private final LinkedList<Map.Entry<Bins<K, V>, Integer>> halves = new LinkedList<Map.Entry<Bins<K, V>, Integer>>();
    private int nextBin;
    HashEntry<K, V> upcoming;

    Walk(Bins<K, V> start) {
      this.start = start;
      advance();
    }

    void advance() {
      if (upcoming != null) upcoming = upcoming.nextInBucket;
      while (upcoming == null && (!halves.isEmpty() || start != null && nextBin < start.firsts.length)) {
        Bins<K, V> bins = halves.isEmpty() ? start : halves.peek().getKey();
        int bin = halves.isEmpty() ? nextBin++ : halves.pop().getValue();
        for (; bins.successor != null; bins = bins.successor) {
          halves.push(new MapEntry<Bins<K, V>, Integer>(bins.successor, bin + bins.firsts.length));
        }
        upcoming = bins.firsts[bin];
      }
    }
  }
}
