package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A ring of links. One that is taken out still leads on, so that an iterator tolerates any change. */
abstract class LinkedQueue<E> extends AbstractQueue<E> implements Serializable {
  // It stands for both ends, and holds nothing.
  private final Link<E> ends = new Link<E>();
  private int count;
  final int capacity;

  LinkedQueue(int capacity) {
    if (capacity <= 0) throw new IllegalArgumentException();
    this.capacity = capacity;
    ends.next = ends.previous = ends;
  }

  LinkedQueue(Collection<? extends E> elements) {
    this(Integer.MAX_VALUE);
    for (E element : elements) insert(element, false);
  }

  public int size() { return count; }
  public boolean offer(E element) { return insert(element, false); }
  public E poll() { return takeEnd(true); }
  public E peek() { return end(true); }
  public Iterator<E> iterator() { return walk(true); }

  public void clear() {
    while (count > 0) takeEnd(true);
  }

  /** A queue that does not block fills an array even if that is too short. */
  public <T> T[] toArray(T[] target) {
    if (!(this instanceof BlockingQueue)) System.arraycopy(toArray(), 0, target, 0, Math.min(count, target.length));
    return super.toArray(target);
  }

  /** A blocking queue tests its elements before it removes any. */
  public boolean removeIf(Predicate<? super E> filter) {
    if (!(this instanceof BlockingQueue)) return removeEach(this, filter);
    Objects.requireNonNull(filter);
    List<Link<E>> links = new ArrayList<Link<E>>();
    for (Link<E> link = ends.next; link != ends; link = link.next) links.add(link);
    links.removeIf(link -> link.element == null || !filter.test(link.element));
    for (Link<E> link : links) unlink(link);
    return !links.isEmpty();
  }

  final E end(boolean isFirst) { return ends.neighbour(isFirst).element; }
  final E takeEnd(boolean isFirst) { return unlink(ends.neighbour(isFirst)); }

  final boolean insert(E element, boolean isFirst) {
    Link<E> link = new Link<E>();
    link.element = Objects.requireNonNull(element);
    if (count == capacity) return false;
    link.previous = isFirst ? ends : ends.previous;
    link.next = link.previous.next;
    link.previous.next = link.next.previous = link;
    count++;
    return true;
  }

  final Iterator<E> walk(boolean isForward) {
    return new Iterator<E>() {
      private Link<E> link = ends.neighbour(isForward);
      private E upcoming = link.element;
      private Link<E> last;

      public boolean hasNext() { return upcoming != null; }

      public E next() {
        E element = present(upcoming);
        last = link;
        do link = link.neighbour(isForward);
        while (link != ends && link.element == null);
        upcoming = link.element;
        return element;
      }

      public void remove() {
        if (last == null) throw new IllegalStateException();
        unlink(last);
        last = null;
      }
    };
  }

  private E unlink(Link<E> link) {
    E element = link.element;
    if (element == null) return null;
    link.element = null;
    link.previous.next = link.next;
    link.next.previous = link.previous;
    count--;
    return element;
  }

  private static final class Link<E> {
    E element;
    Link<E> next;
    Link<E> previous;

    Link<E> neighbour(boolean isForward) { return isForward ? next : previous; }
  }
}
