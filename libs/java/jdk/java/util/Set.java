package java.util;

@Reads
public interface Set<E> extends Collection<E> {
  static <E> Set<E> of(E... elements) { return new ImmutableSet<E>(Arrays.asList(elements)); }
  static <E> Set<E> of(E element) { return new ImmutableSet<E>(Collections.singletonList(element)); }
  static <E> Set<E> copyOf(Collection<? extends E> elements) { return new ImmutableSet<E>(new LinkedHashSet<E>(elements)); }
}
