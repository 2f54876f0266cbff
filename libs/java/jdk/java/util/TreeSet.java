package java.util;

import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class TreeSet<E> extends MapSet<E> implements NavigableSet<E> {
  private NavigableMap<E, Object> keys;
  // False for the key set of a map.
  private final boolean canAdd;

  public TreeSet() { this(new TreeMap<E, Object>(), true); }
  public TreeSet(Comparator<? super E> order) { this(new TreeMap<E, Object>(order), true); }

  public TreeSet(Collection<? extends E> elements) {
    this();
    addAll(elements);
  }

  public TreeSet(SortedSet<E> elements) {
    this(elements.comparator());
    addAll(elements);
  }

  TreeSet(NavigableMap<E, Object> keys, boolean canAdd) {
    super(keys);
    this.keys = keys;
    this.canAdd = canAdd;
  }

  public boolean add(E element) {
    if (!canAdd) throw new UnsupportedOperationException();
    return super.add(element);
  }

  public boolean addAll(Collection<? extends E> elements) {
    boolean isInOrder = canAdd && elements instanceof SortedSet && keys instanceof TreeMap
        && ((TreeMap<E, Object>) keys).startsInOrder(((SortedSet<?>) elements).comparator());
    if (!isInOrder) return super.addAll(elements);
    for (E element : elements) super.add(element);
    return !isEmpty();
  }

  /** That of a view takes its iterator at once, and does not know its size. */
  public Stream<E> stream() {
    if (keys instanceof TreeMap && !((TreeMap<E, Object>) keys).isView()) return StreamSupport.over(this);
    Iterator<E> each = iterator();
    return Stream.<Iterator<E>>generate(() -> each).takeWhile(same -> same.hasNext()).<E>map(same -> same.next());
  }

  public Comparator<? super E> comparator() { return keys.comparator(); }
  public E first() { return keys.firstKey(); }
  public E last() { return keys.lastKey(); }
  public E lower(E element) { return keys.lowerKey(element); }
  public E floor(E element) { return keys.floorKey(element); }
  public E ceiling(E element) { return keys.ceilingKey(element); }
  public E higher(E element) { return keys.higherKey(element); }
  public E pollFirst() { return TreeMap.keyOrNull(keys.pollFirstEntry()); }
  public E pollLast() { return TreeMap.keyOrNull(keys.pollLastEntry()); }
  public NavigableSet<E> descendingSet() { return new TreeSet<E>(keys.descendingMap(), canAdd); }
  public Iterator<E> descendingIterator() { return descendingSet().iterator(); }
  public SortedSet<E> headSet(E to) { return headSet(to, false); }
  public SortedSet<E> tailSet(E from) { return tailSet(from, true); }
  public SortedSet<E> subSet(E from, E to) { return subSet(from, true, to, false); }

  public NavigableSet<E> headSet(E to, boolean inclusive) {
    return new TreeSet<E>(keys.headMap(to, inclusive), canAdd);
  }

  public NavigableSet<E> tailSet(E from, boolean inclusive) {
    return new TreeSet<E>(keys.tailMap(from, inclusive), canAdd);
  }

  public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
    return new TreeSet<E>(keys.subMap(from, fromInclusive, to, toInclusive), canAdd);
  }

  @Reads public Object clone() {
    TreeSet<E> copy = (TreeSet<E>) super.clone();
    copy.keys = new TreeMap<E, Object>(keys);
    copy.map = copy.keys;
    return copy;
  }
}
