package java.util;

import java.io.Serializable;

/** Unlike the LinkedList that holds its elements, it refuses null and is equal only to itself. */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
  private LinkedList<E> elements = new LinkedList<E>();

  public ArrayDeque() {}
  public ArrayDeque(int capacity) {}
  public ArrayDeque(Collection<? extends E> initial) { addAll(initial); }

  public int size() { return elements.size(); }
  public boolean add(E element) { return offerLast(element); }
  public void addFirst(E element) { elements.addFirst(Objects.requireNonNull(element)); }
  public void addLast(E element) { elements.addLast(Objects.requireNonNull(element)); }
  public E pollFirst() { return elements.pollFirst(); }
  public E pollLast() { return elements.pollLast(); }
  public E peekFirst() { return elements.peekFirst(); }
  public E peekLast() { return elements.peekLast(); }
  public Iterator<E> iterator() { return elements.iterator(); }
  public Iterator<E> descendingIterator() { return elements.descendingIterator(); }

  @Reads public ArrayDeque<E> clone() {
    ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
    copy.elements = new LinkedList<E>(elements);
    return copy;
  }
}
