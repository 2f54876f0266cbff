package java.util.concurrent;

import java.util.Collection;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;

/** In the JDK it is no TreeSet. */
public class ConcurrentSkipListSet<E> extends TreeSet<E> {
  public ConcurrentSkipListSet() { super(new ConcurrentSkipListMap<E, Object>(), true); }
  public ConcurrentSkipListSet(Comparator<? super E> order) { super(new ConcurrentSkipListMap<E, Object>(order), true); }

  public ConcurrentSkipListSet(Collection<? extends E> elements) {
    this();
    addAll(elements);
  }

  public ConcurrentSkipListSet(SortedSet<E> elements) {
    this(elements.comparator());
    addAll(elements);
  }

  public ConcurrentSkipListSet<E> clone() { return new ConcurrentSkipListSet<E>((SortedSet<E>) this); }
}
