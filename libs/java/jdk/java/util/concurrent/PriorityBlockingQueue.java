package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/** In the JDK it is no PriorityQueue. */
public class PriorityBlockingQueue<E> extends PriorityQueue<E> implements BlockingQueue<E> {
  public PriorityBlockingQueue() {}
  public PriorityBlockingQueue(int capacity) { super(capacity); }
  public PriorityBlockingQueue(int capacity, Comparator<? super E> order) { super(capacity, order); }
  public PriorityBlockingQueue(Collection<? extends E> elements) {
    super(elements instanceof PriorityQueue && !(elements instanceof BlockingQueue) ? new ArrayList<E>(elements) : elements);
  }

  public int remainingCapacity() { return Integer.MAX_VALUE; }

  public boolean removeIf(Predicate<? super E> filter) {
    List<E> doomed = new ArrayList<E>(this);
    doomed.removeIf(filter.negate());
    return super.removeIf(element -> doomed.contains(element));
  }

  /** It walks a copy. */
  public Iterator<E> iterator() {
    List<E> copy = new ArrayList<E>();
    super.iterator().forEachRemaining(element -> copy.add(element));
    Iterator<E> each = copy.iterator();
    return new Iterator<E>() {
      private E last;

      public boolean hasNext() { return each.hasNext(); }
      public E next() { return last = each.next(); }

      public void remove() {
        each.remove();
        PriorityBlockingQueue.this.remove(last);
      }
    };
  }
}
