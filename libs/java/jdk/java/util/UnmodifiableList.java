package java.util;

import java.util.function.Predicate;

final class UnmodifiableList<E> extends AbstractList<E> implements RandomAccess {
  private final List<? extends E> source;

  UnmodifiableList(List<? extends E> source) { this.source = Objects.requireNonNull(source); }

  public int size() { return source.size(); }
  public E get(int index) { return source.get(index); }
  public boolean addAll(Collection<? extends E> elements) { throw new UnsupportedOperationException(); }
  public boolean remove(Object element) { throw new UnsupportedOperationException(); }
  public boolean removeIf(Predicate<? super E> filter) { throw new UnsupportedOperationException(); }
  public void clear() { throw new UnsupportedOperationException(); }
}
