package java.util.concurrent;

import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

abstract class LinkedDeque<E> extends LinkedQueue<E> implements Deque<E> {
  LinkedDeque(int capacity) { super(capacity); }
  LinkedDeque(Collection<? extends E> elements) { super(elements); }

  public boolean add(E element) { return fitted(insert(element, false)); }
  public boolean addAll(Collection<? extends E> elements) { return super.addAll(elements == this ? elements : List.<E>copyOf(elements)); }
  public void addFirst(E element) { fitted(insert(element, true)); }
  public void addLast(E element) { fitted(insert(element, false)); }
  public boolean offerFirst(E element) { return insert(element, true); }
  public boolean offerLast(E element) { return insert(element, false); }
  public E pollFirst() { return takeEnd(true); }
  public E pollLast() { return takeEnd(false); }
  public E peekFirst() { return end(true); }
  public E peekLast() { return end(false); }
  public Iterator<E> descendingIterator() { return walk(false); }
  public boolean removeFirstOccurrence(Object element) { return removeNext(walk(true), element); }

  private static boolean fitted(boolean fits) {
    if (!fits) throw new IllegalStateException("Deque full");
    return true;
  }
}
