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
    for (int i = 0; i < sorted.length; i++) set(i, sorted[i]);
  }

  @Changes default void replaceAll(UnaryOperator<E> operator) {
    for (int i = 0; i < size(); i++) set(i, operator.apply(get(i)));
  }

  static <E> List<E> of(E... elements) { return copyOf(Arrays.asList(elements)); }

  static <E> List<E> copyOf(Collection<? extends E> elements) {
    List<E> copy = new ArrayList<E>();
    for (E element : elements) copy.add(Objects.requireNonNull(element));
    return new UnmodifiableList<E>(copy);
  }
}
