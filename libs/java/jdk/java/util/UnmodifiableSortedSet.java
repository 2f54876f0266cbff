package java.util;

final class UnmodifiableSortedSet<E> extends UnmodifiableSet<E> implements SortedSet<E> {
  private final SortedSet<E> sorted;

  UnmodifiableSortedSet(SortedSet<E> source) {
    super(source);
    sorted = source;
  }

  public Comparator<? super E> comparator() { return sorted.comparator(); }
  public E first() { return sorted.first(); }
  public E last() { return sorted.last(); }
  public SortedSet<E> headSet(E to) { return new UnmodifiableSortedSet<E>(sorted.headSet(to)); }
  public SortedSet<E> tailSet(E from) { return new UnmodifiableSortedSet<E>(sorted.tailSet(from)); }
  public SortedSet<E> subSet(E from, E to) { return new UnmodifiableSortedSet<E>(sorted.subSet(from, to)); }
}
