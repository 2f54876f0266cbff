package java.util;

@Reads
public interface Set<E> extends Collection<E> {
  static <E> Set<E> of(E... elements) {
    Set<E> set = new LinkedHashSet<E>();
    for (E element : elements) {
      if (!set.add(Objects.requireNonNull(element))) {
        throw new IllegalArgumentException("duplicate element: " + element);
      }
    }
    return new UnmodifiableSet<E>(set);
  }

  static <E> Set<E> copyOf(Collection<? extends E> elements) {
    return new UnmodifiableSet<E>(new LinkedHashSet<E>(List.<E>copyOf(elements)));
  }
}
