package java.util;

import java.util.function.UnaryOperator;

@Reads
public interface List<E> extends Collection<E> {
  E get(int index);
  @Changes E set(int index, E element);
  @Changes void add(int index, E element);
  @Changes boolean addAll(int index, Collection<? extends E> elements);
  @Changes E remove(int index);
  int indexOf(Object element);
  int lastIndexOf(Object element);
  ListIterator<E> listIterator();
  ListIterator<E> listIterator(int index);
  List<E> subList(int from, int to);

  @Changes default void sort(Comparator<? super E> order) {
    E[] sorted = (E[]) toArray();
    Arrays.sort(sorted, order);
    ListIterator<E> each = listIterator();
    for (E element : sorted) {
      each.next();
      each.set(element);
    }
  }

  @Changes default void replaceAll(UnaryOperator<E> operator) {
    Objects.requireNonNull(operator);
    for (ListIterator<E> each = listIterator(); each.hasNext(); ) each.set(operator.apply(each.next()));
  }

  static <E> List<E> of(E... elements) { return ImmutableList.copying(Arrays.asList(elements)); }
  static <E> List<E> of(E element) { return ImmutableList.copying(Collections.singletonList(element)); }

  static <E> List<E> copyOf(Collection<? extends E> elements) { return ImmutableList.copying(elements); }
}
