package java.util;

public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
  public E remove() { return present(poll()); }
  public E element() { return present(peek()); }

  public boolean add(E element) {
    if (!offer(element)) throw new IllegalStateException("Queue full");
    return true;
  }

  public boolean addAll(Collection<? extends E> elements) {
    if (elements == this) throw new IllegalArgumentException();
    return super.addAll(elements);
  }

  public void clear() {
    while (poll() != null) continue;
  }

  static <E> E present(E element) {
    if (element == null) throw new NoSuchElementException();
    return element;
  }
}
