package java.util;

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
  protected int modCount;

  public abstract E get(int index);
  public E set(int index, E element) { throw new UnsupportedOperationException(); }
  public void add(int index, E element) { throw new UnsupportedOperationException(); }
  public E remove(int index) { throw new UnsupportedOperationException(); }
  public void clear() { removeRange(0, size()); }
  public Iterator<E> iterator() { return new ListCursor<E>(this, 0); }
  public ListIterator<E> listIterator() { return listIterator(0); }

  public boolean add(E element) {
    add(size(), element);
    return true;
  }

  public boolean addAll(int index, Collection<? extends E> elements) {
    checkPosition(index);
    Object[] added = elements.toArray();
    for (int i = 0; i < added.length; i++) add(index + i, (E) added[i]);
    return added.length > 0;
  }

  public int indexOf(Object element) {
    for (int i = 0; i < size(); i++) {
      if (Objects.equals(element, get(i))) return i;
    }
    return -1;
  }

  public int lastIndexOf(Object element) {
    for (int i = size() - 1; i >= 0; i--) {
      if (Objects.equals(element, get(i))) return i;
    }
    return -1;
  }

  public ListIterator<E> listIterator(int index) {
    checkPosition(index);
    return new ListCursor<E>(this, index);
  }

  public List<E> subList(int from, int to) {
    if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
    if (to > size()) throw new IndexOutOfBoundsException("toIndex = " + to);
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    return new SubList<E>(this, from, to - from);
  }

  public boolean equals(Object other) {
    if (other == this) return true;
    if (!(other instanceof List) || ((List<?>) other).size() != size()) return false;
    Iterator<?> theirs = ((List<?>) other).iterator();
    for (E element : this) {
      if (!Objects.equals(element, theirs.next())) return false;
    }
    return true;
  }

  public int hashCode() {
    int hash = 1;
    for (E element : this) hash = 31 * hash + Objects.hashCode(element);
    return hash;
  }

  @Changes protected void removeRange(int from, int to) {
    for (int i = to - 1; i >= from; i--) remove(i);
  }

  /** A position lies between elements, so the size is one too. */
  final void checkPosition(int index) {
    if (index < 0 || index > size()) throw outOfBounds(index);
  }

  final IndexOutOfBoundsException outOfBounds(int index) {
    return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size());
  }
}
