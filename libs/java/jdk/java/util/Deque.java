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

  default boolean offer(E element) { return offerLast(element); }
  default E poll() { return pollFirst(); }
  default E peek() { return peekFirst(); }
  default void push(E element) { addFirst(element); }
  default E pop() { return removeFirst(); }
  default E removeFirst() { return remove(); }
  @Reads default E getFirst() { return element(); }
  default boolean removeFirstOccurrence(Object element) { return remove(element); }

  default boolean removeLastOccurrence(Object element) {
    return AbstractCollection.removeNext(descendingIterator(), element);
  }

  default boolean offerFirst(E element) {
    addFirst(element);
    return true;
  }

  default boolean offerLast(E element) {
    addLast(element);
    return true;
  }

  default E removeLast() {
    if (isEmpty()) throw new NoSuchElementException();
    return pollLast();
  }

  @Reads default E getLast() {
    if (isEmpty()) throw new NoSuchElementException();
    return peekLast();
  }
}
