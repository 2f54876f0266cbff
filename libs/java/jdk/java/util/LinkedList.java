package java.util;

import java.io.Serializable;
import java.util.function.Consumer;

/** A ring buffer: both ends and any index take constant time, and an edit moves the shorter side. */
public class LinkedList<E> extends DirectList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
  // The length is a power of two.
  private Object[] ring = new Object[8];
  private int head;
  private int size;

  public LinkedList() {}
  public LinkedList(Collection<? extends E> elements) { addAll(elements); }

  public boolean offer(E element) { return add(element); }
  public boolean addAll(Collection<? extends E> elements) { return addAll(size, elements); }
  public boolean removeFirstOccurrence(Object element) { return remove(element); }

  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    for (E element : this) action.accept(element);
  }

  public E get(int index) { return (E) ring[slot(existing(index))]; }
  public void addFirst(E element) { insertAt(0, element); }
  public void addLast(E element) { insertAt(size, element); }
  public E pollFirst() { return size == 0 ? null : deleteAt(0); }
  public E pollLast() { return size == 0 ? null : deleteAt(size - 1); }
  public E peekFirst() { return size == 0 ? null : (E) ring[head]; }
  public E peekLast() { return size == 0 ? null : (E) ring[slot(size - 1)]; }
  public E remove(int index) { return deleteAt(existing(index)); }
  public Iterator<E> descendingIterator() { return new Descending<E>(listIterator(size)); }

  public E set(int index, E element) {
    E old = (E) ring[slot(existing(index))];
    ring[slot(index)] = element;
    return old;
  }

  public boolean add(E element) {
    insertAt(size, element);
    return true;
  }

  public void add(int index, E element) {
    checkPosition(index);
    insertAt(index, element);
  }

  public boolean addAll(int index, Collection<? extends E> elements) {
    int next = checkPosition(index);
    for (Object element : elements.toArray()) insertAt(next++, (E) element);
    return next > index;
  }

  public boolean remove(Object element) { return removeNext(cursorAt(0), element); }

  public void clear() {
    ring = new Object[8];
    head = size = 0;
    modCount++;
  }

  @Reads public Object clone() {
    LinkedList<E> copy = (LinkedList<E>) super.clone();
    copy.ring = new Object[8];
    copy.head = copy.size = 0;
    for (int i = 0; i < size; i++) copy.add(storedAt(i));
    return copy;
  }

  final E storedAt(int index) { return (E) ring[slot(index)]; }
  final int storedCount() { return size; }

  ListCursor<E> cursorAt(int index) {
    return new DirectList.Cursor<E>(this, index) {
      public boolean hasNext() { return position < size; }

      public void set(E element) {
        checkReturned();
        ring[slot(lastReturned)] = element;
      }

      public void remove() {
        checkUnchanged();
        checkReturned();
        deleteAt(lastReturned);
        resumeAt(lastReturned);
      }

      public void add(E element) {
        checkUnchanged();
        insertAt(position, element);
        resumeAt(position + 1);
      }

      public void forEachRemaining(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        for (; hasNext(); lastReturned = position++) action.accept(fetch(position));
        checkUnchanged();
      }
    };
  }

  private int slot(int index) { return (head + index) & (ring.length - 1); }

  private int existing(int index) {
    if (index < 0 || index >= size) throw outOfBounds(index, size);
    return index;
  }

  private void insertAt(int index, E element) {
    if (size == ring.length) {
      Object[] larger = new Object[2 * size];
      for (int i = 0; i < size; i++) larger[i] = ring[slot(i)];
      ring = larger;
      head = 0;
    }
    if (2 * index < size) {
      head = slot(-1);
      for (int i = 0; i < index; i++) ring[slot(i)] = ring[slot(i + 1)];
    } else {
      for (int i = size; i > index; i--) ring[slot(i)] = ring[slot(i - 1)];
    }
    ring[slot(index)] = element;
    size++;
    modCount++;
  }

  private E deleteAt(int index) {
    E removed = (E) ring[slot(index)];
    size--;
    modCount++;
    if (2 * index < size) {
      for (int i = index; i > 0; i--) ring[slot(i)] = ring[slot(i - 1)];
      ring[head] = null;
      head = slot(1);
    } else {
      for (int i = index; i < size; i++) ring[slot(i)] = ring[slot(i + 1)];
      ring[slot(size)] = null;
    }
    return removed;
  }

  private static final class Descending<E> implements Iterator<E> {
    private final ListIterator<E> cursor;

    Descending(ListIterator<E> cursor) { this.cursor = cursor; }

    public boolean hasNext() { return cursor.hasPrevious(); }
    public E next() { return cursor.previous(); }
    public void remove() { cursor.remove(); }
  }
}
