package java.util;

import java.util.function.UnaryOperator;

class UnmodifiableList<E> extends UnmodifiableCollection<E> implements List<E> {
  final List<E> list;

  UnmodifiableList(List<? extends E> source) {
    super(source);
    list = (List<E>) source;
  }

  static <E> List<E> of(List<? extends E> source) {
    return source instanceof RandomAccess ? new Indexed<E>(source) : new UnmodifiableList<E>(source);
  }

  public E get(int index) { return list.get(index); }
  public int indexOf(Object element) { return list.indexOf(element); }
  public int lastIndexOf(Object element) { return list.lastIndexOf(element); }
  public ListIterator<E> listIterator() { return listIterator(0); }
  public ListIterator<E> listIterator(int index) { return new Cursor<E>(list.listIterator(index)); }
  public List<E> subList(int from, int to) { return UnmodifiableList.<E>of(list.subList(from, to)); }
  public boolean equals(Object other) { return other == this || list.equals(other); }
  public int hashCode() { return list.hashCode(); }
  public E set(int index, E element) { throw new UnsupportedOperationException(); }
  public void add(int index, E element) { throw new UnsupportedOperationException(); }
  public boolean addAll(int index, Collection<? extends E> elements) { throw new UnsupportedOperationException(); }
  public E remove(int index) { throw new UnsupportedOperationException(); }
  public void replaceAll(UnaryOperator<E> operator) { throw new UnsupportedOperationException(); }
  public void sort(Comparator<? super E> order) { throw new UnsupportedOperationException(); }

  private static final class Indexed<E> extends UnmodifiableList<E> implements RandomAccess {
    Indexed(List<? extends E> source) { super(source); }
  }

  static class Cursor<E> extends ReadOnlyIterator<E> implements ListIterator<E> {
    private final ListIterator<E> inner;

    Cursor(ListIterator<E> inner) {
      super(inner);
      this.inner = inner;
    }

    public boolean hasPrevious() { return inner.hasPrevious(); }
    public E previous() { return inner.previous(); }
    public int nextIndex() { return inner.nextIndex(); }
    public int previousIndex() { return inner.previousIndex(); }
    public void set(E element) { throw new UnsupportedOperationException(); }
    public void add(E element) { throw new UnsupportedOperationException(); }
  }
}
