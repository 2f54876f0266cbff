package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The lists of `emptyList` and `singletonList`. They refuse little but the calls that would change them. */
final class TinyList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  private static final ListIterator<Object> NOWHERE = new Nowhere();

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

  public ListIterator<E> listIterator() { return isEmpty() ? (ListIterator<E>) NOWHERE : listIterator(0); }

  public boolean removeIf(Predicate<? super E> filter) {
    if (!isEmpty()) throw new UnsupportedOperationException();
    return super.removeIf(filter);
  }

  public void replaceAll(UnaryOperator<E> operator) {
    if (!isEmpty()) throw new UnsupportedOperationException();
    super.replaceAll(operator);
  }

  private static final class Nowhere extends ListCursor<Object> {
    Nowhere() { super(new TinyList<Object>(), 0); }

    Object fetch(int index) { throw new NoSuchElementException(); }
  }
}
