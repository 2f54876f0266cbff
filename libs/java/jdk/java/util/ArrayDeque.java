package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A ring that always has a free slot. Its iterators notice a change only when they meet an empty slot, so it has
 * the JDK's capacities.
 */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
  private Object[] ring;
  private int head;
  private int size;

  public ArrayDeque() { this(16); }

  public ArrayDeque(int capacity) {
    jjlab.Operations.reserve(capacity);
    ring = new Object[Math.max(capacity, 0) + 1];
  }

  public ArrayDeque(Collection<? extends E> elements) {
    this(elements.size());
    elements.forEach(element -> addLast(element));
  }

  public int size() { return size; }
  public boolean add(E element) { return Deque.super.offerLast(element); }
  public boolean offer(E element) { return offerLast(element); }
  public E peekFirst() { return (E) ring[head]; }
  public E peekLast() { return (E) ring[slot(size - 1)]; }
  public boolean remove(Object element) { return removeFirstOccurrence(element); }
  public boolean removeFirstOccurrence(Object element) { return removeNext(new Walk(1), element); }
  public boolean removeAll(Collection<?> elements) { return removeIf(membership(elements, true)); }
  public boolean retainAll(Collection<?> elements) { return removeIf(membership(elements, false)); }
  public void forEach(Consumer<? super E> action) { new Walk(1).forEachRemaining(action); }
  public Iterator<E> iterator() { return new Walk(1); }
  public Iterator<E> descendingIterator() { return new Walk(-1); }

  public void addFirst(E element) {
    ring[slot(-1)] = Objects.requireNonNull(element);
    head = slot(-1);
    if (++size == ring.length) grow(1);
  }

  public void addLast(E element) {
    ring[slot(size)] = Objects.requireNonNull(element);
    if (++size == ring.length) grow(1);
  }

  public boolean addAll(Collection<? extends E> elements) {
    int before = size;
    int lacking = size + elements.size() + 1 - ring.length;
    if (lacking > 0) grow(lacking);
    elements.forEach(element -> addLast(element));
    return size > before;
  }

  public E pollFirst() {
    E element = (E) ring[head];
    if (element == null) return null;
    ring[head] = null;
    head = slot(1);
    size--;
    return element;
  }

  public E pollLast() {
    E element = (E) ring[slot(size - 1)];
    if (element != null) ring[slot(--size)] = null;
    return element;
  }

  public void clear() {
    while (size > 0) ring[slot(--size)] = null;
    head = 0;
  }

  public boolean removeIf(Predicate<? super E> filter) {
    Objects.requireNonNull(filter);
    ArrayList<E> kept = new ArrayList<E>();
    forEach(element -> {
      if (!filter.test(element)) kept.add(element);
    });
    if (kept.size() >= size) return false;
    for (int i = 0; i < size; i++) ring[slot(i)] = i < kept.size() ? kept.get(i) : null;
    size = kept.size();
    return true;
  }

  @Reads public ArrayDeque<E> clone() {
    ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
    copy.ring = JsArrays.copy(ring);
    return copy;
  }

  private int slot(int index) { return wrapped(head + index); }
  private int wrapped(int slot) { return slot < 0 ? slot + ring.length : slot >= ring.length ? slot - ring.length : slot; }

  /** The new slots open up where the ring's end meets its start. */
  private void grow(int least) {
    Object[] old = ring;
    int added = Math.max(least, old.length < 64 ? old.length + 2 : old.length / 2);
    int moved = head + size >= old.length ? added : 0;
    ring = new Object[old.length + added];
    for (int i = 0; i < old.length; i++) ring[i < head ? i : i + moved] = old[i];
    head += moved;
  }

  /** Closes the gap from the shorter side. Returns the step, 1 or -1, by which that side has moved. */
  private int deleteSlot(int slot) {
    int index = wrapped(slot - head);
    int step = index < --size - index ? 1 : -1;
    int end = step > 0 ? 0 : size;
    for (; index != end; index -= step) ring[slot(index)] = ring[slot(index - step)];
    ring[slot(end)] = null;
    if (step > 0) head = slot(1);
    return step;
  }

  private final class Walk implements Iterator<E> {
    private final int step;
    private int position;
    private int left = size;
    private int lastReturned = -1;

    Walk(int step) {
      this.step = step;
      position = slot(step > 0 ? 0 : size - 1);
    }

    public boolean hasNext() { return left > 0; }

    public E next() {
      if (left == 0) throw new NoSuchElementException();
      if (ring[position] == null) throw new ConcurrentModificationException();
      lastReturned = position;
      position = wrapped(position + step);
      left--;
      return (E) ring[lastReturned];
    }

    public void remove() {
      if (lastReturned < 0) throw new IllegalStateException();
      if (ring[lastReturned] == null) throw new ConcurrentModificationException();
      if (deleteSlot(lastReturned) != step) position = wrapped(position - step);
      lastReturned = -1;
    }

    public void forEachRemaining(Consumer<? super E> action) {
      Objects.requireNonNull(action);
      if (left == 0) return;
      int count = left;
      left = 0;
      if (ring[position] == null || wrapped(step * (end() - position)) != count) throw new ConcurrentModificationException();
      int end = end();
      // What the action removes is seen as null.
      for (Object[] slots = ring; count > 0; count--, position = (position + step + slots.length) % slots.length) {
        action.accept((E) slots[position]);
      }
      if (end != end()) throw new ConcurrentModificationException();
      lastReturned = wrapped(position - step);
    }

    private int end() { return slot(step > 0 ? size : -1); }
  }
}
