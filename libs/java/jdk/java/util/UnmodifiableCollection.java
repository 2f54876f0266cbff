package java.util;

import java.util.function.Predicate;

class UnmodifiableCollection<E> extends WrappedCollection<E> {
  UnmodifiableCollection(Collection<? extends E> source) { super(source); }

  public Iterator<E> iterator() { return new ReadOnlyIterator<E>(source.iterator()); }
  public boolean add(E element) { throw new UnsupportedOperationException(); }
  public boolean addAll(Collection<? extends E> elements) { throw new UnsupportedOperationException(); }
  public boolean remove(Object element) { throw new UnsupportedOperationException(); }
  public boolean removeAll(Collection<?> elements) { throw new UnsupportedOperationException(); }
  public boolean retainAll(Collection<?> elements) { throw new UnsupportedOperationException(); }
  public boolean removeIf(Predicate<? super E> filter) { throw new UnsupportedOperationException(); }
  public void clear() { throw new UnsupportedOperationException(); }
}
