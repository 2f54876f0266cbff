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
  public ListIterator<E> listIterator(int index) { return new ListCursor<E>(this, checkPosition(index)); }
  public List<E> subList(int from, int to) { return new SubList<E>(this, null, from, checkSpan(from, to, size())); }

  public boolean add(E element) {
    add(size(), element);
    return true;
  }

  public boolean addAll(int index, Collection<? extends E> elements) {
    int next = checkPosition(index);
    for (E element : elements) add(next++, element);
    return next > index;
  }

  public int indexOf(Object element) {
    for (ListIterator<E> each = listIterator(); each.hasNext(); ) {
      if (Objects.equals(element, each.next())) return each.previousIndex();
    }
    return -1;
  }

  public int lastIndexOf(Object element) {
    for (ListIterator<E> each = listIterator(size()); each.hasPrevious(); ) {
      if (Objects.equals(element, each.previous())) return each.nextIndex();
    }
    return -1;
  }

  public boolean equals(Object other) {
    if (other == this) return true;
    if (!(other instanceof List)) return false;
    Iterator<?> theirs = ((List<?>) other).iterator();
    for (E element : this) {
      if (!theirs.hasNext() || !Objects.equals(element, theirs.next())) return false;
    }
    return !theirs.hasNext();
  }

  public int hashCode() {
    int hash = 1;
    for (E element : this) hash = 31 * hash + Objects.hashCode(element);
    return hash;
  }

  @Changes protected void removeRange(int from, int to) {
    ListIterator<E> each = listIterator(from);
    for (int i = from; i < to; i++) {
      each.next();
      each.remove();
    }
  }

  final void checkVersion(int expected) {
    if (modCount != expected) throw new ConcurrentModificationException();
  }

  /** A position lies between elements, so the size is one too. */
  int checkPosition(int index) {
    if (index < 0 || index > size()) throw outOfBounds(index, size());
    return index;
  }

  static int checkSpan(int from, int to, int size) {
    if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
    if (to > size) throw new IndexOutOfBoundsException("toIndex = " + to);
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    return to - from;
  }

  static IndexOutOfBoundsException outOfBounds(int index, int size) {
    return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
  }
}
