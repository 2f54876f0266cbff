package java.util;

public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
  public boolean equals(Object other) {
    if (other == this) return true;
    if (!(other instanceof Set) || ((Set<?>) other).size() != size()) return false;
    try {
      return containsAll((Set<?>) other);
    } catch (ClassCastException | NullPointerException foreignElement) {
      return false;
    }
  }

  public int hashCode() {
    int hash = 0;
    for (E element : this) hash += Objects.hashCode(element);
    return hash;
  }

  /** It walks the smaller side, so the other one decides what is equal. */
  public boolean removeAll(Collection<?> elements) {
    if (size() <= elements.size()) return super.removeAll(elements);
    boolean changed = false;
    for (Object element : elements) changed |= remove(element);
    return changed;
  }
}
