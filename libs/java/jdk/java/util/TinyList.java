package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The lists of `emptyList` and `singletonList`. They refuse little but the calls that would change them. */
final class TinyList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  private final List<E> elements;

  TinyList(Object... elements) { this.elements = Arrays.asList((E[]) elements); }

  public int size() { return elements.size(); }
  public Iterator<E> iterator() { return isEmpty() ? listIterator() : new ReadOnlyIterator<E>(elements.iterator()); }
  public void sort(Comparator<? super E> order) {}

  public E get(int index) {
    if (isEmpty()) throw new IndexOutOfBoundsException("Index: " + index);
    if (index != 0) throw outOfBounds(index, 1);
    return elements.get(0);
  }

  public ListIterator<E> listIterator() {
    if (!isEmpty()) return listIterator(0);
    return new ListCursor<E>(this, 0) {
      E fetch(int index) { throw new NoSuchElementException(); }
    };
  }

  public boolean removeIf(Predicate<? super E> filter) {
    if (!isEmpty()) throw new UnsupportedOperationException();
    return super.removeIf(filter);
  }

  public void replaceAll(UnaryOperator<E> operator) {
    if (!isEmpty()) throw new UnsupportedOperationException();
    super.replaceAll(operator);
  }
}
