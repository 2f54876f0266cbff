package java.util;

final class UnmodifiableSet<E> extends UnmodifiableCollection<E> implements Set<E> {
  UnmodifiableSet(Set<? extends E> source) { super(source); }

  public boolean equals(Object other) { return source.equals(other); }
  public int hashCode() { return source.hashCode(); }
}
