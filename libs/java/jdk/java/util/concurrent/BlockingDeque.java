package java.util.concurrent;

import java.util.Deque;
import jjlab.Threads;

@Changes
public interface BlockingDeque<E> extends BlockingQueue<E>, Deque<E> {
  default void putLast(E element) { put(element); }
  default E takeFirst() { return take(); }

  default void putFirst(E element) {
    Threads.await("BlockingDeque.putFirst", remainingCapacity() > 0 || element == null);
    offerFirst(element);
  }

  default E takeLast() {
    Threads.await("BlockingDeque.takeLast", !isEmpty());
    return pollLast();
  }
}
