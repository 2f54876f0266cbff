package java.util;

public class LinkedHashSet<E> extends HashSet<E> implements Set<E> {
  public LinkedHashSet() { super(new LinkedHashMap<E, Object>()); }
  public LinkedHashSet(int capacity) { super(new LinkedHashMap<E, Object>(capacity)); }
  public LinkedHashSet(int capacity, float loadFactor) { super(new LinkedHashMap<E, Object>(capacity, loadFactor)); }

  public LinkedHashSet(Collection<? extends E> elements) {
    this(2 * elements.size());
    addAll(elements);
  }
}
