package java.util;

/** The sets of `Set.of`, which refuse even to look for null. */
final class ImmutableSet<E> extends UnmodifiableSet<E> {
  ImmutableSet(Collection<? extends E> elements) {
    super(new LinkedHashSet<E>());
    for (E element : elements) {
      if (!source.add(Objects.requireNonNull(element))) throw new IllegalArgumentException("duplicate element: " + element);
    }
  }

  public Iterator<E> iterator() {
    Iterator<E> elements = source.iterator();
    return new Iterator<E>() {
      public boolean hasNext() { return elements.hasNext(); }
      public E next() { return elements.next(); }
    };
  }

  public boolean contains(Object element) { return source.contains(Objects.requireNonNull(element)); }
  public boolean containsAll(Collection<?> elements) { return containsEach(this, elements); }
}
