package java.util;

@Changes
public interface Queue<E> extends Collection<E> {
  boolean offer(E element);
  E poll();
  @Reads E peek();

  default E remove() {
    if (isEmpty()) throw new NoSuchElementException();
    return poll();
  }

  @Reads default E element() {
    if (isEmpty()) throw new NoSuchElementException();
    return peek();
  }
}
