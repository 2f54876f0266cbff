package java.util;

import java.util.function.Predicate;

class UnmodifiableCollection<E> extends AbstractCollection<E> {
  final Collection<? extends E> source;

  UnmodifiableCollection(Collection<? extends E> source) { this.source = Objects.requireNonNull(source); }

  public int size() { return source.size(); }
  public boolean contains(Object element) { return source.contains(element); }
  public Iterator<E> iterator() { return new ReadOnly<E>(source.iterator()); }
  public boolean addAll(Collection<? extends E> elements) { throw new UnsupportedOperationException(); }
  public boolean remove(Object element) { throw new UnsupportedOperationException(); }
  public boolean removeIf(Predicate<? super E> filter) { throw new UnsupportedOperationException(); }
  public void clear() { throw new UnsupportedOperationException(); }

  private static final class ReadOnly<E> implements Iterator<E> {
    private final Iterator<? extends E> source;

    ReadOnly(Iterator<? extends E> source) { this.source = source; }

    public boolean hasNext() { return source.hasNext(); }
    public E next() { return source.next(); }
    public void remove() { throw new UnsupportedOperationException(); }
  }
}
