package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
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
  public boolean add(E element) { return offer(element); }
  public E peek() { return heap.isEmpty() ? null : heap.get(0); }
  public void clear() { heap.clear(); }
  public void forEach(Consumer<? super E> action) { heap.forEach(action); }
  public boolean removeAll(Collection<?> elements) { return removeIf(membership(elements, true)); }
  public boolean retainAll(Collection<?> elements) { return removeIf(membership(elements, false)); }
  public Iterator<E> iterator() { return new Walk(); }

  public E poll() {
    E least = peek();
    if (least != null) removeAt(0);
    return least;
  }

  public boolean offer(E element) {
    Objects.requireNonNull(element);
    heap.modCount++;
    if (order == null && heap.isEmpty()) Arrays.checkComparable(element);
    // Comparing comes first, so that an element which cannot be compared stays out.
    int place = placeAbove(heap.size(), element);
    heap.add(element);
    raise(heap.size() - 1, place);
    return true;
  }

  public boolean remove(Object element) {
    int index = heap.indexOf(element);
    if (index >= 0) removeAt(index);
    return index >= 0;
  }

  public boolean removeIf(Predicate<? super E> filter) {
    Objects.requireNonNull(filter);
    heap.modCount++;
    boolean changed = heap.removeIf(filter);
    restoreHeap();
    return changed;
  }

  /** The last element fills the gap. It is returned if it has risen from there. */
  private E removeAt(int index) {
    E last = heap.remove(heap.size() - 1);
    if (index == heap.size()) return null;
    heap.set(index, last);
    if (lower(index) != index) return null;
    int place = placeAbove(index, last);
    raise(index, place);
    return place == index ? null : last;
  }

  private void restoreHeap() {
    for (int i = heap.size() / 2 - 1; i >= 0; i--) lower(i);
  }

  private int placeAbove(int index, E element) {
    while (index > 0 && Arrays.compareBy(order, element, heap.get((index - 1) / 2)) < 0) index = (index - 1) / 2;
    return index;
  }

  private void raise(int index, int place) {
    for (; index > place; index = (index - 1) / 2) Collections.swap(heap, index, (index - 1) / 2);
  }

  private int lower(int index) {
    for (int child = 2 * index + 1; child < heap.size(); child = 2 * index + 1) {
      if (child + 1 < heap.size() && follows(child, child + 1)) child++;
      if (!follows(index, child)) break;
      Collections.swap(heap, index, child);
      index = child;
    }
    return index;
  }

  private boolean follows(int i, int j) { return Arrays.compareBy(order, heap.get(i), heap.get(j)) > 0; }

  private final class Walk implements Iterator<E> {
    // What a removal has lifted into the part that is already walked comes at the end.
    private final ArrayList<E> overtaken = new ArrayList<E>();
    private int position;
    private E lastReturned;
    private boolean wasOvertaken;
    private int expectedVersion = heap.modCount;

    public boolean hasNext() { return position < heap.size() || !overtaken.isEmpty(); }

    public E next() {
      heap.checkVersion(expectedVersion);
      if (!hasNext()) throw new NoSuchElementException();
      wasOvertaken = position >= heap.size();
      return lastReturned = wasOvertaken ? overtaken.remove(0) : heap.get(position++);
    }

    public void remove() {
      heap.checkVersion(expectedVersion);
      if (lastReturned == null) throw new IllegalStateException();
      int index = wasOvertaken ? 0 : position - 1;
      while (heap.get(index) != lastReturned) index++;
      E risen = removeAt(index);
      if (!wasOvertaken && risen == null) position--;
      else if (!wasOvertaken) overtaken.add(risen);
      lastReturned = null;
      expectedVersion = heap.modCount;
    }
  }
}
