package java.util;

class UnmodifiableSet<E> extends UnmodifiableCollection<E> implements Set<E> {
  UnmodifiableSet(Set<? extends E> source) { super(source); }

  public boolean equals(Object other) { return other == this || source.equals(other); }
  public int hashCode() { return source.hashCode(); }
}
