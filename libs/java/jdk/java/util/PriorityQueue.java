package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A binary heap, which iterates in the order of its array. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
  private final ArrayList<E> heap = new ArrayList<E>();
  private Comparator<? super E> order;

  public PriorityQueue() {}
  public PriorityQueue(int capacity) { this(capacity, null); }
  public PriorityQueue(Comparator<? super E> order) { this.order = order; }

  public PriorityQueue(int capacity, Comparator<? super E> order) {
    if (capacity < 1) throw new IllegalArgumentException();
    this.order = order;
  }

  public PriorityQueue(Collection<? extends E> elements) {
    if (elements instanceof SortedSet) order = ((SortedSet<E>) elements).comparator();
    if (elements instanceof PriorityQueue) order = ((PriorityQueue<E>) elements).order;
    for (E element : elements) heap.add(Objects.requireNonNull(element));
    restoreHeap();
  }

  @Reads public Comparator<? super E> comparator() { return order; }
  public int size() { return heap.size(); }
  public E peek() { return heap.isEmpty() ? null : heap.get(0); }
  public E poll() { return heap.isEmpty() ? null : removeAt(0); }
  public void clear() { heap.clear(); }
  public Iterator<E> iterator() { return new Walk<E>(this); }

  public boolean offer(E element) {
    heap.add(Objects.requireNonNull(element));
    raise(heap.size() - 1);
    return true;
  }

  public boolean removeIf(Predicate<? super E> filter) {
    boolean changed = heap.removeIf(filter);
    restoreHeap();
    return changed;
  }

  private E removeAt(int index) {
    E last = heap.remove(heap.size() - 1);
    if (index == heap.size()) return last;
    E removed = heap.set(index, last);
    lower(index);
    raise(index);
    return removed;
  }

  private void restoreHeap() {
    for (int i = heap.size() / 2 - 1; i >= 0; i--) lower(i);
  }

  private void raise(int index) {
    for (; index > 0 && precedes(index, (index - 1) / 2); index = (index - 1) / 2) Collections.swap(heap, index, (index - 1) / 2);
  }

  private void lower(int index) {
    for (int child = 2 * index + 1; child < heap.size(); child = 2 * index + 1) {
      if (child + 1 < heap.size() && precedes(child + 1, child)) child++;
      if (!precedes(child, index)) return;
      Collections.swap(heap, index, child);
      index = child;
    }
  }

  private boolean precedes(int i, int j) { return Arrays.compareBy(order, heap.get(i), heap.get(j)) < 0; }

  /** Walks a copy, since a removal moves elements across the position. */
  private static final class Walk<E> implements Iterator<E> {
    private final PriorityQueue<E> queue;
    private final Iterator<E> copy;
    private E lastReturned;
    private int expectedModCount;

    Walk(PriorityQueue<E> queue) {
      this.queue = queue;
      copy = new ArrayList<E>(queue.heap).iterator();
      expectedModCount = queue.heap.modCount;
    }

    public boolean hasNext() { return copy.hasNext(); }

    public E next() {
      if (queue.heap.modCount != expectedModCount) throw new ConcurrentModificationException();
      lastReturned = copy.next();
      return lastReturned;
    }

    public void remove() {
      if (lastReturned == null) throw new IllegalStateException();
      int index = 0;
      while (queue.heap.get(index) != lastReturned) index++;
      queue.removeAt(index);
      lastReturned = null;
      expectedModCount = queue.heap.modCount;
    }
  }
}
