package java.util;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

@Reads
public interface Collection<E> extends Iterable<E> {
  int size();
  boolean isEmpty();
  boolean contains(Object element);
  boolean containsAll(Collection<?> elements);
  Object[] toArray();
  @Changes("$1") <T> T[] toArray(T[] target);
  @Changes boolean add(E element);
  @Changes boolean addAll(Collection<? extends E> elements);
  @Changes boolean remove(Object element);
  @Changes boolean removeAll(Collection<?> elements);
  @Changes boolean retainAll(Collection<?> elements);
  @Changes void clear();

  default Stream<E> stream() { return StreamSupport.over(this); }
  default Stream<E> parallelStream() { return stream(); }
  default Spliterator<E> spliterator() { return Spliterators.<E>spliterator(this, this instanceof List ? Spliterator.ORDERED : 0); }
  default <T> T[] toArray(IntFunction<T[]> generator) { return toArray(generator.apply(0)); }

  @Changes default boolean removeIf(Predicate<? super E> filter) { return AbstractCollection.removeEach(this, filter); }
}
