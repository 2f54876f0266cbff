package java.util;

import java.io.Serializable;

/** An array seen as a list. */
final class FixedList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  private final E[] elements;

  FixedList(E[] elements) { this.elements = Objects.requireNonNull(elements); }

  public int size() { return elements.length; }
  public void sort(Comparator<? super E> order) { Arrays.sort(elements, order); }

  public E get(int index) {
    if (index < 0 || index >= elements.length) throw pastArray(index, elements.length);
    return elements[index];
  }

  public E set(int index, E element) {
    E old = get(index);
    elements[index] = element;
    return old;
  }

  public Iterator<E> iterator() {
    return new Iterator<E>() {
      private int position;

      public boolean hasNext() { return position < elements.length; }

      public E next() {
        if (!hasNext()) throw new NoSuchElementException();
        return elements[position++];
      }
    };
  }

  static IndexOutOfBoundsException pastArray(int index, int length) {
    return new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
  }
}
