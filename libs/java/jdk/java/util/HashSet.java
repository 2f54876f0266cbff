package java.util;

public class HashSet<E> extends MapSet<E> implements Set<E> {
  public HashSet() { super(new HashMap<E, Object>()); }
  public HashSet(int capacity) { super(new HashMap<E, Object>(capacity)); }
  public HashSet(int capacity, float loadFactor) { super(new HashMap<E, Object>(capacity, loadFactor)); }
  HashSet(HashMap<E, Object> map) { super(map); }

  public HashSet(Collection<? extends E> elements) {
    this(Math.max((int) (elements.size() / 0.75f) + 1, 16));
    addAll(elements);
  }

  @Reads public Object clone() {
    HashSet<E> copy = (HashSet<E>) super.clone();
    copy.map = (Map<E, Object>) ((HashMap<E, Object>) map).clone();
    return copy;
  }
}
