package java.util;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public interface Collection<E> extends Iterable<E> {
  int size();
  boolean isEmpty();
  boolean contains(Object element);
  boolean containsAll(Collection<?> elements);
  Object[] toArray();
  <T> T[] toArray(T[] target);
  boolean add(E element);
  boolean addAll(Collection<? extends E> elements);
  boolean remove(Object element);
  boolean removeAll(Collection<?> elements);
  boolean retainAll(Collection<?> elements);
  void clear();

  default Stream<E> stream() { return StreamSupport.over(this); }
  default <T> T[] toArray(IntFunction<T[]> generator) { return toArray(generator.apply(size())); }

  default boolean removeIf(Predicate<? super E> filter) {
    int before = size();
    for (Iterator<E> each = iterator(); each.hasNext(); ) {
      if (filter.test(each.next())) each.remove();
    }
    return size() != before;
  }
}
