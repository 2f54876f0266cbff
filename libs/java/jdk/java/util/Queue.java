package java.util;

@Changes
public interface Queue<E> extends Collection<E> {
  boolean offer(E element);
  E poll();
  E remove();
  @Reads E peek();
  @Reads E element();
}
