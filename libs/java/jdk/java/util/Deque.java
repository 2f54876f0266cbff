package java.util;

@Changes
public interface Deque<E> extends Queue<E> {
  void addFirst(E element);
  void addLast(E element);
  E pollFirst();
  E pollLast();
  @Reads E peekFirst();
  @Reads E peekLast();
  @Reads Iterator<E> descendingIterator();
  boolean removeFirstOccurrence(Object element);

  default E poll() { return pollFirst(); }
  default E peek() { return peekFirst(); }
  default void push(E element) { addFirst(element); }
  default E pop() { return removeFirst(); }
  default E remove() { return removeFirst(); }
  default E element() { return getFirst(); }
  default E removeFirst() { return isEmpty() ? AbstractQueue.<E>present(null) : pollFirst(); }
  default E removeLast() { return isEmpty() ? AbstractQueue.<E>present(null) : pollLast(); }
  @Reads default E getFirst() { return isEmpty() ? AbstractQueue.<E>present(null) : peekFirst(); }
  @Reads default E getLast() { return isEmpty() ? AbstractQueue.<E>present(null) : peekLast(); }
  default boolean removeLastOccurrence(Object element) { return AbstractCollection.removeNext(descendingIterator(), element); }

  default boolean offerFirst(E element) {
    addFirst(element);
    return true;
  }

  default boolean offerLast(E element) {
    addLast(element);
    return true;
  }
}
