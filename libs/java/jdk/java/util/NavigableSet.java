package java.util;

@Reads
public interface NavigableSet<E> extends SortedSet<E> {
  E lower(E element);
  E floor(E element);
  E ceiling(E element);
  E higher(E element);
  @Changes E pollFirst();
  @Changes E pollLast();
  NavigableSet<E> descendingSet();
  Iterator<E> descendingIterator();
  NavigableSet<E> headSet(E to, boolean inclusive);
  NavigableSet<E> tailSet(E from, boolean inclusive);
  NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive);
}
