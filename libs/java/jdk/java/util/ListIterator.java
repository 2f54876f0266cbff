package java.util;

@Reads
public interface ListIterator<E> extends Iterator<E> {
  boolean hasPrevious();
  @Advances E previous();
  int nextIndex();
  int previousIndex();
  @Changes void set(E element);
  @Changes void add(E element);
}
