package java.util;

import java.io.Serializable;

/** An array seen as a list. */
final class FixedList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  private final E[] elements;

  FixedList(E[] elements) { this.elements = Objects.requireNonNull(elements); }

  public int size() { return elements.length; }

  public E get(int index) {
    if (index < 0 || index >= elements.length) {
      throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + elements.length);
    }
    return elements[index];
  }

  public E set(int index, E element) {
    E old = get(index);
    elements[index] = element;
    return old;
  }
}
