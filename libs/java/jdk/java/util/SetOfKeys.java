package java.util;

/** A set that is the keys of a map which the user has given. */
final class SetOfKeys<E> extends WrappedCollection<E> implements Set<E> {
  private final Map<E, Boolean> map;

  SetOfKeys(Map<E, Boolean> map) {
    super(map.keySet());
    if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
    this.map = map;
  }

  public boolean add(E element) { return map.put(element, true) == null; }
  public boolean addAll(Collection<? extends E> elements) { return Collections.addAll(this, (E[]) elements.toArray()); }
  public boolean remove(Object element) { return map.remove(element) != null; }
  public void clear() { map.clear(); }
  public boolean equals(Object other) { return source.equals(other); }
  public int hashCode() { return source.hashCode(); }
}
