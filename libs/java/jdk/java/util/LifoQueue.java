package java.util;

final class LifoQueue<E> extends WrappedCollection<E> implements Queue<E> {
  private final Deque<E> deque;

  LifoQueue(Deque<E> deque) {
    super(deque);
    this.deque = deque;
  }

  public boolean add(E element) {
    deque.addFirst(element);
    return true;
  }

  public boolean addAll(Collection<? extends E> elements) {
    if (elements == this) throw new IllegalArgumentException();
    return Collections.addAll(this, (E[]) elements.toArray());
  }

  public boolean offer(E element) { return deque.offerFirst(element); }
  public E poll() { return deque.pollFirst(); }
  public E remove() { return deque.removeFirst(); }
  public E peek() { return deque.peekFirst(); }
  public E element() { return deque.getFirst(); }
}
