package java.util;

public abstract class AbstractSequentialList<E> extends AbstractList<E> {
  public abstract ListIterator<E> listIterator(int index);
  public Iterator<E> iterator() { return listIterator(); }
  public E get(int index) { return nextOf(listIterator(index), index); }
  public void add(int index, E element) { listIterator(index).add(element); }

  public E set(int index, E element) {
    ListIterator<E> cursor = listIterator(index);
    E old = nextOf(cursor, index);
    cursor.set(element);
    return old;
  }

  public E remove(int index) {
    ListIterator<E> cursor = listIterator(index);
    E old = nextOf(cursor, index);
    cursor.remove();
    return old;
  }

  private E nextOf(ListIterator<E> cursor, int index) {
    try {
      return cursor.next();
    } catch (NoSuchElementException pastTheEnd) {
      throw new IndexOutOfBoundsException("Index: " + index);
    }
  }
}
