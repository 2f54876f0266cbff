package java.util.concurrent;

import java.util.Collection;
import java.util.Objects;
import java.util.Queue;
import jjlab.Threads;

@Changes
public interface BlockingQueue<E> extends Queue<E> {
  @Reads int remainingCapacity();

  default boolean offer(E element, long timeout, TimeUnit unit) {
    return Threads.await("BlockingQueue.offer", remainingCapacity() > 0, timeout, unit) & offer(element);
  }

  default E poll(long timeout, TimeUnit unit) { return Threads.await("BlockingQueue.poll", !isEmpty(), timeout, unit) ? poll() : null; }
  @Changes("$0 $1") default int drainTo(Collection<? super E> target) { return drainTo(target, Integer.MAX_VALUE); }

  default void put(E element) {
    Threads.await("BlockingQueue.put", remainingCapacity() > 0 || element == null);
    offer(element);
  }

  default E take() {
    Threads.await("BlockingQueue.take", !isEmpty());
    return poll();
  }

  @Changes("$0 $1") default int drainTo(Collection<? super E> target, int most) {
    if (Objects.requireNonNull(target) == this) throw new IllegalArgumentException();
    int count = Math.max(Math.min(most, size()), 0);
    for (int i = 0; i < count; i++, poll()) target.add(peek());
    return count;
  }
}
